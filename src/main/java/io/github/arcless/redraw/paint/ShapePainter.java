package io.github.arcless.redraw.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.Marker;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Keywords.FillRule;
import io.github.arcless.model.value.Keywords.Part;
import io.github.arcless.model.value.Keywords.Visibility;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Url;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints a shape: its fill, its stroke and its markers, in their order. */
final class ShapePainter {
  /** What it takes to hold a dash, of which each shape may inherit many. */
  private static final double DASH_BYTES = 32;

  private final Viewport root;
  private final Painter painter;
  private final Omissions omissions;
  private final PaintResolver paints;
  private final Settings settings;
  private final Affine view;

  ShapePainter(
      Viewport root, Painter painter, Omissions omissions, Settings settings, Affine view) {
    this.root = root;
    this.painter = painter;
    this.omissions = omissions;
    this.paints = new PaintResolver(painter, omissions);
    this.settings = settings;
    this.view = view;
  }

  void paint(Shape shape, Scope scope, List<Item> out) {
    PathData data = omissions.atRest(shape, shape.outline(settings.morphs()));
    if (omissions.atRest(shape, Property.VISIBILITY) != Visibility.VISIBLE) {
      return;
    }
    omissions.doubt(shape.element(), shape.radiusDoubt());
    Area area =
        new Area(
            shape.element(),
            data,
            scope.transform(),
            omissions.atRest(shape, Property.FILL_RULE) == FillRule.EVENODD,
            omissions.atRest(shape, Property.SHAPE_RENDERING).isCrisp(),
            null);
    if (data.error() != null) {
      omissions.remark(
          shape.element(),
          "has malformed path data, which is drawn up to its error: "
              + data.error()
              + "; correct the path data to get the rest");
    }
    boolean draws = area.extent().bounds() != null;
    Paint fill =
        draws && !shape.element().is("line")
            ? paints.of(shape, Property.FILL, Property.FILL_OPACITY, scope)
            : null;
    Paint stroke = draws ? paints.of(shape, Property.STROKE, Property.STROKE_OPACITY, scope) : null;
    Stroke pen = stroke == null ? null : pen(shape, area);
    Affine penTransform = pen != null && pen.nonScaling() ? view : scope.transform();
    List<Part> order = omissions.atRest(shape, Property.PAINT_ORDER);
    boolean hasMarkers = shape.takesMarkers() && shape.style().hasMarkers();
    int gap = order.indexOf(Part.STROKE) - order.indexOf(Part.FILL);
    boolean strokeFollowsFill = gap == 1 || (gap == 2 && !hasMarkers);
    boolean together = fill != null && pen != null && strokeFollowsFill;
    for (Part part : order) {
      if (part == Part.MARKERS && hasMarkers) {
        addMarkers(shape, data, scope, out);
      } else if (part == Part.FILL && fill != null && !together) {
        out.add(new Item.Graphic(area, fill, null, null, penTransform));
      } else if (part == Part.STROKE && pen != null) {
        out.add(new Item.Graphic(area, together ? fill : null, stroke, pen, penTransform));
      }
    }
  }

  private @Nullable Stroke pen(Shape shape, Area area) {
    Stroke pen = omissions.atRest(shape, Stroke.of(shape));
    painter.limit.spend(DASH_BYTES * pen.dashes().size(), shape.element());
    if (pen.pathLength() > 0 && area.extent().size() > 0) {
      pen = pen.along(area.data().path().length());
    }
    if (pen.nonScaling() && (!root.hasFixedSize() || root.stretchesWithWindow())) {
      omissions.remark(
          shape.element(),
          "has a non-scaling stroke in a picture without a fixed size, so it gets the width that it has at the size of the viewBox; give the svg a width and a height to choose another");
    }
    return pen.width() == 0 ? null : pen;
  }

  private void addMarkers(Shape shape, PathData data, Scope scope, List<Item> out) {
    List<Vertices.Vertex> vertices = Vertices.of(data.path());
    Stroke pen = omissions.atRest(shape, Stroke.of(shape));
    double width =
        pen.width()
            * (pen.nonScaling()
                ? Transforms.meanScale(view) / Transforms.meanScale(scope.transform())
                : 1);
    for (int i = 0; i < vertices.size(); i++) {
      Property<Url> property = markerProperty(i, vertices.size());
      if (omissions.resource(shape, omissions.atRest(shape, property)) instanceof Marker marker) {
        omissions.doubt(shape.element(), marker.doubt());
        Vertices.Vertex vertex = vertices.get(i);
        double scale = marker.scalesWithStroke() ? width : 1;
        Affine place =
            Affine.scaling(scale, scale)
                .then(Affine.rotation(angle(marker, vertex, property == Property.MARKER_START)))
                .then(Affine.translation(vertex.point().x(), vertex.point().y()));
        addMarker(shape, marker, place, scope, out);
      }
    }
  }

  private static Property<Url> markerProperty(int vertex, int vertices) {
    if (vertex == vertices - 1) {
      return Property.MARKER_END;
    }
    return vertex == 0 ? Property.MARKER_START : Property.MARKER_MID;
  }

  private static double angle(Marker marker, Vertices.Vertex vertex, boolean isStart) {
    return switch (marker.orient()) {
      case FIXED -> Math.toRadians(marker.angle());
      case AUTO -> vertex.angle();
      case AUTO_START_REVERSE -> vertex.angle() + (isStart ? Math.PI : 0);
    };
  }

  private void addMarker(Shape shape, Marker marker, Affine place, Scope scope, List<Item> out) {
    Bounds area = marker.area();
    if (!Rectangles.hasArea(area) && !marker.clips()) {
      omissions.doubt(
          shape.element(), "renderers disagree about a marker that overflows a size of 0");
    }
    Affine transform = Transforms.tidy(place.then(scope.transform()));
    if (!Rectangles.hasArea(area)
        || !Omissions.showsAnything(transform)
        || !Omissions.showsAnything(marker.contentTransform())) {
      return;
    }
    List<Item> items =
        painter.content(
            shape, marker.node(), scope.referredBy(shape, marker.contentTransform().then(place)));
    if (items == null || items.isEmpty()) {
      return;
    }
    boolean fits = !marker.clips() || holdsItsContent(marker);
    new Item.Group(
            marker.node().element(),
            fits ? items : List.of(Painter.clipped(marker.node(), items, area, transform)),
            Numbers.opacity(omissions.atRest(marker.node(), Property.OPACITY)),
            List.of(),
            null)
        .addTo(out);
  }

  private static boolean holdsItsContent(Marker marker) {
    return marker
        .contentTransform()
        .inverse()
        .map(
            back ->
                BoundingBox.painted(marker.node()).isWithin(Rectangles.under(back, marker.area())))
        .orElse(true);
  }
}
