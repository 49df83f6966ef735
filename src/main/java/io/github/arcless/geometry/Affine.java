package io.github.arcless.geometry;

/**
 * The map (x, y) → (ax + cy + e, bx + dy + f), as SVG's {@code matrix(a b c d e f)}. It may reflect
 * or be singular.
 *
 * @param a the x of the image of the x axis' unit vector
 * @param b the y of that image
 * @param c the x of the image of the y axis' unit vector
 * @param d the y of that image
 * @param e the x of the origin's image
 * @param f the y of the origin's image
 */
public record Affine(double a, double b, double c, double d, double e, double f) {
  /** The map that moves nothing. */
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  /**
   * Makes a map from finite entries. A negative zero becomes zero.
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
   * {@return the map that shifts every point}
   *
   * @param x the shift along the x axis
   * @param y the shift along the y axis
   */
  public static Affine translation(double x, double y) {
    return new Affine(1, 0, 0, 1, x, y);
  }

  /**
   * {@return the map that scales about the origin}
   *
   * @param x the factor along the x axis; a negative one reflects
   * @param y the factor along the y axis; a negative one reflects
   */
  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /**
   * {@return the map that rotates about the origin}
   *
   * @param angle radians, from the x axis toward the y axis
   */
  public static Affine rotation(double angle) {
    double cos = Math.cos(Doubles.finite(angle, "angle"));
    double sin = Math.sin(angle);
    return new Affine(cos, sin, -sin, cos, 0, 0);
  }

  /**
   * {@return the map that applies this one first}
   *
   * @param next the map applied second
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

  /** {@return the largest factor by which this map stretches any distance} */
  public double largestScale() {
    return Doubles.largestStretch(a, b, c, d);
  }
}
