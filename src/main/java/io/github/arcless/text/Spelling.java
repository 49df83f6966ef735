package io.github.arcless.text;

/** Which of path data's two abbreviations a number may use. Weak readers fail on either. */
public enum Spelling {
  /** {@code 0 -0.5}. */
  PLAIN(false, false),
  /** {@code 0 -.5}. */
  NO_LEADING_ZERO(true, false),
  /** {@code 0-0.5}. */
  MINUS_SEPARATES(false, true),
  /** {@code 0-.5}. */
  MINIFIED(true, true);

  /** Whether a leading zero is dropped. */
  final boolean dropsZero;

  /** Whether a minus needs no space before it. */
  private final boolean dropsSpace;

  Spelling(boolean dropsZero, boolean dropsSpace) {
    this.dropsZero = dropsZero;
    this.dropsSpace = dropsSpace;
  }

  /** The abbreviations that some path data already uses. */
  public static Spelling of(byte[] text, int from, int to) {
    boolean zero = false;
    boolean space = false;
    for (int at = from + 1; at < to && !(zero && space); at++) {
      if (text[at] == '-') {
        space |= isDigit(text[at - 1]) || text[at - 1] == '.';
      } else if (text[at] == '.' && !zero) {
        zero = startsNumber(text, from, at);
      }
    }
    if (zero) {
      return space ? MINIFIED : NO_LEADING_ZERO;
    }
    return space ? MINUS_SEPARATES : PLAIN;
  }

  /**
   * A point starts a number unless it goes on from whole digits, which the second of 1.5.5 does
   * not.
   */
  private static boolean startsNumber(byte[] text, int from, int point) {
    int before = point - 1;
    while (before > from && isDigit(text[before])) {
      before--;
    }
    return before == point - 1 || text[before] == '.';
  }

  private static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }

  /** Whether a minus may be all that parts two numbers. */
  public boolean minusSeparates() {
    return dropsSpace;
  }
}
