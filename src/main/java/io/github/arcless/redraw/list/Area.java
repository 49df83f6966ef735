package io.github.arcless.redraw.list;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.plane.curve.Extent;
import io.github.arcless.plane.curve.PathGeometry;
import org.jspecify.annotations.Nullable;

/**
 * A path with the transform into the picture, and the rule for its inside.
 *
 * @param isCrisp whether its edges are drawn without anti-aliasing
 * @param isFitted whether its path has the curves and the digits of the result already
 * @param source the area whose fill or stroke it was made from; null if it is the element's own
 */
public record Area(
    Origin origin,
    PathGeometry path,
    Affine transform,
    boolean evenOdd,
    boolean isCrisp,
    boolean isFitted,
    @Nullable Area source) {
  /** The path of an element. */
  public static Area of(
      Origin origin, PathGeometry path, Affine transform, boolean evenOdd, boolean isCrisp) {
    return new Area(origin, path, transform, evenOdd, isCrisp, false, null);
  }

  /** A box that stands for an element. */
  public static Area of(Origin origin, Bounds box, Affine transform) {
    Bounds tidy =
        new Bounds(tidy(box.minX()), tidy(box.minY()), tidy(box.maxX()), tidy(box.maxY()));
    return of(origin, PathGeometry.of(tidy), transform, false, false);
  }

  private static double tidy(double computed) {
    return Numbers.decimal(computed).doubleValue();
  }

  /** The measures of its path, before the transform. */
  public Extent extent() {
    return path.extent();
  }

  /** An area for the same element, with a fitted path that either fill rule fills alike. */
  public Area derived(PathGeometry fitted, Affine otherTransform) {
    return new Area(origin, fitted, otherTransform, false, isCrisp, true, original());
  }

  /** A copy with another fill rule. */
  public Area withEvenOdd(boolean isEvenOdd) {
    return new Area(origin, path, transform, isEvenOdd, isCrisp, isFitted, original());
  }

  /** The element's own area. */
  public Area original() {
    return source == null ? this : source;
  }

  /** A copy with or without anti-aliasing. */
  public Area withCrispEdges(boolean crisp) {
    return new Area(origin, path, transform, evenOdd, crisp, isFitted, original());
  }
}
