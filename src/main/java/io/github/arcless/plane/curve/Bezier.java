package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import java.util.Arrays;

/** A cubic Bézier curve. */
public record Bezier(Vector p0, Vector p1, Vector p2, Vector p3) implements Primitive {
  /** The cubic that is equal to a quadratic. */
  public static Bezier ofQuadratic(Vector start, Vector control, Vector end) {
    return new Bezier(start, start.toward(control, 2.0 / 3), end.toward(control, 2.0 / 3), end);
  }

  @Override
  public Vector at(double t) {
    double s = 1 - t;
    double a = s * s * s;
    double b = 3 * s * s * t;
    double c = 3 * s * t * t;
    double d = t * t * t;
    return new Vector(
        a * p0.x() + b * p1.x() + c * p2.x() + d * p3.x(),
        a * p0.y() + b * p1.y() + c * p2.y() + d * p3.y());
  }

  @Override
  public Vector velocity(double t) {
    return legs(3 * (1 - t) * (1 - t), 6 * (1 - t) * t, 3 * t * t);
  }

  @Override
  public Vector acceleration(double t) {
    return legs(6 * (t - 1), 6 * (1 - 2 * t), 6 * t);
  }

  /** From the legs themselves, since the derivatives of a nearly straight curve cancel to noise. */
  @Override
  public double bend(double t) {
    Vector first = p1.minus(p0);
    Vector second = p2.minus(p1);
    Vector third = p3.minus(p2);
    return 18
        * ((1 - t) * ((1 - t) * first.cross(second) + t * first.cross(third))
            + t * t * second.cross(third));
  }

  /** A weighted sum of the three legs, in which a leg of no length is exactly nothing. */
  private Vector legs(double a, double b, double c) {
    return new Vector(
        a * (p1.x() - p0.x()) + b * (p2.x() - p1.x()) + c * (p3.x() - p2.x()),
        a * (p1.y() - p0.y()) + b * (p2.y() - p1.y()) + c * (p3.y() - p2.y()));
  }

  /** Where it stands still, the next derivative tells where it goes or came from. */
  @Override
  public Vector direction(double t) {
    Vector ahead = velocity(t);
    if (ahead.dot(ahead) == 0) {
      ahead = acceleration(t).times(t < 1 ? 1 : -1);
    }
    return (ahead.dot(ahead) == 0 ? p3.minus(p0) : ahead).unit();
  }

  @Override
  public double sag(double from, double to) {
    return Math.max(acceleration(from).length(), acceleration(to).length())
        * (to - from)
        * (to - from)
        / 8;
  }

  @Override
  public Bounds box() {
    return new Bounds(
        Math.min(Math.min(p0.x(), p1.x()), Math.min(p2.x(), p3.x())),
        Math.min(Math.min(p0.y(), p1.y()), Math.min(p2.y(), p3.y())),
        Math.max(Math.max(p0.x(), p1.x()), Math.max(p2.x(), p3.x())),
        Math.max(Math.max(p0.y(), p1.y()), Math.max(p2.y(), p3.y())));
  }

  @Override
  public double lensArea() {
    return new Piece(p0, p1, p2, p3).area(p0) / 2;
  }

  @Override
  public Bezier part(double from, double to) {
    return new Bezier(blossom(from, from), blossom(from, to), blossom(to, from), blossom(to, to));
  }

  /** De Casteljau's construction at one half, for the control points of a curve of any degree. */
  static Vector[][] halves(Vector[] points) {
    Vector[] first = new Vector[points.length];
    Vector[] second = points.clone();
    for (int level = 0; level < points.length; level++) {
      first[level] = second[0];
      for (int i = 0; i < points.length - 1 - level; i++) {
        second[i] = second[i].toward(second[i + 1], 0.5);
      }
    }
    return new Vector[][] {first, second};
  }

  /** De Casteljau's construction, twice at one parameter and once at another. */
  private Vector blossom(double twice, double once) {
    Vector middle = p1.toward(p2, twice);
    return p0.toward(p1, twice)
        .toward(middle, twice)
        .toward(middle.toward(p2.toward(p3, twice), twice), once);
  }

  @Override
  public Bezier under(Affine transform) {
    return new Bezier(
        p0.under(transform), p1.under(transform), p2.under(transform), p3.under(transform));
  }

  /**
   * The parameters between 0 and 1 at which x or y turns back, in order. Any cusp is among them.
   */
  public double[] extremes() {
    double[] found = new double[4];
    int count = 0;
    Vector a = legs(1, -2, 1);
    Vector b = legs(-1, 1, 0);
    Vector c = legs(1, 0, 0);
    for (double[] terms : new double[][] {{a.x(), b.x(), c.x()}, {a.y(), b.y(), c.y()}}) {
      // The roots of at² + 2bt + c, in the form that does not cancel.
      double q =
          -(terms[1]
              + Math.copySign(Math.sqrt(terms[1] * terms[1] - terms[0] * terms[2]), terms[1]));
      for (double t : new double[] {q / terms[0], terms[2] / q}) {
        if (t > 0 && t < 1) {
          found[count++] = t;
        }
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }
}
