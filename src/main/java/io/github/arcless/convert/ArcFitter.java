package io.github.arcless.convert;

import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.ArcPieces;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.PointBuffer;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.Decimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the arcs of one path through C, P and Q to pieces. */
final class ArcFitter {
  /** An ellipse more than this many times as long as wide takes its digits from its width. */
  private static final double THIN = 4;

  private final Accuracy accuracy;
  private final Curves curves;
  private final @Nullable PointMapper mapper;
  private final PieceCounts counts;
  private final TangentLegs legs;
  private final Tally tally;
  private final PointBuffer points = new PointBuffer();
  private final Decimal offsetX = new Decimal();
  private final Decimal offsetY = new Decimal();

  ArcFitter(Settings settings, @Nullable PointMapper mapper, PieceCounts counts, Tally tally) {
    this.legs = counts.legs();
    this.accuracy = settings.accuracy();
    this.curves = settings.curves();
    this.mapper = mapper;
    this.counts = counts;
    this.tally = tally;
  }

  /** Fits an arc segment, and counts it. */
  FittedPieces fit(Segment segment) {
    segment.arcOffset(offsetX, offsetY);
    Point to = new Point(offsetX.doubleValue(), offsetY.doubleValue());
    double x = segment.magnitude(0);
    double y = segment.magnitude(1);
    double reach = Math.max(x, y) + Math.abs(to.x()) + Math.abs(to.y());
    double position = mapper == null ? reach : mapper.reach(reach);
    if (position > Float.MAX_VALUE) {
      throw segment.outOfRange();
    }
    boolean equalEnds = segment.hasEqualEnds(to);
    Arc arc = equalEnds ? null : segment.arcTo(to).toArc().orElse(null);
    if (equalEnds) {
      tally.addEmptyArc();
    }
    return fit(arc == null ? null : place(arc, segment), to, position, segment.offset());
  }

  /** Fits an arc of a path's geometry, and counts it. Null stands for one that is a line. */
  FittedPieces fit(@Nullable EllipticArc curve, Vector start, Vector end) {
    Point to = new Point(end.x() - start.x(), end.y() - start.y());
    double reach =
        Math.max(Math.abs(start.x()), Math.abs(start.y())) + Math.abs(to.x()) + Math.abs(to.y());
    Affine linear = mapper == null ? Affine.IDENTITY : mapper.linear;
    Arc arc = curve == null ? null : curve.under(linear).fromOrigin();
    return fit(arc, to, mapper == null ? reach : mapper.reach(reach), 0);
  }

  /**
   * Fits an arc from the origin, which is mapped already.
   *
   * @param position a bound on the coordinates of its place
   */
  private FittedPieces fit(@Nullable Arc arc, Point to, double position, int offset) {
    points.clear();
    FittedPieces pieces =
        arc == null ? straighten(mapped(to), position, offset) : split(arc, position, offset);
    tally.addArc(curves, pieces.count());
    return pieces;
  }

  private Point mapped(Point offset) {
    return mapper == null ? offset : mapper.linear.apply(offset);
  }

  /** The arc after the transform, found again in more digits if doubles leave it too uncertain. */
  private Arc place(Arc arc, Segment segment) {
    Arc placed = mapper == null ? arc : arc.transform(mapper.linear);
    double size = placed.ellipse().majorRadius() * Math.min(arc.sweepAngle(), 1);
    // Without a rotation, the uncertainty is under 2e-7, and the default bound allows 3e-6.
    if (!accuracy.hasTolerance()
        && !accuracy.isCapped(size)
        && segment.number(2).fixedPoint() == 0) {
      return placed;
    }

    if (PreciseArc.uncertainty(segment, arc) * size <= accuracy.allowance(size)) {
      return placed;
    }
    Arc precise = PreciseArc.of(segment, offsetX, offsetY);
    return mapper == null ? precise : precise.transform(mapper.linear);
  }

  /** An arc that is a line stays one, unless it must match other arcs. */
  private FittedPieces straighten(Point to, double position, int offset) {
    int count = counts.next(0, offset);
    if (count == 0) {
      return FittedPieces.LINE;
    }
    if (legs.mayBeNeeded()) {
      Vector along = new Vector(to.x(), to.y());
      legs.cut(budget -> divide(to, count), points, List.of(along, along.times(-1)), 1);
    } else {
      divide(to, count * Cutter.degree(curves));
    }
    int pieces = points.count() / Cutter.degree(curves);
    double size = Math.abs(to.x()) + Math.abs(to.y());
    if (size == 0) {
      return new FittedPieces(pieces, points.numbers(), Decimal.MAX_SCALE, true);
    }
    check(size, position, offset);
    return finish(pieces, size, size, 0, position);
  }

  /** Adds equal steps along a line, and gives their distance from it. */
  private double divide(Point to, int steps) {
    for (int i = 1; i <= steps; i++) {
      points.add(to.x() * i / steps, to.y() * i / steps);
    }
    return 0;
  }

  private FittedPieces split(Arc arc, double position, int offset) {
    double major = arc.ellipse().majorRadius();
    double share = Math.min(arc.sweepAngle(), 1);
    check(major * share, position, offset);
    int count;
    double curveError;
    if (curves == Curves.CUBICS) {
      count = counts.next(accuracy.cubics(arc, major * share), offset);
      curveError = arc.errorBound(count);
      arc.appendTo(points, count);
    } else {
      double budget = accuracy.curveBudget(major * share);
      curveError =
          legs.mayBeNeeded()
              ? legs.cut(part -> cut(arc, part, offset), points, tangents(arc), budget)
              : cut(arc, budget, offset);
      count = points.count() / Cutter.degree(curves);
    }
    // Points must be in range as absolute numbers, and also measured from a joint.
    if (position + 8 * major > Float.MAX_VALUE && position + 2 * points.reach() > Float.MAX_VALUE) {
      throw FloatRange.ofSegment(offset);
    }
    double width = THIN * arc.ellipse().minorRadius() + 1e-9 * major;
    double detail = Math.min(width, major) * share;
    if (legs.mayBeNeeded()) {
      detail = Accuracy.detailForDirections(detail, points.shortestStep());
    }
    return finish(count, major * share, detail, curveError, position);
  }

  /** Cuts an arc into lines or quadratics, and gives a distance that they stay within. */
  private double cut(Arc arc, double budget, int offset) {
    double major = arc.ellipse().majorRadius();
    double angle = ArcPieces.largestAngle(curves, major == 0 ? 1 : budget / major);
    int count = counts.next(arc.piecesForAngle(Math.min(angle, accuracy.maxAngle())), offset);
    ArcPieces.cut(arc, curves, count, points);
    return major * ArcPieces.error(curves, arc.sweepAngle() / count);
  }

  /** The directions into an arc at its start and at its end. */
  private static List<Vector> tangents(Arc arc) {
    EllipticArc curve = EllipticArc.of(Vector.ZERO, arc);
    return List.of(curve.direction(0), curve.direction(1).times(-1));
  }

  private void check(double size, double position, int offset) {
    accuracy.checkPrecision(offset);
    accuracy.checkResolution(size, Segment.ROUND_OFF * position, mapError(position), offset);
  }

  private double mapError(double position) {
    return mapper == null ? 0 : PointMapper.RESOLUTION * position;
  }

  private FittedPieces finish(
      int count, double size, double detail, double curveError, double position) {
    int decimals = accuracy.decimals(size, detail, curveError);
    tally.bound(accuracy.totalError(size, curveError, decimals) + mapError(position));
    return new FittedPieces(count, points.numbers(), decimals, !counts.isFree());
  }
}
