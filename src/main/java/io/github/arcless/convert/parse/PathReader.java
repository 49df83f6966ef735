package io.github.arcless.convert.parse;

import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.batik.parser.PathParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads path data through Batik's {@link PathParser}, and tracks the current point exactly.
 *
 * <p>Batik owns the grammar. This class gives it numbers as exact decimals instead of floats, takes
 * offsets from the order of its calls, and stops at the first error, where Batik would resume.
 */
public final class PathReader extends SegmentEvents {
  private static final int NUMBERS_BEFORE_FLAGS = 3;

  private final Cursor cursor;
  private final Segment.Handler handler;
  private final Segment segment;
  private final Coordinate subpathX = new Coordinate();
  private final Coordinate subpathY = new Coordinate();
  private int count;
  private char previous;

  /** Prepares to read one range of UTF-8 text. */
  public PathReader(byte[] text, int from, int to, Segment.Handler handler) {
    this.cursor = new Cursor(text, from, to);
    this.segment = new Segment(cursor);
    this.handler = handler;
    segment.previousEnd = from;
    reader = cursor;
    pathHandler = this;
  }

  /**
   * Delivers each segment to the handler.
   *
   * @throws PathSyntaxException at the first error, after every whole segment before it
   */
  public void read() {
    int first = Characters.skipSpaces(cursor.text, cursor.from, cursor.limit);
    if (first == cursor.limit || isNone(first)) {
      return;
    }
    cursor.at = first;
    if ((cursor.text[first] | 0x20) != 'm') {
      throw cursor.error("a moveto (M or m)");
    }
    cursor.at--;
    try {
      doParse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Delivers each segment before the first error, and gives that error, if there is one. */
  public @Nullable PathSyntaxException readUpToError() {
    try {
      read();
      return null;
    } catch (PathSyntaxException error) {
      return error;
    }
  }

  private boolean isNone(int first) {
    return Characters.startsWith(cursor.text, first, cursor.limit, "none")
        && Characters.skipSpaces(cursor.text, first + 4, cursor.limit) == cursor.limit;
  }

  /** The index after the last segment that the handler took. */
  public int validEnd() {
    return segment.previousEnd;
  }

  /** Whether a number so far has ended in a point, as {@code 1.} does. */
  public boolean hasBarePoint() {
    return cursor.hasBarePoint;
  }

  /** The command that bare numbers after that segment would repeat, or 0 if none could follow. */
  public char impliedCommand() {
    return switch (previous) {
      case 'M' -> 'L';
      case 'm' -> 'l';
      case 'Z' -> 0;
      default -> previous;
    };
  }

  /** Batik calls this only just past a command's letter, and at the very end. */
  @Override
  protected void skipSpaces() {
    segment.lettered = true;
    segment.start = cursor.at - 1;
    skipWhiteSpace();
  }

  @Override
  protected void skipCommaSpaces() {

    if (current <= ',') {
      skipSeparators();
    }
  }

  private void skipSeparators() {
    skipWhiteSpace();
    if (current == ',') {
      current = cursor.read();
      skipWhiteSpace();
    }
  }

  /** Never demands a number after a comma, because browsers accept a command or the end there. */
  @Override
  protected boolean skipCommaSpaces2() {
    skipCommaSpaces();
    segment.start = cursor.at;

    return false;
  }

  /** Also passes SVG 2's form feed, which Batik does not know. */
  private void skipWhiteSpace() {
    while (Characters.isSpace(current)) {
      current = cursor.read();
    }
  }

  @Override
  protected float parseFloat() {

    segment.end = cursor.number(segment.numbers[count++]);
    current = cursor.current();
    return 0;
  }

  @Override
  protected void reportUnexpected(int character) {
    if (count == NUMBERS_BEFORE_FLAGS) {
      throw cursor.error("a flag (0 or 1)");
    }
    if (segment.lettered) {
      throw cursor.error("a number");
    }
    throw cursor.error(previous == 'Z' ? "a command" : "a command or a number");
  }

  @Override
  public void closePath() {
    segment.lettered = true;
    segment.start = cursor.at - 1;
    segment.end = cursor.at;
    segment('Z');
    skipCommaSpaces();
  }

  @Override
  void arc(char command, boolean largeArc, boolean sweep) {
    segment.largeArc = largeArc;
    segment.sweep = sweep;
    segment(command);
  }

  @Override
  void segment(char command) {
    segment.command = command;

    segment.offset = segment.start - cursor.from;
    handler.accept(segment);
    advance(segment.kind());
    segment.previousEnd = segment.end;
    segment.lettered = false;
    previous = command;
    count = 0;
  }

  private void advance(char kind) {
    if (kind == 'Z') {
      segment.x.moveTo(subpathX);
      segment.y.moveTo(subpathY);
      return;
    }
    if (kind != 'V') {
      move(segment.x, segment.numbers[kind == 'H' ? 0 : count - 2]);
    }
    if (kind != 'H') {
      move(segment.y, segment.numbers[count - 1]);
    }
    if (kind == 'M') {
      subpathX.moveTo(segment.x);
      subpathY.moveTo(segment.y);
    }
  }

  private void move(Coordinate coordinate, Decimal asWritten) {
    if (segment.relative()) {
      coordinate.moveBy(asWritten);
    } else {
      coordinate.moveTo(asWritten);
    }
  }
}
