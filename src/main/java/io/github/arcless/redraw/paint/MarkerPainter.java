package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.Marker;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Vertices;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.redraw.list.Item;
import java.util.List;

/** Paints the markers of one shape. */
final class MarkerPainter {
  private final Painter painter;
  private final Omissions omissions;
  private final Shape shape;
  private final Scope scope;

  MarkerPainter(Painter painter, Shape shape, Scope scope) {
    this.painter = painter;
    this.omissions = painter.omissions;
    this.shape = shape;
    this.scope = scope;
  }

  /** Adds a marker for each vertex of the shape's path that has one. */
  void addAll(PathGeometry path, List<Item> out) {
    List<Vertices.Vertex> vertices = Vertices.of(path);
    double strokeWidth = strokeWidth();
    for (int i = 0; i < vertices.size(); i++) {
      Property<Url> property = property(i, vertices.size());
      if (omissions.resource(shape, omissions.atRest(shape, property)) instanceof Marker marker) {
        omissions.doubt(shape.element(), marker.doubt());
        Vertices.Vertex vertex = vertices.get(i);
        double scale = marker.scalesWithStroke() ? strokeWidth : 1;
        Affine place =
            Affine.scaling(scale, scale)
                .then(Affine.rotation(angle(marker, vertex, property == Property.MARKER_START)))
                .then(Affine.translation(vertex.point().x(), vertex.point().y()));
        add(marker, place, out);
      }
    }
  }

  /** The width of the shape's stroke, in its user units. */
  private double strokeWidth() {
    Stroke pen = omissions.atRest(shape, Stroke.of(shape));
    if (!pen.nonScaling()) {
      return pen.width();
    }
    return pen.width()
        * (Transforms.meanScale(painter.view) / Transforms.meanScale(scope.transform()));
  }

  private static Property<Url> property(int vertex, int vertices) {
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

  /** Adds one marker, given the transform from its area to the shape's user space. */
  private void add(Marker marker, Affine place, List<Item> out) {
    if (!Rectangles.hasArea(marker.area())) {
      if (!marker.clips()) {
        omissions.doubt(
            shape.element(), "renderers disagree about a marker that overflows a size of 0");
      }
      return;
    }
    Affine transform = Transforms.tidy(place.then(scope.transform()));
    if (!Omissions.showsAnything(transform)
        || !Omissions.showsAnything(marker.contentTransform())) {
      return;
    }
    Node node = marker.node();
    List<Item> items =
        painter.content(
            shape, node, scope.referredBy(shape, marker.contentTransform().then(place)));
    if (items == null || items.isEmpty()) {
      return;
    }
    if (marker.clips() && !holdsItsContent(marker)) {
      items = List.of(painter.clipped(node, items, marker.area(), transform));
    }
    double opacity = Numbers.opacity(omissions.atRest(node, Property.OPACITY));
    new Item.Group(omissions.origin(node.element()), items, opacity, List.of(), null).addTo(out);
  }

  private static boolean holdsItsContent(Marker marker) {
    Affine back = marker.contentTransform().inverse().orElse(null);
    return back == null
        || BoundingBox.painted(marker.node()).isWithin(Rectangles.under(back, marker.area()));
  }
}
