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

  /** From linear Display P3 to linear sRGB. Both have the white point D65 and the same blue. */
  private static final double[][] P3_TO_SRGB = {
    {1.2249402, -0.2249402, 0}, {-0.0420570, 1.0420570, 0}, {-0.0196376, -0.0786360, 1.0982736}
  };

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
        parts[i] = Color.clamp(part.number().doubleValue() / whole);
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
    return Color.of(i -> isRgb ? parts[i] : fromHue(parts[0] - 120 * i, parts[1], parts[2]), alpha);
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

  /** Reads {@code color()}. As in browsers, a channel that sRGB cannot show is clipped. */
  private static @Nullable Color readPredefined(ValueReader in) throws Unknown {
    String space = in.keyword();
    if (in.screen() == Screen.ANY || !space.matches("(srgb|display-p3)(-linear)?")) {
      throw in.notUnderstood();
    }
    double[] linear = new double[3];
    for (int i = 0; i < 3; i++) {
      Double channel = readChannel(in);
      if (channel == null) {
        return null;
      }
      linear[i] = space.endsWith("-linear") ? channel : toLinear(channel);
    }
    Double alpha = in.delimiter('/') ? readChannel(in) : Double.valueOf(1);
    if (alpha == null || !in.atEnd()) {
      return null;
    }
    boolean isP3 = space.startsWith("display-p3");
    return Color.of(i -> fromLinear(isP3 ? dot(P3_TO_SRGB[i], linear) : linear[i]), alpha);
  }

  private static @Nullable Double readChannel(ValueReader in) throws Unknown {
    return in.keyword("none") ? Double.valueOf(0) : in.fraction();
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** The transfer function of sRGB, which Display P3 shares. It is mirrored below 0. */
  private static double toLinear(double channel) {
    double size = Math.abs(channel);
    return Math.copySign(
        size <= 0.04045 ? size / 12.92 : Math.pow((size + 0.055) / 1.055, 2.4), channel);
  }

  private static double fromLinear(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
  }
}
