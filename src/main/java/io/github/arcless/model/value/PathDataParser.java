package io.github.arcless.model.value;

import io.github.arcless.convert.PreciseArc;
import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Decimal;
import org.jspecify.annotations.Nullable;

/** Reads path data into a {@link PathGeometry}, up to its first error, as renderers do. */
final class PathDataParser implements Segment.Handler {
  /** In place of the index of an original number, the current point's coordinate. */
  private static final int UNCHANGED = -1;

  /** The share of its size by which the default bound allows an arc to be misplaced. */
  private static final double MOST_UNCERTAIN = 3e-6;

  private final PathGeometry.Builder path = new PathGeometry.Builder();
  private final Decimal exact = new Decimal();
  private Vector start = Vector.ZERO;
  private Vector current = Vector.ZERO;

  /** The control point that S or T would mirror. */
  private Vector control = Vector.ZERO;

  private char previous;
  private boolean leftFloatRange;
  private final double allowance;
  private double uncertainty;

  /**
   * What was read.
   *
   * @param validEnd the offset in the text after the last whole segment
   * @param error why the rest was not read, if there is a rest
   * @param leavesFloatRange whether that error is a segment that no renderer could hold
   * @param uncertainty how far doubles may have misplaced an arc
   */
  record Outcome(
      PathGeometry path,
      int validEnd,
      @Nullable String error,
      boolean leavesFloatRange,
      double uncertainty,
      boolean hasBarePoint) {
    /** That of data without an error. */
    static Outcome whole(PathGeometry path) {
      return new Outcome(path, 0, null, false, 0, false);
    }
  }

  private PathDataParser(double allowance) {
    this.allowance = allowance;
  }

  /** Reads some text, with each arc placed to within an allowance. */
  static Outcome parse(Excerpt text, double allowance) {
    PathDataParser parser = new PathDataParser(allowance);
    PathReader reader = new PathReader(text.text(), text.from(), text.to(), parser);
    PathSyntaxException error = reader.readUpToError();
    return new Outcome(
        parser.path.build(),
        reader.validEnd(),
        error == null ? null : error.reason(),
        parser.leftFloatRange,
        parser.uncertainty,
        reader.hasBarePoint());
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
    path.cubicTo(first, second, end);
    control = second;
    current = end;
  }

  private void quadratic(Vector middle, Vector end) {
    path.quadTo(middle, end);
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
    path.arcTo(arc == null ? null : EllipticArc.of(current, place(arc, segment)), end);
    current = end;
  }

  /** The arc, found again in more digits if doubles leave it too uncertain. */
  private Arc place(Arc arc, Segment segment) {
    double share = PreciseArc.uncertainty(segment, arc);
    double distance = share * arc.ellipse().majorRadius() * Math.min(arc.sweepAngle(), 1);
    if (share <= MOST_UNCERTAIN && distance <= allowance) {
      uncertainty = Math.max(uncertainty, distance);
      return arc;
    }
    Decimal offsetX = new Decimal();
    Decimal offsetY = new Decimal();
    segment.arcOffset(offsetX, offsetY);
    return PreciseArc.of(segment, offsetX, offsetY);
  }
}
