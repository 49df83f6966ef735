package io.github.arcless.geometry;

/**
 * A point in the plane, in the caller's units.
 *
 * @param x the finite distance to the right of the origin
 * @param y the finite distance along the y axis, which points down in SVG
 */
public record Point(double x, double y) {
  /**
   * Makes a point. A negative zero becomes zero, so that points at one place are equal.
   *
   * @param x the finite x coordinate
   * @param y the finite y coordinate
   */
  public Point {
    x = Doubles.finite(x, "x") + 0.0;
    y = Doubles.finite(y, "y") + 0.0;
  }
}
