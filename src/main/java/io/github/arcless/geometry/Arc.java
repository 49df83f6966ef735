package io.github.arcless.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A part of an {@link Ellipse}, from a start angle through a sweep angle. It comes from {@link
 * Ellipse#arc} or {@link EndpointArc#toArc}.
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
  private final double endX;
  private final double endY;

  /** tan(sweep / 4), from which one or two pieces follow without trigonometry. */
  private final double tangent;

  Arc(Ellipse ellipse, double startAngle, double sweep, double tangent, double endX, double endY) {
    this.tangent = tangent;
    this.ellipse = ellipse;
    this.startAngle = startAngle + 0.0;
    this.sweep = sweep + 0.0;
    this.endX = endX;
    this.endY = endY;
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
    return ellipse.pointAt(startAngle);
  }

  /** {@return the last point, which for a whole turn is the first} */
  public Point end() {
    return new Point(endX, endY);
  }

  /**
   * {@return the image of this arc, with the same angles}
   *
   * @param map any affine map, reflections and singular maps included
   */
  public Arc transform(Affine map) {
    Ellipse image = ellipse.transform(map);
    Point end = start().equals(end()) ? image.pointAt(startAngle) : map.apply(end());
    return new Arc(image, startAngle, sweep, tangent, end.x(), end.y());
  }

  /**
   * {@return the fewest equal pieces of which none exceeds an angle; 0 for no sweep}
   *
   * @param maxAngle radians, above 0; more than π counts as π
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
   * @param tolerance the distance allowed, above 0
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
   */
  public void draw(PathSink sink, int pieces) {
    if (sweep != 0) {
      checkPieces(pieces);
      sink.moveTo(start().x(), start().y());
      appendTo(sink, pieces);
    }
  }

  /**
   * Continues a subpath whose current point is {@link #start}. An arc with no sweep draws nothing.
   *
   * @param sink receives the cubics alone
   * @param pieces the number of equal cubics: at least 1, and for a whole turn at least 2
   */
  public void appendTo(PathSink sink, int pieces) {
    if (sweep == 0) {
      return;
    }
    double t = quarterTangent(pieces);
    double tau = 4.0 / 3 * t;
    double inverse = 1 / (1 + t * t);
    double halfSin = 2 * t * inverse;
    double sin = 2 * halfSin * (1 - t * t) * inverse;
    double versine = 2 * halfSin * halfSin;

    // Points are summed from the start rather than the centre, which keeps huge radii exact.
    Ellipse frame = ellipse.turn(startAngle);
    double offsetX = 0;
    double offsetY = 0;
    double qx = frame.qx;
    double qy = frame.qy;
    for (int i = 1; i <= pieces; i++) {
      double x1 = frame.startX + (offsetX + tau * qx);
      double y1 = frame.startY + (offsetY + tau * qy);
      double px = frame.px + offsetX;
      double py = frame.py + offsetY;
      offsetX += qx * sin - px * versine;
      offsetY += qy * sin - py * versine;
      qx -= qx * versine + px * sin;
      qy -= qy * versine + py * sin;
      double x = i == pieces ? endX : frame.startX + offsetX;
      double y = i == pieces ? endY : frame.startY + offsetY;
      sink.cubicTo(x1, y1, x - tau * qx, y - tau * qy, x, y);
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
    if (pieces < 1 || (pieces == 1 && Math.abs(sweep) >= 2 * Math.PI && start().equals(end()))) {
      throw new IllegalArgumentException("too few pieces for this arc: " + pieces);
    }
  }

  /**
   * {@return the SVG arc commands that draw this arc, in order} That is one command, except that no
   * sweep needs none, a whole turn needs two, and a flat ellipse needs one line for each stretch
   * between its turning points.
   */
  public List<EndpointArc> toEndpointArcs() {
    if (sweep == 0) {
      return List.of();
    }
    if (ellipse.minorRadius() == 0) {
      return lines();
    }
    if (Math.abs(sweep) > Math.PI && start().equals(end())) {
      Point middle = ellipse.pointAt(startAngle + sweep / 2);
      return List.of(command(start(), false, middle), command(middle, false, end()));
    }
    return List.of(command(start(), Math.abs(sweep) > Math.PI, end()));
  }

  private List<EndpointArc> lines() {
    boolean alongX =
        Doubles.length(ellipse.px, ellipse.qx) >= Doubles.length(ellipse.py, ellipse.qy);
    double tip = alongX ? Math.atan2(ellipse.qx, ellipse.px) : Math.atan2(ellipse.qy, ellipse.py);
    double sense = Math.signum(sweep);
    double ahead = sense * (tip - startAngle) / Math.PI;
    List<EndpointArc> lines = new ArrayList<>();
    Point from = start();
    for (double run = Math.PI * (Math.floor(-ahead) + 1 + ahead);
        run < Math.abs(sweep);
        run += Math.PI) {
      Point to = ellipse.pointAt(startAngle + sense * run);
      lines.add(command(from, false, to));
      from = to;
    }
    lines.add(command(from, false, end()));
    return List.copyOf(lines);
  }

  private EndpointArc command(Point from, boolean large, Point to) {
    double major = Math.max(ellipse.majorRadius(), Double.MIN_NORMAL);
    boolean towardY = ellipse.px / major * ellipse.qy > ellipse.py / major * ellipse.qx;
    double degrees = Math.toDegrees(ellipse.rotation());
    return new EndpointArc(
        from,
        ellipse.majorRadius(),
        ellipse.minorRadius(),
        degrees,
        large,
        towardY == (sweep > 0),
        to);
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
