package io.github.arcless.model.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Reads lists of numbers as browsers do, and writes numbers. */
public final class Numbers {
  /** What a warning says of a path for which {@link #barePoint} finds something. */
  public static final String BARE_POINT =
      "has a number that ends in a point, which is read as SVG 1.1 specifies, although browsers stop drawing there; check the result";

  private static final MathContext DIGITS = new MathContext(12);

  private Numbers() {}

  /** A number in 12 digits at most, without an exponent. */
  public static String text(double value) {
    return text(decimal(value));
  }

  /** A number in 12 digits at most. */
  public static BigDecimal decimal(double value) {
    return new BigDecimal(value, DIGITS);
  }

  /** An opacity, rounded to more decimals than eight bits show. */
  public static double opacity(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }

  /** A number rounded to a number of decimals. */
  public static double round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** A number in all its digits, without an exponent. */
  public static String text(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Whether a number ends in a point, which SVG 1.1 allows and browsers do not. */
  static boolean hasBarePoint(String text) {
    return barePoint(Excerpt.of(text)) >= 0;
  }

  /** The numbers of a list such as {@code -50-50 100,100}, up to an error, which is its doubt. */
  public static Value<List<BigDecimal>> list(String list) {
    byte[] text = list.getBytes(UTF_8);
    NumberScanner scanner = new NumberScanner(text, text.length);
    Decimal number = new Decimal();
    List<BigDecimal> numbers = new ArrayList<>();
    boolean malformed = hasBarePoint(list);
    for (int at = Characters.skipSpaces(text, 0, text.length); at < text.length && !malformed; ) {
      int end = scanner.scan(at, number);
      malformed = end < 0 || number.exceedsFloat();
      if (!malformed) {
        numbers.add(number.toBigDecimal());
        at = Characters.skipSpaces(text, end, text.length);
        at =
            at < text.length && text[at] == ','
                ? Characters.skipSpaces(text, at + 1, text.length)
                : at;
      }
    }
    return new Value<>(
        numbers, malformed ? "renderers disagree about a malformed list of numbers" : null);
  }

  /**
   * The offset of the first point that ends a number in some path data, as in {@code 1.}; or −1.
   */
  public static int barePoint(Excerpt data) {
    byte[] text = data.text();
    for (int at = data.from() + 1; at < data.to(); at++) {
      if (text[at] == '.'
          && (at + 1 == data.to() || !isDigit(text[at + 1]))
          && isDigit(text[at - 1])) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }
}
