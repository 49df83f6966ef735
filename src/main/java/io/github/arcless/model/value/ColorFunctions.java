package io.github.arcless.model.value;

import io.github.arcless.convert.parse.Length;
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

  private static @Nullable Double readChannel(ValueReader in) throws Unknown {
    return in.keyword("none") ? Double.valueOf(0) : in.fraction();
  }
}
