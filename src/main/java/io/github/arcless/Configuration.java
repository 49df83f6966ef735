package io.github.arcless;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.font.FontLibrary;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Specified;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Screen;
import io.github.arcless.redraw.paint.Surroundings;
import io.github.arcless.text.Decimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * All that an {@link Arcless} is set to.
 *
 * @param settings the options that also apply to bare path data
 * @param format how a document is read
 * @param redraw whether a document is edited, or written anew
 * @param surroundings the colour and the fonts of a document that is drawn or redrawn
 */
record Configuration(Settings settings, Format format, Redraw redraw, Surroundings surroundings) {
  static final Configuration DEFAULT =
      new Configuration(
          Settings.DEFAULT, Format.AUTO, Redraw.NONE, new Surroundings(null, FontLibrary.NONE));

  Configuration withSettings(Settings value) {
    return new Configuration(value, format, redraw, surroundings);
  }

  Configuration withFormat(Format value) {
    return new Configuration(
        settings, Objects.requireNonNull(value, "format"), redraw, surroundings);
  }

  Configuration withRedraw(Redraw value) {
    return new Configuration(
        settings, format, Objects.requireNonNull(value, "level"), surroundings);
  }

  Configuration withTransform(Affine transform) {
    Settings.require(
        TransformReader.fitsFloat(transform), "the transform must be within 32-bit float range");
    return withSettings(settings.withTransform(transform, Decimal.MAX_SCALE));
  }

  Configuration withFonts(List<Path> sources) {
    return new Configuration(
        settings, format, redraw, new Surroundings(surroundings.color(), FontLibrary.of(sources)));
  }

  Configuration withColor(String text) {
    Specified specified =
        Specified.parse(Property.COLOR, text.strip(), Dialect.SHEET, Screen.LIGHT);
    if (specified instanceof Specified.Parsed parsed
        && parsed.value().atRest() instanceof Color value) {
      return new Configuration(
          settings, format, redraw, new Surroundings(value, surroundings.fonts()));
    }
    throw new IllegalArgumentException(
        "expected a CSS colour such as teal, #0b6e75, rgb(11 110 117) or hsl(184 83% 25%)");
  }

  /** The options that differ from the defaults, named after the methods that set them. */
  @Override
  public String toString() {
    Map<String, Object> defaults = DEFAULT.byName();
    return byName().entrySet().stream()
        .filter(option -> !option.getValue().equals(defaults.get(option.getKey())))
        .map(option -> option.getKey() + "=" + option.getValue())
        .collect(Collectors.joining(", "));
  }

  private Map<String, Object> byName() {
    Accuracy accuracy = settings.accuracy();
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("redraw", redraw);
    options.put("color", String.valueOf(surroundings.color()));
    options.put("fonts", surroundings.fonts().toString());
    options.put("format", format);
    for (Switch option : Switch.values()) {
      String name =
          option == Switch.ALLOW_LOSS ? "allowLoss" : option.name().toLowerCase(Locale.ROOT);
      options.put(name, settings.has(option));
    }
    options.put("curves", settings.curves());
    options.put("tolerance", accuracy.tolerance());
    options.put("maxAngle", (float) Math.toDegrees(accuracy.maxAngle()));
    options.put("pieces", accuracy.pieces());
    options.put("precision", accuracy.precision());
    options.put("transform", String.valueOf(settings.transform()));
    options.put("maxSize", settings.maxSize());
    return options;
  }
}
