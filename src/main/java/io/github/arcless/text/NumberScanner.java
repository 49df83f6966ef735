package io.github.arcless.text;

import java.math.BigDecimal;

/**
 * Reads a number of SVG's grammar into a {@link Decimal}.
 *
 * <p>Written by hand because Batik's reader gives floats, and the JDK's need a string for each
 * number, which makes parsing three times as slow.
 */
public final class NumberScanner {
  /** A number of more whole digits is beyond any float; it is read as 10 to this power. */
  private static final int MAX_WHOLE_DIGITS = 40;

  private final byte[] text;

  private final int limit;

  /** Prepares to read numbers from a text, up to an index. */
  public NumberScanner(byte[] text, int limit) {
    this.text = text;

    this.limit = limit;
  }

  /** Whether a number can start with this character. */
  public static boolean startsNumber(int c) {
    return isDigit(c) || c == '-' || c == '+' || c == '.';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /**
   * Reads the longest number that starts at {@code from}. Digits past {@link Decimal#MAX_SCALE}
   * decimals are dropped.
   *
   * @return the index after the number; if there is none, the complement (~) of the index that
   *     lacks a digit
   */
  public int scan(int from, Decimal into) {

    int first = from < limit ? text[from] : 0;
    int start = first == '-' || first == '+' ? from + 1 : from;
    int at = start;
    long units = 0;
    for (; at < limit && isDigit(text[at]); at++) {
      units = units * 10 + (text[at] - '0');
    }
    int point = at;
    int decimals = 0;
    if (at < limit && text[at] == '.') {
      for (at++; at < limit && isDigit(text[at]); at++) {
        units = units * 10 + (text[at] - '0');
      }
      decimals = at - point - 1;
    }
    int digits = point - start + decimals;
    if (digits == 0) {
      return ~at;
    }
    if (digits > Decimal.LONG_DIGITS || (at < limit && (text[at] | 0x20) == 'e')) {
      at = scanLong(start, point, at, first == '-', into);
    } else {
      into.set(first == '-' ? -units : units, decimals);
    }

    return at;
  }

  /** The rare number with an exponent or many digits, in time that is linear in its length. */
  private int scanLong(int start, int point, int digitsEnd, boolean negative, Decimal into) {
    int end = digitsEnd;
    long exponent = 0;
    if (end + 1 < limit && (text[end] | 0x20) == 'e') {
      int sign = text[end + 1];
      for (int at = end + (sign == '-' || sign == '+' ? 2 : 1);
          at < limit && isDigit(text[at]);
          end = ++at) {
        exponent = Math.min(exponent * 10 + (text[at] - '0'), 1L << 40);
      }
      exponent = sign == '-' ? -exponent : exponent;
    }
    StringBuilder kept = new StringBuilder();
    long lastPlace = 0;
    for (int at = start; at < digitsEnd; at++) {
      long place = exponent + (at < point ? point - at - 1 : point - at);
      if (at == point || place < -Decimal.MAX_SCALE || (kept.length() == 0 && text[at] == '0')) {
        continue;
      }
      if (place >= MAX_WHOLE_DIGITS) {
        kept.append('1');
        lastPlace = MAX_WHOLE_DIGITS;
        break;
      }
      kept.append((char) text[at]);
      lastPlace = place;
    }
    BigDecimal value =
        kept.length() == 0
            ? BigDecimal.ZERO
            : new BigDecimal(kept.toString()).scaleByPowerOfTen((int) lastPlace);
    into.set(negative ? value.negate() : value);
    return end;
  }
}
