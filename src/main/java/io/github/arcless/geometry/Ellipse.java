package io.github.arcless.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The image of the unit circle under an affine map, given by the images of three points: the centre
 * C, and the ends P and Q of two conjugate diameters.
 *
 * <p>The ellipse starts at P and runs toward Q, which it reaches at the angle of π/2 radians. Any
 * three points are allowed; collinear ones give a flat ellipse that runs up and down a line. Two
 * ellipses are equal when their three points are.
 */
public final class Ellipse {
  private final double centerX;
  private final double centerY;
  private final double major;

  // P and Q are kept beside the vectors p = P − C and q = Q − C, because C + p has no digits left
  // when the radius is huge, and C + q is not the Q that was given.
  final double startX;
  final double startY;
  private final double quarterX;
  private final double quarterY;
  final double px;
  final double py;
  final double qx;
  final double qy;

  Ellipse(
      double centerX,
      double centerY,
      double startX,
      double startY,
      double px,
      double py,
      double qx,
      double qy) {
    this(centerX, centerY, startX, startY, centerX + qx, centerY + qy, px, py, qx, qy);
  }

  private Ellipse(
      double centerX,
      double centerY,
      double startX,
      double startY,
      double quarterX,
      double quarterY,
      double px,
      double py,
      double qx,
      double qy) {
    this.major = Doubles.largestStretch(px, py, qx, qy);
    // A product with 0 is NaN for any term that is not finite, and cannot overflow.
    if (Double.isNaN(0 * centerX + 0 * centerY + 0 * startX + 0 * startY + 0 * major)) {
      throw new IllegalArgumentException("the ellipse does not fit in the range of doubles");
    }
    this.centerX = centerX;
    this.centerY = centerY;
    this.startX = startX;
    this.startY = startY;
    this.quarterX = quarterX;
    this.quarterY = quarterY;
    this.px = px;
    this.py = py;
    this.qx = qx;
    this.qy = qy;
  }

  /**
   * {@return the ellipse with this centre and these conjugate-diameter ends}
   *
   * @param center C
   * @param p P, the point at the angle of 0 radians
   * @param q Q, the point at the angle of π/2 radians
   */
  public static Ellipse of(Point center, Point p, Point q) {
    double x = center.x();
    double y = center.y();
    return new Ellipse(
        x, y, p.x(), p.y(), q.x(), q.y(), p.x() - x, p.y() - y, q.x() - x, q.y() - y);
  }

  /**
   * {@return the ellipse that touches the middle of each side of a parallelogram}
   *
   * @param v0 a vertex
   * @param v1 the next vertex; P is halfway from {@code v0} to it
   * @param v2 the vertex after that; Q is halfway from {@code v1} to it
   */
  public static Ellipse fromBoundingParallelogram(Point v0, Point v1, Point v2) {
    return of(middle(v0, v2), middle(v0, v1), middle(v1, v2));
  }

  /**
   * {@return the ellipse that has the diagonals of a parallelogram as conjugate diameters}
   *
   * @param v0 a vertex, which becomes P
   * @param v1 the next vertex, which becomes Q
   * @param v2 the vertex after that
   */
  public static Ellipse fromInscribedParallelogram(Point v0, Point v1, Point v2) {
    return of(middle(v0, v2), v0, v1);
  }

  /**
   * {@return the ellipse with P at the end of its first axis and Q at the end of its second}
   *
   * @param center C
   * @param rx the radius along the first axis
   * @param ry the radius along the second axis; a negative one reverses the direction
   * @param rotation radians from the x axis to the first axis, toward the y axis
   */
  public static Ellipse fromRadii(Point center, double rx, double ry, double rotation) {
    Affine place = Affine.rotation(rotation).then(Affine.translation(center.x(), center.y()));
    return new Ellipse(0, 0, Doubles.finite(rx, "rx"), 0, rx, 0, 0, Doubles.finite(ry, "ry"))
        .transform(place);
  }

  private static Point middle(Point a, Point b) {
    return new Point(a.x() / 2 + b.x() / 2, a.y() / 2 + b.y() / 2);
  }

  /** {@return the centre C} */
  public Point center() {
    return new Point(centerX, centerY);
  }

  /** {@return P, the point at the angle of 0 radians} */
  public Point p() {
    return new Point(startX, startY);
  }

  /** {@return Q, the point at the angle of π/2 radians} */
  public Point q() {
    return new Point(quarterX, quarterY);
  }

  /**
   * {@return the point C + (P − C) cos θ + (Q − C) sin θ}
   *
   * @param angle θ, in radians from P toward Q
   */
  public Point pointAt(double angle) {
    return turn(angle).p();
  }

  /** {@return the larger radius: the greatest distance from the centre} */
  public double majorRadius() {
    return major;
  }

  /** {@return the smaller radius, which is 0 for a flat ellipse} */
  public double minorRadius() {

    return major == 0 ? 0 : Math.min(major, Math.abs(px / major * qy - py / major * qx));
  }

  /**
   * {@return radians from the x axis to the major axis, toward the y axis, in (−π/2, π/2]} A circle
   * gives 0.
   */
  public double rotation() {
    if (majorRadius() - minorRadius() <= 4 * Math.ulp(majorRadius())) {
      return 0;
    }
    double angle = (Math.atan2(py - qx, px + qy) + Math.atan2(py + qx, px - qy)) / 2;
    if (angle > Math.PI / 2) {
      return angle - Math.PI;
    }
    return angle <= -Math.PI / 2 ? angle + Math.PI : angle;
  }

  /**
   * {@return the same curve, with P and Q moved along it together}
   *
   * @param angle radians from P toward Q
   */
  public Ellipse turn(double angle) {
    if (Doubles.finite(angle, "angle") == 0) {
      return this;
    }
    double sin = Math.sin(angle);
    double cos = Math.cos(angle);
    double halfSin = Math.sin(angle / 2);
    double versine = 2 * halfSin * halfSin;
    return new Ellipse(
        centerX,
        centerY,
        startX + (qx * sin - px * versine),
        startY + (qy * sin - py * versine),
        px * cos + qx * sin,
        py * cos + qy * sin,
        qx * cos - px * sin,
        qy * cos - py * sin);
  }

  /**
   * {@return the ellipse through the images of C, P and Q} Each angle names the image of the point
   * that it named before.
   *
   * @param transform any affine map, reflections and singular maps included
   */
  public Ellipse transform(Affine transform) {
    Point center = transform.apply(center());
    Point start = transform.apply(p());
    return new Ellipse(
        center.x(),
        center.y(),
        start.x(),
        start.y(),
        transform.a() * quarterX + transform.c() * quarterY + transform.e(),
        transform.b() * quarterX + transform.d() * quarterY + transform.f(),
        transform.a() * px + transform.c() * py,
        transform.b() * px + transform.d() * py,
        transform.a() * qx + transform.c() * qy,
        transform.b() * qx + transform.d() * qy);
  }

  /**
   * {@return a part of this ellipse}
   *
   * @param startAngle radians from P toward Q
   * @param sweepAngle finite radians in the same sense, of either sign; more than 2π counts as 2π
   */
  public Arc arc(double startAngle, double sweepAngle) {
    double sweep =
        Math.max(-2 * Math.PI, Math.min(2 * Math.PI, Doubles.finite(sweepAngle, "sweepAngle")));
    Ellipse frame = turn(startAngle);
    Ellipse end = Math.abs(sweep) == 2 * Math.PI ? frame : frame.turn(sweep);
    return new Arc(
        this, startAngle, startAngle + sweep, sweep, Math.tan(sweep / 4), frame.p(), end.p());
  }

  /**
   * {@return a distance that the cubic for any piece of this angle stays within}
   *
   * @param angle the piece's angle in radians, less than a whole turn
   */
  public double errorBound(double angle) {
    return majorRadius() * ErrorBound.onUnitCircle(angle);
  }

  /**
   * Draws the whole ellipse as one closed subpath, from P toward Q. The last cubic ends exactly on
   * P.
   *
   * @param sink receives a move, the cubics and a close
   * @param pieces the number of equal cubics, at least 2; 4 stray by 2.8e-4 of the larger radius at
   *     most, 5 by 7.2e-5, and 8 by 4.3e-6
   * @throws IllegalArgumentException if a point is beyond doubles; the sink then gets nothing
   */
  public void draw(PathSink sink, int pieces) {
    arc(0, 2 * Math.PI).draw(sink, pieces);
    sink.close();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ellipse that
        && center().equals(that.center())
        && p().equals(that.p())
        && q().equals(that.q());
  }

  @Override
  public int hashCode() {
    return Objects.hash(center(), p(), q());
  }

  @Override
  public String toString() {
    return "Ellipse[C=" + center() + ", P=" + p() + ", Q=" + q() + "]";
  }

  /** An angle at which the ellipse is at an end of its major axis. The others are π apart. */
  double tipAngle() {
    return (Math.atan2(py + qx, px - qy) - Math.atan2(py - qx, px + qy)) / 2;
  }
}
