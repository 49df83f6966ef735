package io.github.arcless.text;

/** Derives lines and columns from ascending offsets in UTF-8 text. CR, LF and CRLF end a line. */
public final class LineCounter {
  private final byte[] text;
  private int at;
  private int line = 1;
  private int column = 1;

  /** Starts at the first character after any byte-order mark. */
  public LineCounter(byte[] text) {
    this.text = text;
    this.at = Characters.markLength(text);
  }

  /** Moves on to an offset. */
  public LineCounter moveTo(int offset) {
    for (; at < Math.min(offset, text.length); at++) {
      byte b = text[at];
      if (b == '\r' || b == '\n') {
        line += b == '\n' && at > 0 && text[at - 1] == '\r' ? 0 : 1;
        column = 1;
      } else if ((b & 0xc0) != 0x80) {
        column++;
      }
    }
    return this;
  }

  /** The line, from 1. */
  public int line() {
    return line;
  }

  /** The column, in characters from 1. */
  public int column() {
    return column;
  }
}
