package io.github.arcless.model.value;

import java.util.HexFormat;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A colour in sRGB.
 *
 * @param rgb as 0xRRGGBB; −1 for {@code currentColor}
 * @param alpha from 0 to 1
 * @param unclipped for a colour from {@code color()}, which may lie outside sRGB, its exact light
 */
public record Color(int rgb, double alpha, @Nullable LinearRgb unclipped) {
  /** The keyword that stands for the {@code color} property. */
  public static final Color CURRENT = new Color(-1, 1);

  /** Black. */
  public static final Color BLACK = new Color(0, 1);

  /** White. */
  public static final Color WHITE = new Color(0xffffff, 1);

  /** A colour that sRGB holds. */
  public Color(int rgb, double alpha) {
    this(rgb, alpha, null);
  }

  /** The colour whose red, green and blue a function gives for 0, 1 and 2. All is cut to 0 to 1. */
  public static Color of(IntToDoubleFunction channels, double alpha) {
    int rgb = 0;
    for (int i = 0; i < 3; i++) {
      rgb = (rgb << 8) | byteOf(clamp(channels.applyAsDouble(i)));
    }
    return new Color(rgb, clamp(alpha));
  }

  /** Its red, green or blue for 0, 1 or 2, from 0 to 1. */
  public double channel(int index) {
    return ((rgb >> (16 - 8 * index)) & 0xff) / 255.0;
  }

  /** Whether it is {@code currentColor}. */
  public boolean isCurrent() {
    return rgb < 0;
  }

  /** This colour with its alpha multiplied. */
  public Color faded(double opacity) {
    return new Color(rgb, alpha * opacity, unclipped);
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
    if (isCurrent()) {
      return "currentColor";
    }
    if (alpha == 1) {
      return hex();
    }
    String channels = (rgb >> 16) + "," + ((rgb >> 8) & 0xff) + "," + (rgb & 0xff);
    return "rgba(" + channels + "," + Numbers.text(alpha) + ")";
  }

  /** Reads one. */
  public static @Nullable Color read(ValueReader in) throws Unknown {
    String function = in.function();
    if (!function.isEmpty()) {
      return ColorFunctions.read(function, in.arguments());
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

  /** Reads an opacity. */
  public static @Nullable Double readOpacity(ValueReader in) throws Unknown {
    Double opacity = in.fraction();
    return opacity == null ? null : clamp(opacity);
  }

  static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }

  private static int byteOf(double share) {
    return (int) Math.round(255 * share);
  }

  /** Whether its red, green and blue are all 250 or more, so that it cannot be told from paper. */
  public boolean isNearlyWhite() {
    return Math.min(channel(0), Math.min(channel(1), channel(2))) >= 250 / 255.0;
  }
}
