package io.github.arcless.redraw.java2d;

import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import java.awt.Shape;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** The shapes of clips. Each is built once, however many groups share it. */
final class ClipShapes {
  private final IdentityHashMap<Clip, Shape> shapes = new IdentityHashMap<>();

  Shape of(Clip clip) {
    return shapes.computeIfAbsent(clip, key -> union(key.parts()));
  }

  private static Shape union(List<Clip.Part> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? new Area() : Java2DValues.shape(parts.get(0).area());
    }
    // Adding the parts one by one would take quadratic time.
    Area union = new Area(union(parts.subList(0, parts.size() / 2)));
    union.add(new Area(union(parts.subList(parts.size() / 2, parts.size()))));
    return union;
  }

  /** Some items, in which neighbours that only have the same clips are one group. */
  static List<Item> merged(List<Item> items) {
    List<Item> out = new ArrayList<>();
    for (int from = 0, to; from < items.size(); from = to) {
      to = from + 1;
      if (!(items.get(from) instanceof Item.Group first)) {
        out.add(items.get(from));
        continue;
      }
      List<Item> content = new ArrayList<>(first.items());
      for (;
          to < items.size() && items.get(to) instanceof Item.Group next && areAlike(first, next);
          to++) {
        content.addAll(next.items());
      }
      out.add(first.with(content, first.clips(), null));
    }
    return out;
  }

  @SuppressWarnings("ReferenceEquality") // Users of one clip share it.
  private static boolean areAlike(Item.Group first, Item.Group next) {
    return first.opacity() == 1
        && next.opacity() == 1
        && first.clips().size() == next.clips().size()
        && IntStream.range(0, first.clips().size())
            .allMatch(i -> first.clips().get(i) == next.clips().get(i));
  }
}
