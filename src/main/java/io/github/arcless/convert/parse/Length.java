package io.github.arcless.convert.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A number with a unit. Batik's length parser gives floats, and knows neither Q nor capitals.
 *
 * @param number exactly as written
 * @param unit in lower case; empty for user units
 */
public record Length(BigDecimal number, String unit) {
  /** CSS has this many px to the inch. */
  public static final int PX_PER_INCH = 96;

  /** The digits kept when a unit is converted. */
  private static final MathContext DIGITS = new MathContext(12);

  /** Reads a length, or gives null if the text does not start with a number in float range. */
  public static @Nullable Length parse(String text) {
    byte[] bytes = text.strip().getBytes(UTF_8);
    Decimal number = new Decimal();
    int end = new NumberScanner(bytes, bytes.length).scan(0, number);
    if (end < 0 || number.exceedsFloat()) {
      return null;
    }
    return new Length(
        number.toBigDecimal(),
        Characters.string(bytes, end, bytes.length).toLowerCase(Locale.ROOT));
  }

  /** Whether the length is a share of another. */
  public boolean isPercentage() {
    return unit.equals("%");
  }

  /** Whether the length is in user units as it stands. */
  public boolean isPlain() {
    return unit.isEmpty() || unit.equals("px");
  }

  /** Whether the length is in a unit of paper, such as mm. */
  public boolean isPhysical() {
    return !isPlain() && resolve(Double.NaN) != null;
  }

  /**
   * The length in user units, at CSS's 96 to the inch.
   *
   * @param whole what 100 % is, or NaN if that is not known
   * @return null if the unit depends on something unknown, such as a font
   */
  public @Nullable BigDecimal resolve(double whole) {
    if (isPlain()) {
      return number;
    }
    double factor =
        switch (unit) {
          case "in" -> 96;
          case "cm" -> 96 / 2.54;
          case "mm" -> 96 / 25.4;
          case "q" -> 96 / 101.6;
          case "pt" -> 96 / 72.0;
          case "pc" -> 16;
          case "%" -> whole / 100;
          default -> Double.NaN;
        };
    return Double.isFinite(factor) ? number.multiply(BigDecimal.valueOf(factor), DIGITS) : null;
  }

  /**
   * This length with each em measured in a font's size, and each percentage too if that is asked
   * for.
   */
  public Length inFont(Length fontSize, boolean withPercentage) {
    boolean isShare = withPercentage && isPercentage();
    if (!isShare && !unit.equals("em")) {
      return this;
    }
    BigDecimal size = number.movePointLeft(isShare ? 2 : 0).multiply(fontSize.number, DIGITS);
    // Nested sizes multiply, and must stay numbers that a renderer can hold.
    return new Length(
        BigDecimal.valueOf(
            Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, size.doubleValue()))),
        fontSize.unit);
  }

  /** A tolerance in px, or in Android's dp, which stand for them there. */
  public static double tolerance(String distance) {
    String asWritten = distance.strip();
    Length length =
        parse(
            asWritten.endsWith("dp")
                ? asWritten.substring(0, asWritten.length() - 2) + "px"
                : distance);
    BigDecimal px = length == null ? null : length.resolve(Double.NaN);
    if (px == null) {
      throw new IllegalArgumentException(
          "the tolerance must be a number, bare or with px, mm, cm, Q, in, pt or pc");
    }
    return px.doubleValue();
  }
}
