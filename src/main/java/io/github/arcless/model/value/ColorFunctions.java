package io.github.arcless.model.value;

import io.github.arcless.convert.parse.Length;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the functions that give a colour, by CSS Color 4 and 5. Batik's CSS parser knows only
 * {@code rgb()}, so they are written by hand.
 */
final class ColorFunctions {
  /** The functions that browsers know, and we do not. */
  private static final String OTHERS = "hwb|(ok)?l(ab|ch)|color-.*|.*-color|alpha|device-cmyk";

  /** Chromium reads this form by a shorter way in an attribute, which keeps the old limits. */
  private static final String PLAIN_HSL =
      "hsla?\\(\\s*[-+.\\d]+[a-z]*\\s+[.\\d]+%\\s+[.\\d]+%\\s*(/\\s*[.\\d]+%?\\s*)?\\)";

  private ColorFunctions() {}

  /** Reads a function's arguments; null if they or its name are invalid. */
  static @Nullable Color read(String name, ValueReader in) throws Unknown {
    return switch (name) {
      case "rgb", "rgba" -> readRgbOrHsl(true, in);
      case "hsl", "hsla" -> readRgbOrHsl(false, in);
      case "light-dark" -> readLightDark(in);
      case "color-mix" -> readMix(in);
      case "color" -> readPredefined(in);
      default -> {
        if (name.matches(OTHERS)) {
          throw in.notUnderstood();
        }
        yield null;
      }
    };
  }

  private static @Nullable Color readRgbOrHsl(boolean isRgb, ValueReader in) throws Unknown {
    double[] parts = new double[3];
    int percentages = 0;
    int commas = 0;
    for (int i = 0; i < 3; i++) {
      commas += i > 0 && in.delimiter(',') ? 1 : 0;
      if (in.peek().equals("none") || in.peek().equals("from")) {
        throw in.notUnderstood();
      }
      Double hue = !isRgb && i == 0 ? in.angle(true) : null;
      Length part = isRgb || i > 0 ? in.dimension() : null;
      if (hue != null) {
        parts[i] = hue;
      } else if (part != null && (part.isPercentage() || part.unit().isEmpty())) {
        percentages += part.isPercentage() ? 1 : 0;
        double whole = isRgb && !part.isPercentage() ? 255 : 100;
        parts[i] = Math.max(0, part.number().doubleValue() / whole);
      } else {
        return null;
      }
    }
    char beforeAlpha = commas == 0 ? '/' : ',';
    Double alpha = in.delimiter(beforeAlpha) ? in.fraction() : Double.valueOf(1);
    boolean hasUnitsForCommas = isRgb ? percentages % 3 == 0 : percentages == 2;
    boolean isWellFormed = commas == 0 || (commas == 2 && hasUnitsForCommas);
    if (alpha == null || !in.atEnd() || !isWellFormed) {
      return null;
    }
    if (isRgb) {
      return Color.of(i -> parts[i], alpha);
    }
    // CSS Color 4 has no upper limit for either, except in the old form with commas.
    boolean isLimited =
        commas > 0 || (in.dialect() == Dialect.ATTRIBUTE && in.whole().matches(PLAIN_HSL));
    double saturation = isLimited ? Color.clamp(parts[1]) : parts[1];
    double lightness = isLimited ? Color.clamp(parts[2]) : parts[2];
    return Color.of(i -> fromHue(parts[0] - 120 * i, saturation, lightness), alpha);
  }

  /** The red of a colour; green and blue are the same, a third and two thirds of a turn on. */
  private static double fromHue(double degrees, double saturation, double lightness) {
    double fromRed = Math.abs(Math.IEEEremainder(degrees, 360));
    return lightness
        + saturation
            * Math.min(lightness, 1 - lightness)
            * Math.max(-1, Math.min(1, 3 - fromRed / 30));
  }

  private static @Nullable Color readLightDark(ValueReader in) throws Unknown {
    if (in.screen() == Screen.ANY) {
      throw in.notUnderstood();
    }
    Color light = Color.read(in);
    Color dark = light != null && in.delimiter(',') ? Color.read(in) : null;
    if (dark == null || !in.atEnd()) {
      return null;
    }
    return in.screen() == Screen.DARK ? dark : light;
  }

  /** Reads {@code color()}. */
  private static @Nullable Color readPredefined(ValueReader in) throws Unknown {
    if (in.screen() != Screen.ANY && in.keyword("from")) {
      return readRelative(in);
    }
    String space = in.keyword();
    if (in.screen() == Screen.ANY || !space.matches("(srgb|display-p3)(-linear)?")) {
      throw in.notUnderstood();
    }
    double[] channels = new double[3];
    for (int i = 0; i < 3; i++) {
      Double channel = readChannel(in);
      if (channel == null) {
        return null;
      }
      channels[i] = channel;
    }
    Double alpha = in.delimiter('/') ? readChannel(in) : Double.valueOf(1);
    if (alpha == null || !in.atEnd()) {
      return null;
    }
    LinearRgb light =
        LinearRgb.of(channels, space.endsWith("-linear"), space.startsWith("display-p3"));
    Color shown = light.clipped(alpha);
    return new Color(shown.rgb(), shown.alpha(), light);
  }

  /**
   * Reads the rest of {@code color(from …)} in sRGB, with which Mermaid chooses the colour of its
   * text.
   */
  private static Color readRelative(ValueReader in) throws Unknown {
    Color origin = Color.read(in);
    String space = in.keyword();
    if (origin == null || origin.isCurrent() || !space.matches("srgb(-linear)?")) {
      throw in.notUnderstood();
    }
    boolean isLinear = space.endsWith("-linear");
    LinearRgb given = isLinear ? LinearRgb.of(origin) : LinearRgb.of(origin).encoded();
    ChannelMath math =
        new ChannelMath(
            Map.of(
                "r", given.red(), "g", given.green(), "b", given.blue(), "alpha", origin.alpha()));
    LinearRgb light =
        LinearRgb.of(
            new double[] {math.value(in), math.value(in), math.value(in)}, isLinear, false);
    Color shown = light.clipped(in.delimiter('/') ? math.value(in) : origin.alpha());
    if (!in.atEnd()) {
      throw in.notUnderstood();
    }
    return new Color(shown.rgb(), shown.alpha(), light);
  }

  /** Reads {@code color-mix()} in sRGB, by CSS Color 5, section 3. */
  private static @Nullable Color readMix(ValueReader in) throws Unknown {
    if (in.screen() == Screen.ANY || !in.keyword("in") || !in.keyword("srgb")) {
      throw in.notUnderstood();
    }
    MixedColor first = readMixed(in);
    MixedColor second = readMixed(in);
    if (first == null || second == null || !in.atEnd()) {
      return null;
    }
    double firstShare = first.shareBeside(second);
    double secondShare = second.shareBeside(first);
    double firstWeight = firstShare * first.color().alpha();
    double weight = firstWeight + secondShare * second.color().alpha();
    if (weight == 0) {
      return new Color(0, 0);
    }
    double[] channels = new double[3];
    Arrays.setAll(
        channels,
        i ->
            (firstWeight * first.color().channel(i)
                    + (weight - firstWeight) * second.color().channel(i))
                / weight);
    Color shown = Color.of(i -> channels[i], weight / Math.max(1, firstShare + secondShare));
    return new Color(shown.rgb(), shown.alpha(), LinearRgb.of(channels, false, false));
  }

  /** A colour in a mix, with its share if it has one. */
  private record MixedColor(Color color, @Nullable Double share) {
    double shareBeside(MixedColor other) {
      return Objects.requireNonNullElse(share, 1 - Objects.requireNonNullElse(other.share, 0.5));
    }
  }

  private static @Nullable MixedColor readMixed(ValueReader in) throws Unknown {
    Length before = in.delimiter(',') ? in.dimension() : null;
    Color color = Color.read(in);
    Length share = before != null ? before : in.dimension();
    if (color != null && color.isCurrent()) {
      throw in.notUnderstood();
    }
    Double fraction = share == null ? null : share.number().doubleValue() / 100;
    boolean isValid =
        share == null
            || (share.isPercentage()
                && share.number().signum() >= 0
                && share.number().doubleValue() <= 100);
    return color != null && isValid ? new MixedColor(color, fraction) : null;
  }

  private static @Nullable Double readChannel(ValueReader in) throws Unknown {
    return in.keyword("none") ? Double.valueOf(0) : in.fraction();
  }
}
