package io.github.arcless.convert.parse;

import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;
import org.apache.batik.util.io.NormalizingReader;

/** A range of bytes that Batik reads as characters, and from which we take the numbers. */
final class Cursor extends NormalizingReader {
  final byte[] text;
  final int from;
  final int limit;
  private final NumberScanner numbers;

  /** The index of the character that Batik holds as its current one. */
  int at;

  /** Whether a number so far has ended in a point. */
  boolean hasBarePoint;

  Cursor(byte[] text, int from, int limit) {
    this.text = text;
    this.from = from;
    this.limit = limit;
    this.numbers = new NumberScanner(text, limit);
    this.at = from - 1;
  }

  @Override
  public int read() {
    at++;
    return current();
  }

  int current() {
    return at < limit ? text[at] & 0xff : -1;
  }

  /** Reads the number at the cursor, moves to its end, and gives that. */
  int number(Decimal into) {
    int end = numbers.scan(at, into);
    if (end < 0 || into.exceedsFloat()) {
      throw badNumber(end);
    }
    at = end;
    hasBarePoint |= text[end - 1] == '.';
    return end;
  }

  private PathSyntaxException badNumber(int end) {
    if (end < 0) {
      String expected = ~end == at ? "a number" : "a digit";
      at = ~end;
      return error(expected);
    }
    String asWritten =
        Characters.string(text, at, Math.min(end, at + 24)) + (end > at + 24 ? "..." : "");
    return FloatRange.error(at - from, "a number", asWritten);
  }

  PathSyntaxException error(String expected) {
    return new PathSyntaxException(
        Math.min(at, limit) - from, expected, Characters.describe(text, at, limit));
  }

  @Override
  public int getLine() {
    return 1;
  }

  @Override
  public int getColumn() {
    return at - from + 1;
  }

  @Override
  public void close() {
    // Bytes in memory hold no resource.
  }
}
