package io.github.arcless.syntax.css;

import io.github.arcless.syntax.xml.Element;

/**
 * Whether a selector matches: no, yes, or under some condition, as one number.
 *
 * <p>A condition's number is a hash of the expression that it stands for. So two matches that
 * depend on a state can be compared: if their numbers are equal, they agree whatever that state is.
 */
public final class Truth {
  /** It never matches. */
  public static final long NO = 0;

  /** It always matches. */
  public static final long YES = 1;

  private Truth() {}

  static long of(boolean known) {
    return known ? YES : NO;
  }

  /** Something about an element that we cannot judge. */
  static long unknown(Object what, Element element) {
    return combine(what.hashCode(), element.index());
  }

  static long and(long a, long b) {
    if (a == NO || b == NO) {
      return NO;
    }
    if (a == YES || a == b) {
      return b;
    }
    return b == YES ? a : combine(Math.min(a, b), Math.max(a, b));
  }

  /** Either. */
  public static long or(long a, long b) {
    return not(and(not(a), not(b)));
  }

  static long not(long a) {
    return a ^ 1;
  }

  /** A condition that depends on two values, in order. The constants are those of SplitMix64. */
  public static long combine(long a, long b) {
    long mixed = (a ^ a >>> 30) * 0xbf58476d1ce4e5b9L + b + 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return (mixed ^ mixed >>> 31) | 2;
  }
}
