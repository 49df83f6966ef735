package io.github.arcless.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.value.Extent;
import io.github.arcless.value.PathData;
import io.github.arcless.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * A path with the map into the picture, and the rule for its inside.
 *
 * @param isCrisp whether its edges are drawn without anti-aliasing
 * @param origin the area whose fill or stroke it was made from; null if it is the element's own
 */
public record Area(
    Element element,
    PathData data,
    Affine map,
    boolean evenOdd,
    boolean isCrisp,
    @Nullable Area origin) {
  /** A box that stands for an element. */
  public static Area of(Element element, Bounds box, Affine map) {
    return new Area(element, PathData.of(box, Affine.IDENTITY), map, false, false, null);
  }

  /** The measures of its path, before the map. */
  public Extent extent() {
    return data.extent();
  }

  /** An area for the same element, with other path data that either fill rule fills alike. */
  public Area derived(PathData other, Affine otherMap) {
    return new Area(element, other, otherMap, false, isCrisp, original());
  }

  /** The element's own area. */
  public Area original() {
    return origin == null ? this : origin;
  }

  /** The same, with or without anti-aliasing. */
  public Area withCrispEdges(boolean crisp) {
    return new Area(element, data, map, evenOdd, crisp, original());
  }
}
