package io.github.arcless;

import io.github.arcless.geometry.Point;
import java.util.List;

/**
 * What a document paints, as {@link Arcless#drawDocument} gives it. It is immutable.
 *
 * <p>Lengths are in px of the picture, whose origin is its top left corner and whose y axis points
 * down. {@link Arcless#withTransform} maps the figures from there, and leaves the size alone.
 */
public final class Drawing {
  private final Point size;
  private final List<Figure> figures;

  Drawing(Point size, List<Figure> figures) {
    this.size = size;
    this.figures = List.copyOf(figures);
  }

  /** {@return the picture's width: the root's, or else that of its viewBox, or else 300} */
  public double width() {
    return size.x();
  }

  /** {@return the picture's height: the root's, or else that of its viewBox, or else 150} */
  public double height() {
    return size.y();
  }

  /**
   * {@return the figures, each to be painted over those before it} They may reach past the size.
   */
  public List<Figure> figures() {
    return figures;
  }
}
