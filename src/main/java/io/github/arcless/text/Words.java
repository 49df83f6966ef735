package io.github.arcless.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of text as one {@code long}, with the first in its lowest bits. */
final class Words {
  /** A 1 in each byte. */
  static final long ONES = 0x0101010101010101L;

  /** The top bit of each byte. */
  static final long TOPS = ONES << 7;

  /** A product with this has, as its top byte, the place of the other factor's only 1. */
  private static final long PLACES = 0x0008101820283038L;

  private static final VarHandle VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long get(byte[] text, int at) {
    return (long) VIEW.get(text, at);
  }

  static void put(byte[] text, int at, long word) {
    VIEW.set(text, at, word);
  }

  /**
   * The bits below the first byte that is 1, in a word whose bytes are 0 or 1; 0 if there is none.
   * The JDK's count is slow without the optimising compiler, which the launcher turns off.
   */
  static int bitsBefore(long flags) {
    return (int) (((flags & -flags) * PLACES) >>> 56);
  }

  /** The count of bytes up to the last that is 1, in such a word. */
  static int bytesThroughLast(long flags) {
    long filled = flags | (flags >>> 8);
    filled |= filled >>> 16;
    filled |= filled >>> 32;
    return (int) ((filled * ONES) >>> 56);
  }

  /** −1 if a word starts with this ASCII character, else 0: a test that is no branch. */
  static int startsWith(long word, char ascii) {
    return ((((int) word & 0xff) ^ ascii) - 1) >> 31;
  }

  /** Whether any byte, read without a sign, is below a limit of at most 128. */
  static boolean hasBelow(long word, int limit) {
    return ((word - limit * ONES) & ~word & TOPS) != 0;
  }
}
