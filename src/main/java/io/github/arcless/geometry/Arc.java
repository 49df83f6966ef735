package io.github.arcless.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A part of an {@link Ellipse}, from a start angle through a sweep angle, both in radians. It comes
 * from {@link Ellipse#arc} or {@link EndpointArc#toArc}.
 *
 * <p>Its cubics start exactly on {@link #start} and end exactly on {@link #end}, and have the
 * ellipse's tangent at every joint. Two arcs are equal when their ellipses and angles are.
 */
public final class Arc {
  /** Lets a quarter turn with round-off in its last digits count as one piece of 90°. */
  private static final double ANGLE_SLACK = 1 - 1e-12;

  private final Ellipse ellipse;
  private final double startAngle;
  private final double sweep;
  private final double endAngle;
  private final Point start;
  private final Point end;

  /** tan(sweep / 4), from which one or two pieces follow without trigonometry. */
  private final double tangent;

  Arc(
      Ellipse ellipse,
      double startAngle,
      double endAngle,
      double sweep,
      double tangent,
      Point start,
      Point end) {
    this.ellipse = ellipse;
    this.startAngle = startAngle + 0.0;
    this.endAngle = endAngle + 0.0;
    this.sweep = sweep + 0.0;
    this.tangent = tangent;
    this.start = start;
    this.end = end;
  }

  /** {@return the ellipse that the angles refer to} */
  public Ellipse ellipse() {
    return ellipse;
  }

  /** {@return where the arc starts, in radians from P toward Q} */
  public double startAngle() {
    return startAngle;
  }

  /** {@return how far the arc runs, in radians from −2π to 2π; positive is from P toward Q} */
  public double sweepAngle() {
    return sweep;
  }

  /** {@return the first point} */
  public Point start() {
    return start;
  }

  /** {@return the last point, which for a whole turn is the first} */
  public Point end() {
    return end;
  }

  /**
   * {@return the image of this arc, with the same angles}
   *
   * @param transform any affine map, reflections and singular maps included
   */
  public Arc transform(Affine transform) {
    return new Arc(
        ellipse.transform(transform),
        startAngle,
        endAngle,
        sweep,
        tangent,
        transform.apply(start),
        transform.apply(end));
  }

  /** {@return the same curve, run from its end to its start} The ellipse stays as it is. */
  public Arc reversed() {
    return new Arc(ellipse, endAngle, startAngle, -sweep, -tangent, end, start);
  }

  /**
   * {@return the direction of travel at a point, as a vector} Its length is the distance covered
   * per radian, which is 0 where a flat ellipse turns.
   *
   * @param angle the point's angle on the ellipse in radians, such as {@link #startAngle}
   */
  public Point tangentAt(double angle) {
    Ellipse frame = ellipse.turn(angle);
    return sweep < 0 ? new Point(-frame.qx, -frame.qy) : new Point(frame.qx, frame.qy);
  }

  /** {@return the smallest box along the axes that holds the arc} */
  public Bounds bounds() {
    Bounds bounds = new Bounds(start.x(), start.y(), start.x(), start.y()).including(end);
    Ellipse frame = frame();
    for (double extreme :
        new double[] {Math.atan2(frame.qx, frame.px), Math.atan2(frame.qy, frame.py)}) {
      for (double run : runsTo(extreme, Math.PI)) {
        bounds = bounds.including(frame.pointAt(Math.copySign(run, sweep)));
      }
    }
    return bounds;
  }

  /** {@return the distance along the arc, to about 12 digits} */
  public double length() {
    return ArcLength.of(this);
  }

  /** The ellipse with P at the arc's start. */
  Ellipse frame() {
    return ellipse.turn(startAngle);
  }

  /** How far the arc runs until it passes an angle of {@link #frame}, or one whole periods away. */
  List<Double> runsTo(double angle, double period) {
    double ahead = Math.signum(sweep) * angle % period;
    List<Double> runs = new ArrayList<>();
    for (double run = ahead > 0 ? ahead : ahead + period; run < Math.abs(sweep); run += period) {
      runs.add(run);
    }
    return runs;
  }

  /**
   * {@return the fewest equal pieces of which none exceeds an angle; 0 for no sweep}
   *
   * @param maxAngle radians, above 0; more than π counts as π, and so does infinity
   * @throws IllegalArgumentException if the count does not fit in an {@code int}
   */
  public int piecesForAngle(double maxAngle) {
    double angle = Math.min(Doubles.positive(maxAngle, "maxAngle"), Math.PI);
    double pieces = Math.ceil(Math.abs(sweep) / angle * ANGLE_SLACK);
    if (pieces > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("too many pieces of " + maxAngle + " radians");
    }
    return (int) pieces;
  }

  /**
   * {@return the fewest equal pieces, of at most π each, whose error bound is within a distance; 0
   * for no sweep}
   *
   * @param tolerance the distance allowed, above 0; infinity allows any
   * @throws IllegalArgumentException if the count does not fit in an {@code int}
   */
  public int piecesForTolerance(double tolerance) {
    double relative = Doubles.positive(tolerance, "tolerance") / ellipse.majorRadius();
    int pieces = piecesForAngle(ErrorBound.largestAngle(relative));
    return errorBound(pieces) > tolerance ? pieces + 1 : pieces;
  }

  /**
   * {@return a distance that the cubics and the arc stay within, of each other}
   *
   * @param pieces the number of equal cubics, as for {@link #appendTo}
   */
  public double errorBound(int pieces) {
    return sweep == 0
        ? 0
        : ellipse.majorRadius() * ErrorBound.ofQuarterTangent(quarterTangent(pieces));
  }

  /**
   * Draws the arc as a new, open subpath. An arc with no sweep draws nothing.
   *
   * @param sink receives a move and the cubics
   * @param pieces the number of equal cubics, as for {@link #appendTo}
   * @throws IllegalArgumentException if a point is beyond doubles; the sink then gets nothing
   */
  public void draw(PathSink sink, int pieces) {
    if (sweep != 0) {
      double t = checkedTangent(pieces);
      sink.moveTo(start.x(), start.y());
      emit(sink, pieces, t);
    }
  }

  /**
   * Continues a subpath whose current point is {@link #start}. An arc with no sweep draws nothing.
   *
   * @param sink receives the cubics alone
   * @param pieces the number of equal cubics: at least 1, and for a whole turn at least 2
   * @throws IllegalArgumentException if a point is beyond doubles; the sink then gets nothing
   */
  public void appendTo(PathSink sink, int pieces) {
    if (sweep != 0) {
      emit(sink, pieces, checkedTangent(pieces));
    }
  }

  /** Near the end of doubles, the cubics are first computed for nobody, to see that they fit. */
  private double checkedTangent(int pieces) {
    double t = quarterTangent(pieces);
    double reach =
        Math.abs(start.x()) + Math.abs(start.y()) + ellipse.majorRadius() * (4 + 2 * Math.abs(t));
    if (reach > Double.MAX_VALUE / 2) {
      emit(null, pieces, t);
    }
    return t;
  }

  private void emit(@Nullable PathSink sink, int pieces, double t) {
    double tau = 4.0 / 3 * t;
    double inverse = 1 / (1 + t * t);
    double halfSin = 2 * t * inverse;
    double sin = 2 * halfSin * (1 - t * t) * inverse;
    double versine = 2 * halfSin * halfSin;

    // Points are summed from the start rather than the centre, which keeps huge radii exact.
    Ellipse frame = frame();
    double offsetX = 0;
    double offsetY = 0;
    double qx = frame.qx;
    double qy = frame.qy;
    for (int i = 1; i <= pieces; i++) {
      double x1 = start.x() + (offsetX + tau * qx);
      double y1 = start.y() + (offsetY + tau * qy);
      double px = frame.px + offsetX;
      double py = frame.py + offsetY;
      offsetX += qx * sin - px * versine;
      offsetY += qy * sin - py * versine;
      qx -= qx * versine + px * sin;
      qy -= qy * versine + py * sin;
      double x = i == pieces ? end.x() : start.x() + offsetX;
      double y = i == pieces ? end.y() : start.y() + offsetY;
      double x2 = x - tau * qx;
      double y2 = y - tau * qy;
      if (sink != null) {
        sink.cubicTo(x1, y1, x2, y2, x, y);
      } else if (Double.isNaN(0 * x1 + 0 * y1 + 0 * x2 + 0 * y2)) {
        throw new IllegalArgumentException("the cubics do not fit in the range of doubles");
      }
    }
  }

  private double quarterTangent(int pieces) {
    checkPieces(pieces);
    if (pieces == 1) {
      return tangent;
    }
    return pieces == 2 && Math.abs(sweep) <= Math.PI
        ? tangent / (1 + Math.sqrt(1 + tangent * tangent))
        : Math.tan(sweep / (4.0 * pieces));
  }

  private void checkPieces(int pieces) {
    if (pieces < 1 || (pieces == 1 && Math.abs(sweep) >= 2 * Math.PI && start.equals(end))) {
      throw new IllegalArgumentException("too few pieces for this arc: " + pieces);
    }
  }

  /**
   * {@return the SVG arc commands that draw this arc, in order} That is one command, unless its two
   * ends cannot fix it in doubles: a whole turn, or nearly one, takes two, and a half turn of a
   * very thin or far ellipse is cut too. No sweep takes none. An ellipse that is flat, or flatter
   * than doubles resolve, takes one line for each stretch between its turning points.
   */
  public List<EndpointArc> toEndpointArcs() {
    return sweep == 0 ? List.of() : new EndpointForm(this).commands();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arc that
        && ellipse.equals(that.ellipse)
        && startAngle == that.startAngle
        && sweep == that.sweep;
  }

  @Override
  public int hashCode() {
    return Objects.hash(ellipse, startAngle, sweep);
  }

  @Override
  public String toString() {
    return "Arc[" + ellipse + ", start=" + startAngle + ", sweep=" + sweep + "]";
  }
}
