package io.github.arcless.model.value;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Decimal;
import org.jspecify.annotations.Nullable;

/** Reads path data into a {@link ParsedPath}, up to its first error, as renderers do. */
final class PathDataParser implements Segment.Handler {
  /** In place of the index of an original number, the current point's coordinate. */
  private static final int UNCHANGED = -1;

  private final ParsedPath.Builder path = new ParsedPath.Builder();
  private final Decimal exact = new Decimal();
  private Vector start = Vector.ZERO;
  private Vector current = Vector.ZERO;

  /** The control point that S or T would mirror. */
  private Vector control = Vector.ZERO;

  private char previous;
  private boolean leftFloatRange;

  /**
   * What was read.
   *
   * @param validEnd the offset in the text after the last whole segment
   * @param error why the rest was not read, if there is a rest
   * @param leavesFloatRange whether that error is a segment that no renderer could hold
   */
  record Outcome(ParsedPath path, int validEnd, @Nullable String error, boolean leavesFloatRange) {
    /** That of data without an error. */
    static Outcome whole(ParsedPath path) {
      return new Outcome(path, 0, null, false);
    }
  }

  private PathDataParser() {}

  static Outcome parse(Excerpt text) {
    PathDataParser parser = new PathDataParser();
    PathReader reader = new PathReader(text.text(), text.from(), text.to(), parser);
    PathSyntaxException error = reader.readUpToError();
    return new Outcome(
        parser.path.build(),
        reader.validEnd(),
        error == null ? null : error.reason(),
        parser.leftFloatRange);
  }

  @Override
  public void accept(Segment segment) {
    switch (segment.kind()) {
      case 'M' -> {
        start = point(segment, 0, 1);
        current = start;
        path.moveTo(start);
      }
      case 'L' -> line(point(segment, 0, 1));
      case 'H' -> line(point(segment, 0, UNCHANGED));
      case 'V' -> line(point(segment, UNCHANGED, 0));
      case 'C' -> cubic(point(segment, 0, 1), point(segment, 2, 3), point(segment, 4, 5));
      case 'S' -> cubic(mirrorAfter("CS", segment), point(segment, 0, 1), point(segment, 2, 3));
      case 'Q' -> quadratic(point(segment, 0, 1), point(segment, 2, 3));
      case 'T' -> quadratic(mirrorAfter("QT", segment), point(segment, 0, 1));
      case 'A' -> arc(segment, point(segment, 3, 4));
      default -> {
        path.close();
        current = start;
      }
    }
    previous = segment.kind();
  }

  private Vector point(Segment segment, int indexX, int indexY) {
    return new Vector(coordinate(segment, 0, indexX), coordinate(segment, 1, indexY));
  }

  private double coordinate(Segment segment, int axis, int index) {
    double fixedPoint =
        index == UNCHANGED ? segment.startInFixedPoint(axis) : segment.fixedPoint(axis, index);
    if (!Double.isNaN(fixedPoint)) {
      return fixedPoint / Decimal.FIXED_POINT_ONE;
    }
    segment.absolute(axis, index, exact);
    checkRange(exact.doubleValue(), segment);
    return exact.doubleValue();
  }

  private void checkRange(double coordinate, Segment segment) {
    if (Math.abs(coordinate) > Float.MAX_VALUE) {
      leftFloatRange = true;
      throw segment.outOfRange();
    }
  }

  /** SVG 2, 9.5.2: the last control point is mirrored only after a curve of the same degree. */
  private Vector mirrorAfter(String commands, Segment segment) {
    if (commands.indexOf(previous) < 0) {
      return current;
    }
    Vector mirrored = current.plus(current.minus(control));
    checkRange(Math.max(Math.abs(mirrored.x()), Math.abs(mirrored.y())), segment);
    return mirrored;
  }

  private void line(Vector end) {
    path.lineTo(end);
    current = end;
  }

  private void cubic(Vector first, Vector second, Vector end) {
    path.cubicTo(new Bezier(current, first, second, end));
    control = second;
    current = end;
  }

  private void quadratic(Vector middle, Vector end) {
    path.cubicTo(Bezier.ofQuadratic(current, middle, end));
    control = middle;
    current = end;
  }

  private void arc(Segment segment, Vector end) {
    Point offset = segment.arcOffset();
    Arc arc = segment.hasEqualEnds(offset) ? null : segment.arcTo(offset).toArc().orElse(null);
    if (arc != null) {
      double radius = arc.ellipse().majorRadius();
      checkRange(radius, segment);
      checkRange(current.length() + radius * Math.min(arc.sweepAngle(), 2), segment);
    }
    path.arcTo(arc == null ? null : EllipticArc.of(current, arc), end);
    current = end;
  }
}
