package io.github.arcless.geometry;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The transform (x, y) → (ax + cy + e, bx + dy + f), as SVG's {@code matrix(a b c d e f)}. It may
 * reflect or be singular.
 *
 * @param a the x of the image of the x axis' unit vector
 * @param b the y of that image
 * @param c the x of the image of the y axis' unit vector
 * @param d the y of that image
 * @param e the x of the origin's image
 * @param f the y of the origin's image
 */
public record Affine(double a, double b, double c, double d, double e, double f) {
  /** The transform that moves nothing. */
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  /**
   * Makes a transform from finite entries. A negative zero becomes zero.
   *
   * @param a the factor of x in the new x
   * @param b the factor of x in the new y
   * @param c the factor of y in the new x
   * @param d the factor of y in the new y
   * @param e the shift in x
   * @param f the shift in y
   */
  public Affine {
    a = Doubles.finite(a, "a") + 0.0;
    b = Doubles.finite(b, "b") + 0.0;
    c = Doubles.finite(c, "c") + 0.0;
    d = Doubles.finite(d, "d") + 0.0;
    e = Doubles.finite(e, "e") + 0.0;
    f = Doubles.finite(f, "f") + 0.0;
  }

  /**
   * {@return the transform that shifts every point}
   *
   * @param x the shift along the x axis
   * @param y the shift along the y axis
   */
  public static Affine translation(double x, double y) {
    return new Affine(1, 0, 0, 1, x, y);
  }

  /**
   * {@return the transform that scales about the origin}
   *
   * @param x the factor along the x axis; a negative one reflects
   * @param y the factor along the y axis; a negative one reflects
   */
  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /**
   * {@return the transform that rotates about the origin}
   *
   * @param angle radians, from the x axis toward the y axis
   */
  public static Affine rotation(double angle) {
    double cos = Math.cos(Doubles.finite(angle, "angle"));
    double sin = Math.sin(angle);
    return new Affine(cos, sin, -sin, cos, 0, 0);
  }

  /**
   * {@return the transform that applies this one first}
   *
   * @param next the transform applied second
   */
  public Affine then(Affine next) {
    return new Affine(
        next.a * a + next.c * b,
        next.b * a + next.d * b,
        next.a * c + next.c * d,
        next.b * c + next.d * d,
        next.a * e + next.c * f + next.e,
        next.b * e + next.d * f + next.f);
  }

  /**
   * {@return the image of a point}
   *
   * @param point the point to map
   */
  public Point apply(Point point) {
    return new Point(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
  }

  /** {@return the largest factor by which this transform stretches any distance} */
  public double largestScale() {
    return Doubles.largestStretch(a, b, c, d);
  }

  /** {@return the factor by which this transform scales areas; it is negative for a reflection} */
  public double determinant() {
    // Kahan's form takes back the round-off of one product, so near cancellation keeps its digits.
    double cross = b * c;
    return Double.isInfinite(cross)
        ? a * d - cross
        : Math.fma(a, d, -cross) + Math.fma(-b, c, cross);
  }

  /**
   * {@return the transform that undoes this one; empty if this is singular, or that is beyond
   * doubles}
   */
  public Optional<Affine> inverse() {
    // Each column is scaled by a power of two, exactly, so that the determinant stays in range.
    int x = -Math.getExponent(Math.max(Math.abs(a), Math.abs(b)));
    int y = -Math.getExponent(Math.max(Math.abs(c), Math.abs(d)));
    Affine unit =
        new Affine(Math.scalb(a, x), Math.scalb(b, x), Math.scalb(c, y), Math.scalb(d, y), 0, 0);
    double area = unit.determinant();
    double ia = Math.scalb(unit.d / area, x);
    double ib = Math.scalb(-unit.b / area, y);
    double ic = Math.scalb(-unit.c / area, x);
    double id = Math.scalb(unit.a / area, y);
    double shiftX = -(ia * e + ic * f);
    double shiftY = -(ib * e + id * f);
    return Double.isFinite(shiftX) && Double.isFinite(shiftY)
        ? Optional.of(new Affine(ia, ib, ic, id, shiftX, shiftY))
        : Optional.empty();
  }

  // By hand, because the JDK takes tens of milliseconds to generate a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine that
        && a == that.a
        && b == that.b
        && c == that.c
        && d == that.d
        && e == that.e
        && f == that.f;
  }

  @Override
  public int hashCode() {
    return Objects.hash(a, b, c, d, e, f);
  }
}
