package io.github.arcless.redraw.outline;

import io.github.arcless.model.value.Numbers;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.paint.Omissions;
import java.util.ArrayList;
import java.util.List;

/** Keeps the layers at the top of a picture, and no other groups, since plotters count those. */
final class TopLayers {
  private TopLayers() {}

  /** Some items, in which a translucent group at the top has handed its opacity to its content. */
  static List<Item> keep(List<Item> items, Omissions omissions) {
    if (!hasLayer(items)) {
      return items;
    }
    List<Item> out = new ArrayList<>();
    items.forEach(item -> add(item, 1, omissions, out));
    return out;
  }

  private static boolean hasLayer(List<Item> items) {
    return items.stream()
        .anyMatch(
            item ->
                item instanceof Item.Group group && (group.isLayer() || hasLayer(group.items())));
  }

  private static void add(Item item, double opacity, Omissions omissions, List<Item> out) {
    if (item instanceof Item.Graphic graphic) {
      new Item.Group(graphic.area().origin(), List.of(graphic), opacity, List.of(), null)
          .addTo(out);
      return;
    }
    Item.Group group = (Item.Group) item;
    double faded = Numbers.opacity(opacity * group.opacity());
    if (group.isLayer() || group.mask() != null) {
      out.add(
          new Item.Group(
              group.origin(), group.items(), faded, group.clips(), group.mask(), group.layer()));
      return;
    }
    if (group.items().size() > 1) {
      omissions.remark(
          group.origin(),
          "gives its opacity to each of its parts, which now show through each other, because a plotter would count its group as a layer; if its look matters, use --redraw fills");
    }
    group.items().forEach(part -> add(part, faded, omissions, out));
  }
}
