package io.github.arcless.value;

import io.github.arcless.parse.Length;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A colour in sRGB.
 *
 * @param rgb as 0xRRGGBB; −1 for {@code currentColor}
 * @param alpha from 0 to 1
 */
public record Color(int rgb, double alpha) {
  /** The keyword that stands for the {@code color} property. */
  public static final Color CURRENT = new Color(-1, 1);

  /** Black. */
  public static final Color BLACK = new Color(0, 1);

  /** Whether it is {@code currentColor}. */
  public boolean isCurrent() {
    return rgb < 0;
  }

  /** The same, with its alpha multiplied. */
  public Color faded(double opacity) {
    return new Color(rgb, alpha * opacity);
  }

  /** As 0xAARRGGBB. */
  public int argb() {
    return (byteOf(alpha) << 24) | rgb;
  }

  /** As {@code #rrggbb}, without its alpha. */
  public String hex() {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  @Override
  public String toString() {
    return isCurrent()
        ? "currentColor"
        : alpha == 1
            ? hex()
            : "rgba("
                + (rgb >> 16)
                + ","
                + ((rgb >> 8) & 0xff)
                + ","
                + (rgb & 0xff)
                + ","
                + Numbers.text(alpha)
                + ")";
  }

  /** Reads one. */
  public static @Nullable Color read(ValueReader in) throws Unknown {
    String function = in.function();
    if (!function.isEmpty()) {
      return readFunction(function, in.arguments());
    }
    String hash = in.hash();
    String name = hash == null ? in.keyword() : "";
    String digits = hash != null ? hash : NamedColors.digits(name);
    if (digits != null) {
      return fromDigits(digits);
    }
    if (name.equals("currentcolor")) {
      return CURRENT;
    }
    if (NamedColors.isSystem(name)) {
      throw in.notUnderstood();
    }
    return null;
  }

  private static @Nullable Color fromDigits(String digits) {
    int width = digits.length() > 4 ? 2 : 1;
    long rgba = 0;
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return null;
      }
      int digit = HexFormat.fromHexDigit(digits.charAt(i));
      rgba = width == 2 ? (rgba << 4) | digit : (rgba << 8) | (17L * digit);
    }
    return switch (digits.length()) {
      case 3, 6 -> new Color((int) rgba, 1);
      case 4, 8 -> new Color((int) (rgba >> 8), (rgba & 0xff) / 255.0);
      default -> null;
    };
  }

  private static @Nullable Color readFunction(String name, ValueReader in) throws Unknown {
    boolean isRgb = name.equals("rgb") || name.equals("rgba");
    if (!isRgb && !name.equals("hsl") && !name.equals("hsla")) {
      if (name.matches("hwb|(ok)?l(ab|ch)|color(-.*)?|.*-color|light-dark|alpha|device-cmyk")) {
        throw in.notUnderstood();
      }
      return null;
    }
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
        parts[i] = clamp(part.number().doubleValue() / (isRgb && !part.isPercentage() ? 255 : 100));
      } else {
        return null;
      }
    }
    Double alpha = in.delimiter(commas == 0 ? '/' : ',') ? in.fraction() : Double.valueOf(1);
    boolean isEven =
        commas == 0 || (commas == 2 && (isRgb ? percentages % 3 == 0 : percentages == 2));
    if (alpha == null || !in.atEnd() || !isEven) {
      return null;
    }
    int rgb = 0;
    for (int i = 0; i < 3; i++) {
      rgb = (rgb << 8) | byteOf(isRgb ? parts[i] : fromHue(parts[0] - 120 * i, parts[1], parts[2]));
    }
    return new Color(rgb, clamp(alpha));
  }

  /** The red of a colour; green and blue are the same, a third and two thirds of a turn on. */
  private static double fromHue(double degrees, double saturation, double lightness) {
    double fromRed = Math.abs(Math.IEEEremainder(degrees, 360));
    return lightness
        + saturation
            * Math.min(lightness, 1 - lightness)
            * Math.max(-1, Math.min(1, 3 - fromRed / 30));
  }

  /** Reads an opacity. */
  public static @Nullable Double readOpacity(ValueReader in) throws Unknown {
    Double opacity = in.fraction();
    return opacity == null ? null : clamp(opacity);
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }

  private static int byteOf(double share) {
    return (int) Math.round(255 * share);
  }
}
