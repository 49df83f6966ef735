package io.github.arcless.geometry;

/**
 * Receives an outline as moves, lines and curves, in absolute coordinates.
 *
 * <p>Arcless starts every subpath with {@link #moveTo}, also after {@link #close}, and passes only
 * finite numbers.
 */
public interface PathSink {
  /**
   * Starts a subpath.
   *
   * @param x the x of its first point
   * @param y the y of its first point
   */
  void moveTo(double x, double y);

  /**
   * Draws a line from the current point. It may have no length.
   *
   * @param x the x of its end
   * @param y the y of its end
   */
  void lineTo(double x, double y);

  /**
   * Draws a cubic Bézier curve from the current point.
   *
   * @param x1 the x of the first control point
   * @param y1 the y of the first control point
   * @param x2 the x of the second control point
   * @param y2 the y of the second control point
   * @param x the x of its end
   * @param y the y of its end
   */
  void cubicTo(double x1, double y1, double x2, double y2, double x, double y);

  /**
   * Draws a quadratic Bézier curve from the current point. Arcless sends these only when it is
   * asked for quadratics, and a sink must then override it.
   *
   * @param x1 the x of the control point
   * @param y1 the y of the control point
   * @param x the x of its end
   * @param y the y of its end
   * @throws UnsupportedOperationException unless it is overridden, since the equal cubic depends on
   *     the current point, which an interface cannot keep
   */
  default void quadTo(double x1, double y1, double x, double y) {
    throw new UnsupportedOperationException(
        "this sink does not accept quadratic curves; override quadTo, or ask for cubics");
  }

  /** Joins the current point to the start of the subpath. */
  void close();
}
