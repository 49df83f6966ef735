package io.github.arcless.convert.parse;

import io.github.arcless.geometry.EndpointArc;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;

/**
 * One segment of path data as it was written, and the exact point where it starts. The reader
 * reuses it for the next segment.
 */
public final class Segment {
  /** Receives the segments of path data, in order. */
  public interface Handler {
    /** Takes a whole, well-formed segment. */
    void accept(Segment segment);
  }

  /** A few last bits of a double, as a share of it. */
  public static final double ROUND_OFF = 0x1p-50;

  private static final Point ORIGIN = new Point(0, 0);

  final Decimal[] numbers = Decimal.array(6);
  final Coordinate x = new Coordinate();
  final Coordinate y = new Coordinate();

  char command;
  boolean lettered;
  boolean largeArc;
  boolean sweep;
  int start;
  int end;
  int previousEnd;
  int offset;

  private final Cursor cursor;

  Segment(Cursor cursor) {
    this.cursor = cursor;
  }

  /** The command's letter. Pairs that follow a moveto are linetos. */
  public char command() {
    return command;
  }

  /** The command's letter as a capital. */
  public char kind() {
    return (char) (command & ~0x20);
  }

  /** Whether the numbers are measured from the current point. */
  public boolean relative() {
    return command >= 'a';
  }

  /** Whether the letter was written, rather than implied by the segment before. */
  public boolean lettered() {
    return lettered;
  }

  /** A number as written. An arc has five: its flags do not count. */
  public Decimal number(int index) {
    return numbers[index];
  }

  /** Finds the exact offset from an arc's start to its end. */
  public void arcOffset(Decimal dx, Decimal dy) {
    if (relative()) {
      dx.set(numbers[3]);
      dy.set(numbers[4]);
    } else {
      dx.setDifference(numbers[3], x());
      dy.setDifference(numbers[4], y());
    }
  }

  /** The offset from an arc's start to its end, in doubles. */
  public Point arcOffset() {
    Decimal dx = new Decimal();
    Decimal dy = new Decimal();
    arcOffset(dx, dy);
    return new Point(dx.doubleValue(), dy.doubleValue());
  }

  /** Whether an arc's ends, which are so far apart, differ only by round-off. */
  public boolean hasEqualEnds(Point offset) {
    return Math.abs(offset.x()) <= ROUND_OFF * magnitude(0)
        && Math.abs(offset.y()) <= ROUND_OFF * magnitude(1);
  }

  /** An arc, moved so that it runs from the origin to that offset. */
  public EndpointArc arcTo(Point end) {
    return new EndpointArc(
        ORIGIN,
        numbers[0].doubleValue(),
        numbers[1].doubleValue(),
        numbers[2].doubleValue(),
        largeArc,
        sweep,
        end);
  }

  /** The absolute x of the point where the segment starts. */
  public Decimal x() {
    return x.decimal();
  }

  /** The absolute y of the point where the segment starts. */
  public Decimal y() {
    return y.decimal();
  }

  /** Finds the absolute x (0) or y (1) that an original number stands for; with −1, the start's. */
  public void absolute(int axis, int index, Decimal into) {
    Coordinate from = axis == 0 ? x : y;
    if (index < 0) {
      into.set(from.decimal());
    } else if (relative()) {
      from.plus(numbers[index], into);
    } else {
      into.set(numbers[index]);
    }
  }

  /** The start's x (0) or y (1) in {@linkplain Decimal#fixedPoint fixed point}, or NaN. */
  public double startInFixedPoint(int axis) {
    return (axis == 0 ? x : y).fixedPoint();
  }

  /** The absolute x (0) or y (1) that an original number stands for, in fixed point, or NaN. */
  public double fixedPoint(int axis, int index) {
    return numbers[index].fixedPoint() + (relative() ? startInFixedPoint(axis) : 0);
  }

  /**
   * The size of the numbers whose round-off may be in the start's x (0) or y (1). Our sums are
   * exact, but the program that wrote the steps may have summed them in doubles.
   */
  public double magnitude(int axis) {
    return (axis == 0 ? x : y).magnitude();
  }

  /** The index of the letter or, without one, of the first number. */
  public int start() {
    return start;
  }

  /** The index after the last number. */
  public int end() {
    return end;
  }

  /** Where the segment before ended; only separators lie between there and the start. */
  public int previousEnd() {
    return previousEnd;
  }

  /** The start, counted from the beginning of the path data. */
  public int offset() {
    return offset;
  }

  /** Whether the text goes on with a segment that draws further, and not with a move or a close. */
  public boolean isContinued() {
    int next = end;
    while (next < cursor.limit
        && (cursor.text[next] == ',' || Characters.isSpace(cursor.text[next]))) {
      next++;
    }
    return next < cursor.limit
        && (NumberScanner.startsNumber(cursor.text[next])
            || "lhvcsqta".indexOf(cursor.text[next] | 0x20) >= 0);
  }

  /** An error for a segment that is well-formed, but leads where no renderer can follow. */
  public PathSyntaxException outOfRange() {
    return FloatRange.ofSegment(offset);
  }
}
