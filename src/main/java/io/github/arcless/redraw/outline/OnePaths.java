package io.github.arcless.redraw.outline;

import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.redraw.paint.Omissions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Gives each shape one graphic for its fill and its stroke, so that a machine follows it once. */
final class OnePaths {
  private OnePaths() {}

  /** Some items, in which the fills and strokes that {@code paint-order} has parted are joined. */
  static List<Item> join(List<Item> items, Omissions omissions) {
    List<Item> out = new ArrayList<>(items.size());
    IdentityHashMap<Area, Integer> places = new IdentityHashMap<>();
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        out.add(group.with(join(group.items(), omissions), group.clips(), group.mask()));
        continue;
      }
      Item.Graphic graphic = (Item.Graphic) item;
      Integer place = places.putIfAbsent(graphic.area(), out.size());
      if (place == null) {
        out.add(graphic);
        continue;
      }
      out.set(place, joined((Item.Graphic) out.get(place), graphic));
      if (place < out.size() - 1) {
        omissions.remark(
            graphic.area().origin(),
            "has its markers between its fill and its stroke, and now has them over both, so that one path is enough; if its look matters, use --redraw fills");
      }
    }
    return out;
  }

  private static Item.Graphic joined(Item.Graphic first, Item.Graphic second) {
    boolean isStrokeFirst = first.stroke() != null;
    Item.Graphic stroked = isStrokeFirst ? first : second;
    Paint fill = isStrokeFirst ? second.fill() : first.fill();
    return new Item.Graphic(
        first.area(), fill, stroked.stroke(), stroked.pen(), stroked.penTransform(), isStrokeFirst);
  }
}
