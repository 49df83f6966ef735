package io.github.arcless;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.value.Numbers;
import java.util.List;

/**
 * What a document paints, as {@link Arcless#drawDocument} gives it. It is immutable. {@link
 * Java2DPainter} paints it.
 *
 * <p>Lengths are in px of the picture, whose origin is its top left corner and whose y axis points
 * down. {@link Arcless#withTransform} maps the figures from there, and leaves the size alone.
 */
public final class Drawing {
  private final Point size;
  private final Bounds page;
  private final Affine transform;
  private final List<Figure> figures;

  Drawing(Point size, Bounds page, Affine transform, List<Figure> figures) {
    this.size = size;
    this.page = page;
    this.transform = transform;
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

  /** The part of the picture that shows: its size, or all of it if the document gives no size. */
  Bounds page() {
    return page;
  }

  /** The transform from the picture to the figures. */
  Affine transform() {
    return transform;
  }

  /** {@return its size and the number of its figures, for people to read} */
  @Override
  public String toString() {
    return "Drawing["
        + Numbers.text(width())
        + " x "
        + Numbers.text(height())
        + " px, "
        + figures.size()
        + (figures.size() == 1 ? " figure]" : " figures]");
  }
}
