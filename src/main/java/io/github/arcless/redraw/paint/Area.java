package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.Extent;
import io.github.arcless.model.value.PathData;
import io.github.arcless.syntax.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * A path with the transform into the picture, and the rule for its inside.
 *
 * @param isCrisp whether its edges are drawn without anti-aliasing
 * @param origin the area whose fill or stroke it was made from; null if it is the element's own
 */
public record Area(
    Element element,
    PathData data,
    Affine transform,
    boolean evenOdd,
    boolean isCrisp,
    @Nullable Area origin) {
  /** A box that stands for an element. */
  public static Area of(Element element, Bounds box, Affine transform) {
    return new Area(element, PathData.of(box, Affine.IDENTITY), transform, false, false, null);
  }

  /** The measures of its path, before the transform. */
  public Extent extent() {
    return data.extent();
  }

  /** An area for the same element, with other path data that either fill rule fills alike. */
  public Area derived(PathData other, Affine otherTransform) {
    return new Area(element, other, otherTransform, false, isCrisp, original());
  }

  /** A copy with another fill rule. */
  public Area withEvenOdd(boolean isEvenOdd) {
    return new Area(element, data, transform, isEvenOdd, isCrisp, original());
  }

  /** The element's own area. */
  public Area original() {
    return origin == null ? this : origin;
  }

  /** A copy with or without anti-aliasing. */
  public Area withCrispEdges(boolean crisp) {
    return new Area(element, data, transform, evenOdd, crisp, original());
  }
}
