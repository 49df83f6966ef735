package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Filter;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one filter that is understood: that of Illustrator's opacity masks, which floods its region
 * with white behind the content.
 */
final class WhiteFlood {
  private WhiteFlood() {}

  /** Whether a filter is that one. */
  static boolean isOne(Filter filter) {
    List<Node> steps =
        filter.node().children().stream()
            .filter(child -> child.element().name().startsWith("fe"))
            .toList();
    if (steps.size() != 2 || steps.stream().anyMatch(WhiteFlood::hasOwnRegionOrChanges)) {
      return false;
    }
    Node flood = steps.get(0);
    Element blend = steps.get(1).element();
    Value<Color> color = flood.style().get(Property.FLOOD_COLOR);
    boolean isWhite =
        color.doubt() == null
            && color.atRest().argb() == Color.WHITE.argb()
            && flood.style().get(Property.FLOOD_OPACITY).is(1.0);
    String behind = blend.attribute("in2");
    return flood.element().is("feFlood")
        && isWhite
        && blend.is("feBlend")
        && "SourceGraphic".equals(blend.attribute("in"))
        && (behind == null || behind.equals(flood.element().attribute("result")))
        && Objects.requireNonNullElse(blend.attribute("mode"), "normal").equals("normal");
  }

  private static boolean hasOwnRegionOrChanges(Node step) {
    return !step.children().isEmpty()
        || Stream.of("x", "y", "width", "height")
            .anyMatch(name -> step.element().indexOf(name) >= 0);
  }

  /** Adds the content of a node, as the filter shows it. */
  static void add(
      Painter painter,
      Node user,
      Filter filter,
      List<Item> content,
      Affine transform,
      List<Item> out) {
    Omissions omissions = painter.omissions;
    Bounds region = omissions.atRest(user, filter.region());
    Affine box = filter.isInBox() ? omissions.boxUnits(user) : Affine.IDENTITY;
    if (box == null || !Rectangles.hasArea(region)) {
      return;
    }
    Node blend = filter.node().children().get(filter.node().children().size() - 1);
    if (!painter.inherited(blend, "color-interpolation-filters").equals("srgb")
        && !isOpaque(content)) {
      omissions.doubt(user.element(), "its filter blends translucent colours in linear light");
    }
    Bounds area = Rectangles.under(box, region);
    List<Item> items = new ArrayList<>(content);
    items.add(
        0,
        Item.Graphic.filled(
            Area.of(omissions.origin(user.element()), area, transform),
            new Paint.Solid(Color.WHITE)));
    painter.clipped(user, items, area, transform).addTo(out);
  }

  private static boolean isOpaque(List<Item> items) {
    return items.stream()
        .allMatch(
            item ->
                item instanceof Item.Group group
                    ? group.opacity() == 1 && group.mask() == null && isOpaque(group.items())
                    : isOpaque(((Item.Graphic) item).fill())
                        && isOpaque(((Item.Graphic) item).stroke()));
  }

  private static boolean isOpaque(@Nullable Paint paint) {
    if (paint instanceof Paint.Shading shading) {
      return shading.stops().stream().allMatch(stop -> stop.color().alpha() == 1);
    }
    return paint == null || (paint instanceof Paint.Solid solid && solid.color().alpha() == 1);
  }
}
