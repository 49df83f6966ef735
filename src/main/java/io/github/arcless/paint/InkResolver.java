package io.github.arcless.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Maps;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.style.Property;
import io.github.arcless.tree.Gradient;
import io.github.arcless.tree.Node;
import io.github.arcless.tree.PaintServer;
import io.github.arcless.tree.Pattern;
import io.github.arcless.tree.Shape;
import io.github.arcless.tree.Stops;
import io.github.arcless.value.Color;
import io.github.arcless.value.Paint;
import io.github.arcless.value.ViewBox;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves paints: colours, context paints, gradients and patterns. */
final class InkResolver {

  private final Painter painter;
  private final Omissions omissions;

  InkResolver(Painter painter, Omissions omissions) {

    this.painter = painter;
    this.omissions = omissions;
  }

  /** A shape's fill or stroke; null if it paints nothing. */
  @Nullable Ink of(Shape shape, Property<Paint> property, Property<Double> opacity, Scope scope) {
    Ink ink = of(shape, property, scope);
    return ink == null ? null : ink.faded(omissions.atRest(shape, opacity));
  }

  private @Nullable Ink of(Node user, Property<Paint> property, Scope scope) {
    Paint paint = omissions.atRest(user, property);
    if (paint.isContext()) {
      return ofContext(
          user, paint == Paint.Keyword.CONTEXT_FILL ? Property.FILL : Property.STROKE, scope);
    }
    return paint instanceof Paint.Server named
        ? ofServer(user, named, scope)
        : ofColor(user, paint, scope);
  }

  /** The paint of the {@code use} or the marked shape that draws a node. */
  private @Nullable Ink ofContext(Node user, Property<Paint> property, Scope scope) {
    Node context = scope.context();
    if (context == null) {
      return null;
    }
    Scope outer = Objects.requireNonNull(scope.contextScope());
    boolean isMarkerInUse = context instanceof Shape && outer.context() != null;
    if (isMarkerInUse && hasPaintServer(context)) {
      omissions.doubt(
          user.element(),
          "renderers disagree about the place of a gradient that a marker takes through a use");
    }
    return of(context, property, outer);
  }

  private static boolean hasPaintServer(Node node) {
    return Property.PAINTS.stream()
        .anyMatch(own -> node.style().get(own).atRest() instanceof Paint.Server);
  }

  /** A gradient or a pattern; or the fallback, if that is missing or has nothing to paint with. */
  private @Nullable Ink ofServer(Node user, Paint.Server paint, Scope scope) {
    if (!(omissions.resource(user, paint.url()) instanceof PaintServer server)) {
      omissions.checkFallback(user, paint);
      return ofColor(user, paint.fallback(), scope);
    }
    boolean needsBox = server.inBox() || (server instanceof Pattern tiled && tiled.contentInBox());
    Affine box = needsBox ? omissions.boxUnits(user) : Affine.IDENTITY;
    omissions.doubt(user.element(), server.doubt());
    if (box != null && server instanceof Gradient gradient) {
      return shading(
          user, gradient, gradient.transform().then(box).then(scope.map()), scope.isWhite());
    }
    if (box != null && server instanceof Pattern pattern && hasContent(pattern)) {
      return tiles(user, pattern, box, scope);
    }
    return ofColor(user, paint.fallback(), scope);
  }

  private static boolean hasContent(Pattern pattern) {
    return Rectangles.hasArea(pattern.tile()) && !pattern.content().children().isEmpty();
  }

  private @Nullable Ink ofColor(Node user, @Nullable Paint paint, Scope scope) {
    if (!(paint instanceof Paint.Solid solid)) {
      return null;
    }
    return solid(
        solid.color().isCurrent() ? omissions.atRest(user, Property.COLOR) : solid.color(),
        scope.isWhite());
  }

  private static Ink solid(Color color, boolean isWhite) {
    return new Ink.Solid(isWhite ? new Color(0xffffff, color.alpha()) : color);
  }

  private @Nullable Ink shading(Node user, Gradient gradient, Affine map, boolean isWhite) {
    Stops stops = omissions.atRest(user, gradient.stops());
    if (stops.list().isEmpty() || !Omissions.showsAnything(map)) {
      return null;
    }
    return gradient.geometry().isDegenerate()
        ? solid(stops.list().get(stops.list().size() - 1).color(), isWhite)
        : new Ink.Shading(gradient, map, 1, isWhite);
  }

  private @Nullable Ink tiles(Node user, Pattern pattern, Affine box, Scope scope) {
    Bounds tile = pattern.inBox() ? Rectangles.under(box, pattern.tile()) : pattern.tile();
    Affine map =
        Affine.translation(tile.minX(), tile.minY()).then(pattern.transform()).then(scope.map());
    if (!Omissions.showsAnything(map)) {
      return null;
    }
    // The tile is painted at the picture's scale, so that the accuracy means the same in it.
    double scale = Math.abs(map.largestScale() - 1) < 1e-9 ? 1 : map.largestScale();
    Affine content = contentMap(pattern, tile, box);
    List<Item> items =
        painter.content(
            user,
            pattern.content(),
            Scope.of(content.then(Affine.scaling(scale, scale)), scope.isWhite()));
    return items == null || items.isEmpty()
        ? null
        : new Ink.Tiles(
            scale * tile.width(),
            scale * tile.height(),
            items,
            Maps.tidy(Affine.scaling(1 / scale, 1 / scale).then(map)),
            1);
  }

  /** From the units of a pattern's content to those of its tile. */
  private static Affine contentMap(Pattern pattern, Bounds tile, Affine box) {
    ViewBox viewBox = pattern.viewBox();
    if (viewBox != null) {
      return viewBox.into(tile.width(), tile.height());
    }
    return pattern.contentInBox() ? Affine.scaling(box.a(), box.d()) : Affine.IDENTITY;
  }
}
