package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.Point;
import java.util.Arrays;

/**
 * An arc from P toward Q. Its points are summed from its start, so a huge radius costs no digits.
 *
 * @param p the vector from C to P, which is the start
 * @param q the vector from C to Q
 * @param sweep in radians, above 0
 */
public record EllipticArc(Vector start, Vector p, Vector q, double sweep) implements Primitive {
  /** Radii that differ by less than this share are one, but for round-off. */
  private static final double EVEN = 1e-10;

  /** An arc that was found from the origin, moved to a start. */
  public static EllipticArc of(Vector start, Arc arc) {
    Point center = arc.ellipse().center();
    Point q = arc.tangentAt(0);
    return new EllipticArc(
        start, new Vector(-center.x(), -center.y()), new Vector(q.x(), q.y()), arc.sweepAngle());
  }

  /** This arc, moved to start at the origin. */
  public Arc fromOrigin() {
    return Ellipse.fromRadii(new Point(0, 0), 1, 1, 0)
        .transform(new Affine(p.x(), p.y(), q.x(), q.y(), -p.x(), -p.y()))
        .arc(0, sweep);
  }

  /** Whether its ellipse is a circle. */
  public boolean isCircular() {
    double square = p.dot(p);
    return Math.abs(square - q.dot(q)) + Math.abs(p.dot(q)) <= EVEN * square;
  }

  /** Its ellipse's point at any multiple of its sweep. */
  @Override
  public Vector at(double t) {
    double halfSin = Math.sin(sweep * t / 2);
    double sin = 2 * halfSin * Math.cos(sweep * t / 2);
    double versine = 2 * halfSin * halfSin;
    return new Vector(
        start.x() + (q.x() * sin - p.x() * versine), start.y() + (q.y() * sin - p.y() * versine));
  }

  /** The angle, from 0 to 2π, of the ray from the centre through a point. */
  public double angleOf(Vector point) {
    Vector offset = point.minus(start);
    double area = p.cross(q);
    double angle = Math.atan2(p.cross(offset) / area, 1 + offset.cross(q) / area);
    return angle < 0 ? angle + 2 * Math.PI : angle;
  }

  private Vector radius(double angle) {
    return angle == 0 ? p : p.times(Math.cos(angle)).plus(q, Math.sin(angle));
  }

  private Vector tangent(double angle) {
    return angle == 0 ? q : q.times(Math.cos(angle)).plus(p, -Math.sin(angle));
  }

  @Override
  public Vector velocity(double t) {
    return tangent(sweep * t).times(sweep);
  }

  @Override
  public Vector acceleration(double t) {
    return radius(sweep * t).times(-sweep * sweep);
  }

  /** The larger radius. */
  private double major() {
    return (new Vector(p.x() + q.y(), p.y() - q.x()).length()
            + new Vector(p.x() - q.y(), p.y() + q.x()).length())
        / 2;
  }

  @Override
  public double sag(double from, double to) {
    double angle = sweep * (to - from);
    return major() * angle * angle / 8;
  }

  /** The parameters between 0 and 1 at which it passes an end of its major axis, in order. */
  public double[] tips() {
    double tip = Math.atan2(2 * p.dot(q), p.dot(p) - q.dot(q)) / 2;
    double first = tip > 0 ? tip : tip + Math.PI;
    double[] both = {first / sweep, (first + Math.PI) / sweep};
    return inside(both);
  }

  /** The parameters between 0 and 1 at which x or y turns back, in order. */
  public double[] extremes() {
    double[] all = new double[4];
    double[] angles = {Math.atan2(q.x(), p.x()), Math.atan2(q.y(), p.y())};
    for (int axis = 0; axis < 2; axis++) {
      double first = angles[axis] > 0 ? angles[axis] : angles[axis] + Math.PI;
      all[2 * axis] = first / sweep;
      all[2 * axis + 1] = (first + Math.PI) / sweep;
    }
    Arrays.sort(all);
    return inside(all);
  }

  /** Those of some rising parameters that come before the end. */
  private static double[] inside(double[] parameters) {
    int count = 0;
    while (count < parameters.length && parameters[count] < 1) {
      count++;
    }
    return Arrays.copyOf(parameters, count);
  }

  @Override
  public double lensArea() {
    return (sweep - Math.sin(sweep)) * p.cross(q) / 2;
  }

  @Override
  public EllipticArc part(double from, double to) {
    return new EllipticArc(
        at(from),
        radius(sweep * from),
        tangent(sweep * from).times(to < from ? -1 : 1),
        sweep * Math.abs(to - from));
  }

  @Override
  public EllipticArc under(Affine transform) {
    return new EllipticArc(
        start.under(transform), p.turnedBy(transform), q.turnedBy(transform), sweep);
  }
}
