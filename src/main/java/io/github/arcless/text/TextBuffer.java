package io.github.arcless.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Growing text, as bytes.
 *
 * <p>Numbers are written by hand because the JDK's formatters allocate for each one, and either
 * follow the locale or use exponents.
 */
public final class TextBuffer {
  /** A separator, a sign, "0." and the decimals. */
  private static final int NUMBER_ROOM = Decimal.MAX_SCALE + 4;

  byte[] bytes;
  int length;

  /** Makes an empty buffer with room for {@code capacity} bytes. */
  public TextBuffer(int capacity) {
    bytes = new byte[capacity];
  }

  /** The number of bytes written. */
  public int length() {
    return length;
  }

  /** Becomes empty. */
  public void clear() {
    length = 0;
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      grow(more);
    }
  }

  private void grow(int more) {
    long wanted = Math.max((long) length + more, 3L * length / 2 + NUMBER_ROOM);
    bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, Integer.MAX_VALUE));
  }

  /** Appends an ASCII character. */
  public TextBuffer append(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  /** Appends a string as UTF-8. */
  public TextBuffer append(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    return append(encoded, 0, encoded.length);
  }

  /** Appends a range of bytes. */
  public TextBuffer append(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, length, to - from);
    length += to - from;
    return this;
  }

  /** Appends what another holds. */
  public TextBuffer append(TextBuffer other) {
    return append(other.bytes, 0, other.length);
  }

  /** Appends a number as {@code -0.5}, with a space if it follows another. */
  public TextBuffer appendPlain(Decimal number) {
    return append(number, Spelling.PLAIN);
  }

  /** Appends a number, parted from one before it as the spelling allows. */
  public TextBuffer append(Decimal number, Spelling spelling) {
    reserve(NUMBER_ROOM);

    boolean terse = spelling.dropsZero;
    BigDecimal big = number.big;
    boolean negative = big != null ? big.signum() < 0 : number.units < 0;
    if (length > 0 && bytes[length - 1] <= '9' && !(spelling.minusSeparates() && negative)) {
      bytes[length++] = ' ';
    }
    if (negative) {
      bytes[length++] = '-';
    }
    if (big != null) {
      String digits = big.abs().toPlainString();
      return append(terse && digits.startsWith("0.") ? digits.substring(1) : digits);
    }
    appendDigits(Math.abs(number.units), number.scale, terse);
    return this;
  }

  private void appendDigits(long magnitude, int scale, boolean terse) {
    long units = magnitude;
    int decimals = scale;
    for (; decimals > 0 && units == 10 * tenth(units); decimals--) {
      units = tenth(units);
    }
    int digits = 1;
    while (digits < Decimal.LONG_DIGITS && units >= Decimal.POWER[digits]) {
      digits++;
    }
    int point = length + Math.max(digits - decimals, terse ? 0 : 1);
    int end = decimals > 0 ? point + 1 + decimals : point;
    for (int at = end - 1; at >= length; at--) {
      if (at == point) {
        bytes[at] = '.';
      } else {
        long rest = tenth(units);
        bytes[at] = (byte) ('0' + units - 10 * rest);
        units = rest;
      }
    }
    length = end;
  }

  /** Under the quick compiler, dividing a long is a call. The factor is 2³⁵ / 10, rounded up. */
  private static long tenth(long magnitude) {
    return magnitude <= Integer.MAX_VALUE ? (magnitude * 0xCCCCCCCDL) >>> 35 : magnitude / 10;
  }

  /** A copy of the bytes. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, length);
  }

  /** Its bytes and then those of another. */
  public byte[] followedBy(TextBuffer rest) {
    byte[] both = Arrays.copyOf(bytes, Math.addExact(length, rest.length));
    System.arraycopy(rest.bytes, 0, both, length, rest.length);
    return both;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, UTF_8);
  }
}
