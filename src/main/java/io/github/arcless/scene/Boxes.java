package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.xml.Element;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounding boxes, in an element's own user units. A group's is made of its children's boxes under
 * their transforms, as browsers make it, which for a turned child is more than the child covers.
 */
public final class Boxes {
  private final boolean painted;
  private boolean turned;

  private Boxes(boolean painted) {
    this.painted = painted;
  }

  /**
   * The box that units of a bounding box refer to.
   *
   * @param hasTurnedParts whether baking the transforms inside the element would change it
   */
  public record ObjectBox(Bounds bounds, boolean hasTurnedParts) {
    /** The map from the unit square. */
    public Affine units() {
      return new Affine(bounds.width(), 0, 0, bounds.height(), bounds.minX(), bounds.minY());
    }
  }

  /** An element's box without strokes, which must have an area. */
  public static ObjectBox object(Style style, Viewport viewport) throws Unknown {
    Boxes boxes = new Boxes(false);
    Bounds bounds = boxes.own(style, viewport);
    if (bounds == null || bounds.width() == 0 || bounds.height() == 0) {
      throw new Unknown("its bounding box has no area");
    }
    return new ObjectBox(bounds, boxes.turned);
  }

  /** Whether all that is painted in a viewport is known to lie within it. */
  public static boolean contentFits(Style style, Frame.Opened opened) {
    try {
      Bounds bounds = new Boxes(true).children(style, opened.viewport());
      return bounds == null
          || Objects.equals(
              opened.area(), Extent.union(opened.area(), Extent.under(opened.known(), bounds)));
    } catch (Unknown e) {
      return false;
    }
  }

  /** Whether all that an element paints is known to lie in an area of its own units. */
  public static boolean fits(Style style, Viewport viewport, Bounds area) {
    try {
      return area.equals(Extent.union(area, new Boxes(true).own(style, viewport)));
    } catch (Unknown e) {
      return false;
    }
  }

  /** Whether a map takes every box to a box, with each corner to the same corner. */
  public static boolean keepsCorners(Affine map) {
    return map.b() == 0 && map.c() == 0 && map.a() > 0 && map.d() > 0;
  }

  /** Whether it takes every box to a box at all. */
  public static boolean keepsAxes(Affine map) {
    return (map.b() == 0 && map.c() == 0) || (map.a() == 0 && map.d() == 0);
  }

  private @Nullable Bounds own(Style style, Viewport viewport) throws Unknown {
    Element element = style.element();
    Unknown.when(
        painted && (!style.get("filter").isInitial("none") || style.hasMarkers()),
        "filters and markers may paint anywhere");
    String outline = Shapes.outline(style, viewport);
    if (outline != null) {
      Bounds bounds = Extent.of(outline, Affine.IDENTITY).bounds();
      if (bounds == null || !painted || Paint.of(style, "stroke").isNone()) {
        return bounds;
      }
      Unknown.when(Pen.isNonScaling(style), "its stroke is measured in px");
      double reach = Pen.of(style, viewport).reach();
      return new Bounds(
          bounds.minX() - reach,
          bounds.minY() - reach,
          bounds.maxX() + reach,
          bounds.maxY() + reach);
    }
    Element target = element.is("use") ? style.scene.links().target(element) : null;
    if (target != null && !style.scene.expansion().isCyclic(element)) {
      return placed(Instance.ofUsed(style, target), viewport, style.scene.frame(element));
    }
    Unknown.when(
        !element.is("g") && !element.is("a"),
        "the bounding box of " + element.localName() + " is not known");
    return children(style, viewport);
  }

  private @Nullable Bounds children(Style style, Viewport viewport) throws Unknown {
    Unknown.when(
        style.scene.links().isIncomplete(style.element()), "an entity adds to its bounding box");
    Bounds bounds = null;
    for (Element child = style.element().firstChild(); child != null; child = child.next()) {
      if (Roles.isGraphic(child)) {
        bounds = Extent.union(bounds, placed(Instance.ofChild(style, child), viewport, null));
      }
    }
    return bounds;
  }

  /** The box in the units around the element. */
  private @Nullable Bounds placed(Style style, Viewport viewport, @Nullable Frame use)
      throws Unknown {
    Element element = style.element();
    if ("none".equalsIgnoreCase(style.get("display").known())) {
      return null;
    }
    Unknown.when(
        !painted && Roles.isConditional(element), "its bounding box depends on the reader");
    Affine map = Transform.of(style, viewport).known();
    Bounds bounds;
    if (Roles.isViewport(element)) {
      Frame.Opened opened = style.scene.frame(element).open(viewport, use);
      map = opened.known().then(map);
      bounds = children(style, opened.viewport());
    } else {
      map = element.is("use") ? style.scene.frame(element).knownShift(viewport).then(map) : map;
      bounds = own(style, viewport);
    }
    turned |= !keepsAxes(map);
    Bounds placed = bounds == null ? null : Extent.under(map, bounds);
    Unknown.when(
        placed != null
            && Math.abs(placed.minX()) + Math.abs(placed.minY()) + placed.width() + placed.height()
                > Float.MAX_VALUE,
        "it reaches beyond 32-bit float range");
    return placed;
  }
}
