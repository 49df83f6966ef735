package io.github.arcless.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.tree.Extent;
import io.github.arcless.value.PathData;
import io.github.arcless.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * An outline with its measures, the map into the picture, and the rule for its inside.
 *
 * @param isCrisp whether its edges are drawn without anti-aliasing
 * @param origin the area whose fill or stroke it was made from; null if it is the element's own
 */
public record Area(
    Element element,
    PathData data,
    Extent extent,
    Affine map,
    boolean evenOdd,
    boolean isCrisp,
    @Nullable Area origin) {
  /** A box that stands for an element. */
  public static Area of(Element element, Bounds box, Affine map) {
    PathData data = PathData.of(PathData.outline(box, Affine.IDENTITY));
    return new Area(element, data, Extent.of(data), map, false, false, null);
  }

  /** An area for the same element, with other path data that either fill rule fills alike. */
  public Area derived(PathData other, Affine otherMap) {
    return new Area(element, other, Extent.of(other), otherMap, false, isCrisp, original());
  }

  /** The element's own area. */
  public Area original() {
    return origin == null ? this : origin;
  }

  /** The same, with or without anti-aliasing. */
  public Area withCrispEdges(boolean crisp) {
    return new Area(element, data, extent, map, evenOdd, crisp, original());
  }
}
