package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.PaintServer;
import io.github.arcless.model.tree.PatternServer;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves paints: colours, context paints, gradients and patterns. */
final class PaintResolver {
  private final Painter painter;
  private final Omissions omissions;

  /** The node that is painted, and the one whose bounding box counts for it. */
  private final Node painted;

  private final Node boxOwner;

  PaintResolver(Painter painter, Node painted, Node boxOwner) {
    this.painter = painter;
    this.omissions = painter.omissions;
    this.painted = painted;
    this.boxOwner = boxOwner;
  }

  /** A shape's fill or stroke; null if it paints nothing. */
  @Nullable Paint of(Property<PaintValue> property, Property<Double> opacity, Scope scope) {
    Paint paint = of(painted, property, scope);
    return paint == null ? null : paint.faded(omissions.atRest(painted, opacity));
  }

  private @Nullable Paint of(Node user, Property<PaintValue> property, Scope scope) {
    PaintValue paint = omissions.atRest(user, property);
    if (paint.isContext()) {
      return ofContext(
          user, paint == PaintValue.Keyword.CONTEXT_FILL ? Property.FILL : Property.STROKE, scope);
    }
    return paint instanceof PaintValue.Server named
        ? ofServer(user, named, scope)
        : ofColor(user, paint, scope);
  }

  /** The paint of the {@code use} or the marked shape that draws a node. */
  private @Nullable Paint ofContext(Node user, Property<PaintValue> property, Scope scope) {
    Node context = scope.context();
    if (context == null) {
      return null;
    }
    Scope outer = Objects.requireNonNull(scope.contextScope());
    boolean isMarkerInUse = context instanceof Shape && outer.context() != null;
    if (isMarkerInUse && hasPaintServer(context)) {
      omissions.doubt(
          user.element(),
          "renderers disagree about the position of a gradient that a marker gets through a use element");
    }
    return of(context, property, outer);
  }

  private static boolean hasPaintServer(Node node) {
    return Property.PAINTS.stream()
        .anyMatch(own -> node.style().get(own).atRest() instanceof PaintValue.Server);
  }

  /** A gradient or a pattern; or the fallback, if that is missing or has nothing to paint with. */
  private @Nullable Paint ofServer(Node user, PaintValue.Server paint, Scope scope) {
    if (!(omissions.resource(user, paint.url()) instanceof PaintServer server)) {
      omissions.checkFallback(user, paint);
      return ofColor(user, paint.fallback(), scope);
    }
    boolean needsBox =
        server.inBox() || (server instanceof PatternServer tiled && tiled.contentInBox());
    Node measured = user.equals(painted) ? boxOwner : user;
    Affine box = needsBox ? omissions.boxUnits(measured) : Affine.IDENTITY;
    omissions.doubt(user.element(), server.doubt());
    if (box != null && server instanceof GradientServer gradient) {
      return shading(
          user,
          gradient,
          gradient.transform().then(box).then(scope.transform()),
          scope.isAlphaOnly());
    }
    if (box != null && server instanceof PatternServer pattern && hasContent(pattern)) {
      return tiles(user, pattern, box, scope);
    }
    return ofColor(user, paint.fallback(), scope);
  }

  private static boolean hasContent(PatternServer pattern) {
    return Rectangles.hasArea(pattern.tile()) && !pattern.content().children().isEmpty();
  }

  private @Nullable Paint ofColor(Node user, @Nullable PaintValue paint, Scope scope) {
    if (!(paint instanceof PaintValue.Solid solid)) {
      return null;
    }
    return solid(
        solid.color().isCurrent() ? omissions.atRest(user, Property.COLOR) : solid.color(),
        scope.isAlphaOnly());
  }

  static Paint solid(Color color, boolean isAlphaOnly) {
    return new Paint.Solid(isAlphaOnly ? Color.WHITE.faded(color.alpha()) : color);
  }

  private @Nullable Paint shading(
      Node user, GradientServer gradient, Affine transform, boolean isAlphaOnly) {
    Stops stops = omissions.atRest(user, gradient.stops());
    if (stops.list().isEmpty() || !Omissions.showsAnything(transform)) {
      return null;
    }
    return gradient.geometry().isDegenerate()
        ? solid(stops.list().get(stops.list().size() - 1).color(), isAlphaOnly)
        : new Paint.Shading(
            new Paint.Ramp(gradient.geometry(), gradient.spread(), stops, gradient.isLinearRgb()),
            transform,
            1,
            isAlphaOnly);
  }

  private @Nullable Paint tiles(Node user, PatternServer pattern, Affine box, Scope scope) {
    Bounds tile = pattern.inBox() ? Rectangles.under(box, pattern.tile()) : pattern.tile();
    Affine transform =
        Affine.translation(tile.minX(), tile.minY())
            .then(pattern.transform())
            .then(scope.transform());
    if (!Omissions.showsAnything(transform)) {
      return null;
    }
    // The tile is painted at the picture's scale, so that the accuracy means the same in it.
    double scale = Math.abs(transform.largestScale() - 1) < 1e-9 ? 1 : transform.largestScale();
    Affine content = contentTransform(pattern, tile, box);
    List<Item> items =
        painter.content(
            user,
            pattern.content(),
            Scope.of(content.then(Affine.scaling(scale, scale)), scope.isAlphaOnly()));
    if (items == null || items.isEmpty()) {
      return null;
    }
    Affine unscaled = Transforms.tidy(Affine.scaling(1 / scale, 1 / scale).then(transform));
    return new Paint.Tiling(scale * tile.width(), scale * tile.height(), items, unscaled, 1, null);
  }

  /** From the units of a pattern's content to those of its tile. */
  private static Affine contentTransform(PatternServer pattern, Bounds tile, Affine box) {
    ViewBox viewBox = pattern.viewBox();
    if (viewBox != null) {
      return viewBox.into(tile.width(), tile.height());
    }
    return pattern.contentInBox() ? Affine.scaling(box.a(), box.d()) : Affine.IDENTITY;
  }
}
