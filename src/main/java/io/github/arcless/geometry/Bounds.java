package io.github.arcless.geometry;

/**
 * A rectangle with sides along the axes. It may have no width or no height.
 *
 * @param minX the x of its left side
 * @param minY the y of its top side, in SVG
 * @param maxX the x of its right side
 * @param maxY the y of its bottom side, in SVG
 */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  /**
   * Makes a rectangle from finite sides. A negative zero becomes zero.
   *
   * @param minX the least x
   * @param minY the least y
   * @param maxX the greatest x, not below {@code minX}
   * @param maxY the greatest y, not below {@code minY}
   */
  public Bounds {
    minX = Doubles.finite(minX, "minX") + 0.0;
    minY = Doubles.finite(minY, "minY") + 0.0;
    maxX = Doubles.finite(maxX, "maxX") + 0.0;
    maxY = Doubles.finite(maxY, "maxY") + 0.0;
    if (maxX < minX || maxY < minY) {
      throw new IllegalArgumentException("a maximum is below its minimum");
    }
  }

  /** {@return the extent along the x axis} */
  public double width() {
    return maxX - minX;
  }

  /** {@return the extent along the y axis} */
  public double height() {
    return maxY - minY;
  }

  /**
   * {@return the smallest rectangle that holds this one and a point}
   *
   * @param point the point to take in
   */
  public Bounds including(Point point) {
    return new Bounds(
        Math.min(minX, point.x()),
        Math.min(minY, point.y()),
        Math.max(maxX, point.x()),
        Math.max(maxY, point.y()));
  }
}
