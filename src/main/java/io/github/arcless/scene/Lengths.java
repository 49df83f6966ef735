package io.github.arcless.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.parse.Length;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lengths and lists of numbers, by the grammar that browsers use. */
public final class Lengths {
  /** No length that anyone types is longer, and reading one must not cost more. */
  private static final int LONGEST = 400;

  private Lengths() {}

  /**
   * A length in user units.
   *
   * @param name what to call it in a reason
   * @param whole what 100 % is, or NaN if that is not known
   * @param style whose font size an em is, if anyone's
   */
  public static BigDecimal exact(String text, String name, double whole, @Nullable Style style)
      throws Unknown {
    Length length =
        text.length() > LONGEST || hasBarePoint(text) || !text.equals(text.strip())
            ? null
            : Length.parse(text);
    if (length != null && length.unit().equals("em") && style != null) {
      String size = style.get("font-size").known();
      if (size != null && !size.endsWith("%") && !size.toLowerCase(Locale.ROOT).endsWith("em")) {
        return exact(size, "font-size", Double.NaN, null).multiply(length.number());
      }
    }
    BigDecimal value = length == null ? null : length.resolve(whole);
    if (value == null || Float.isInfinite(value.floatValue())) {
      throw new Unknown(
          "its "
              + name
              + (length != null && length.unit().equals("%")
                  ? " is a share of a viewport whose size is not fixed"
                  : " is relative to a font, or is not a plain length"));
    }
    return value;
  }

  /** The same as a double, with a value for a length that is missing or {@code auto}. */
  public static double of(
      @Nullable String text, String name, double whole, @Nullable Style style, double absent)
      throws Unknown {
    return text == null || text.isEmpty() || text.equalsIgnoreCase("auto")
        ? absent
        : exact(text, name, whole, style).doubleValue();
  }

  /** Whether a point lacks a digit after it, which SVG 1.1 allows and browsers do not. */
  static boolean hasBarePoint(String text) {
    for (int at = text.indexOf('.'); at >= 0; at = text.indexOf('.', at + 1)) {
      if (at + 1 == text.length() || !Character.isDigit(text.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }

  /** The numbers of a list such as {@code -50-50 100,100}, or null if it is malformed. */
  public static @Nullable List<BigDecimal> numbers(String list) {
    byte[] text = list.getBytes(UTF_8);
    NumberScanner scanner = new NumberScanner(text, text.length);
    Decimal number = new Decimal();
    List<BigDecimal> numbers = new ArrayList<>();
    for (int at = Characters.skipSpaces(text, 0, text.length); at < text.length; ) {
      at = scanner.scan(at, number);
      if (at < 0 || number.exceedsFloat()) {
        return null;
      }
      numbers.add(number.toBigDecimal());
      at = Characters.skipSpaces(text, at, text.length);
      at =
          at < text.length && text[at] == ','
              ? Characters.skipSpaces(text, at + 1, text.length)
              : at;
    }
    return hasBarePoint(list) ? null : numbers;
  }
}
