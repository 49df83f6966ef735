package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Keywords.FillRule;
import io.github.arcless.model.value.Keywords.Part;
import io.github.arcless.model.value.Keywords.Visibility;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PathData;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints a shape: its fill, its stroke and its markers, in their order. */
final class ShapePainter {
  /** What it takes to hold a dash, of which each shape may inherit many. */
  private static final double DASH_BYTES = 32;

  private final Painter painter;
  private final Omissions omissions;

  /** A shape, or the element of a text whose style counts. */
  private final Node node;

  private final PaintResolver paints;
  private final Scope scope;

  /** Prepares for a node, given the one whose bounding box counts for its paints. */
  ShapePainter(Painter painter, Node node, Node boxOwner, Scope scope) {
    this.painter = painter;
    this.omissions = painter.omissions;
    this.node = node;
    this.paints = new PaintResolver(painter, node, boxOwner);
    this.scope = scope;
  }

  void addShape(List<Item> out) {
    Shape shape = (Shape) node;
    PathData data = omissions.atRest(shape, shape.outline(painter.settings.morphs()));
    if (omissions.atRest(shape, Property.VISIBILITY) == Visibility.VISIBLE) {
      add(area(shape, data), out);
    }
  }

  /** Paints an area with the node's fill and stroke. */
  void add(Area area, List<Item> out) {
    boolean draws = !area.path().isEmpty();
    boolean hasInside = draws && !node.element().is("line");
    Paint fill = hasInside ? paints.of(Property.FILL, Property.FILL_OPACITY, scope) : null;
    Paint stroke = draws ? paints.of(Property.STROKE, Property.STROKE_OPACITY, scope) : null;
    addInPaintOrder(area, fill, stroke, out);
  }

  private Area area(Shape shape, PathData data) {
    omissions.doubt(shape.element(), shape.radiusDoubt());
    boolean evenOdd = omissions.atRest(shape, Property.FILL_RULE) == FillRule.EVENODD;
    boolean isCrisp = omissions.atRest(shape, Property.SHAPE_RENDERING).isCrisp();
    if (data.hasBarePoint()) {
      omissions.remark(shape.element(), Numbers.BARE_POINT);
    }
    if (data.error() != null) {
      omissions.remark(
          shape.element(),
          "has malformed path data, which is drawn up to its error: "
              + data.error()
              + "; correct the path data to get the rest");
    }
    return Area.of(
        omissions.origin(shape.element()),
        painter.geometry(data, scope.transform()),
        scope.transform(),
        evenOdd,
        isCrisp);
  }

  /** A fill and a stroke make one graphic, if the stroke comes directly after the fill. */
  private void addInPaintOrder(
      Area area, @Nullable Paint fill, @Nullable Paint stroke, List<Item> out) {
    Stroke pen = stroke == null ? null : pen(area);
    Affine penTransform = pen != null && pen.nonScaling() ? painter.view : scope.transform();
    List<Part> order = omissions.atRest(node, Property.PAINT_ORDER);
    boolean hasMarkers =
        node instanceof Shape shape && shape.takesMarkers() && node.style().hasMarkers();
    int gap = order.indexOf(Part.STROKE) - order.indexOf(Part.FILL);
    boolean strokeFollowsFill = gap == 1 || (gap == 2 && !hasMarkers);
    boolean together = fill != null && pen != null && strokeFollowsFill;
    for (Part part : order) {
      if (part == Part.MARKERS && hasMarkers) {
        new MarkerPainter(painter, (Shape) node, scope).addAll(area.path(), out);
      } else if (part == Part.FILL && fill != null && !together) {
        out.add(new Item.Graphic(area, fill, null, null, penTransform));
      } else if (part == Part.STROKE && pen != null) {
        out.add(new Item.Graphic(area, together ? fill : null, stroke, pen, penTransform));
      }
    }
  }

  /** The geometry of the stroke; null if it has no width. */
  private @Nullable Stroke pen(Area area) {
    Stroke pen = omissions.atRest(node, Stroke.of(node));
    painter.limit.spend(DASH_BYTES * pen.dashes().size(), node.element());
    if (pen.pathLength() > 0 && area.extent().size() > 0) {
      pen = pen.along(area.path().length());
    }
    boolean followsWindow = !painter.root.hasFixedSize() || painter.root.stretchesWithWindow();
    if (pen.nonScaling() && followsWindow) {
      omissions.report(
          node.element(),
          "has a non-scaling stroke in a picture without a fixed size, and would keep only the width that it has at the size of the viewBox; give the svg a width and a height");
    }
    return pen.width() == 0 ? null : pen;
  }
}
