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
      Node context = scope.context();
      Scope outer = scope.contextScope();
      boolean isNested = context instanceof Shape && outer != null && outer.context() != null;
      omissions.doubt(
          user.element(),
          isNested
                  && context != null
                  && Property.PAINTS.stream()
                      .anyMatch(own -> context.style().get(own).atRest() instanceof Paint.Server)
              ? "renderers disagree about the place of a gradient that a marker takes through a use"
              : null);
      return context == null
          ? null
          : of(
              context,
              paint == Paint.Keyword.CONTEXT_FILL ? Property.FILL : Property.STROKE,
              Objects.requireNonNull(outer));
    }
    PaintServer server =
        paint instanceof Paint.Server named
                && omissions.resource(user, named.url()) instanceof PaintServer found
            ? found
            : null;
    Affine box =
        server == null
            ? null
            : server.inBox() || (server instanceof Pattern pattern && pattern.contentInBox())
                ? omissions.boxUnits(user)
                : Affine.IDENTITY;
    if (server != null) {
      omissions.doubt(user.element(), server.doubt());
    } else if (paint instanceof Paint.Server named) {
      omissions.checkFallback(user, named);
    }
    if (server instanceof Gradient gradient && box != null) {
      return shading(
          user, gradient, gradient.transform().then(box).then(scope.map()), scope.isWhite());
    }
    if (server instanceof Pattern pattern
        && box != null
        && Rectangles.hasArea(pattern.tile())
        && !pattern.content().children().isEmpty()) {
      return tiles(user, pattern, box, scope);
    }

    return (paint instanceof Paint.Server named ? named.fallback() : paint)
            instanceof Paint.Solid solid
        ? solid(
            solid.color().isCurrent() ? omissions.atRest(user, Property.COLOR) : solid.color(),
            scope.isWhite())
        : null;
  }

  private static Ink solid(Color color, boolean isWhite) {
    return new Ink.Solid(isWhite ? new Color(0xffffff, color.alpha()) : color);
  }

  private @Nullable Ink shading(Node user, Gradient gradient, Affine map, boolean isWhite) {
    Stops stops = omissions.atRest(user, gradient.stops());
    if (stops.list().isEmpty() || !Omissions.showsAnything(map)) {
      return null;
    }
    boolean isPoint =
        gradient.isRadial()
            ? gradient.get("r") <= 0
            : gradient.get("x1") == gradient.get("x2") && gradient.get("y1") == gradient.get("y2");
    return isPoint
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
    ViewBox viewBox = pattern.viewBox();
    Affine content =
        viewBox != null
            ? viewBox.into(tile.width(), tile.height())
            : pattern.contentInBox() ? Affine.scaling(box.a(), box.d()) : Affine.IDENTITY;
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
}
