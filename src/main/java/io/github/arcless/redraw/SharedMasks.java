package io.github.arcless.redraw;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets all users of one mask refer to one element. A mask's region usually follows each user's
 * bounding box, so the element gets a region that holds them all, and a user whose own region cuts
 * something off gets a clip for that.
 */
final class SharedMasks {
  private final IdentityHashMap<List<Item>, Bounds> regions = new IdentityHashMap<>();
  private final Set<List<Item>> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  private SharedMasks() {}

  static SharedMasks of(List<Item> items) {
    SharedMasks masks = new SharedMasks();
    masks.gather(items);
    return masks;
  }

  private void gather(List<Item> items) {
    if (!visited.add(items)) {
      return;
    }
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        gather(group.items());
        gather(group.mask());
      } else if (item instanceof Item.Graphic graphic) {
        gather(graphic.fill());
        gather(graphic.stroke());
      }
    }
  }

  private void gather(Item.@Nullable Masking mask) {
    if (mask != null) {
      regions.merge(mask.items(), mask.region(), Rectangles::union);
      gather(mask.items());
    }
  }

  private void gather(@Nullable Paint paint) {
    if (paint instanceof Paint.Tiling tiles) {
      gather(tiles.items());
    }
  }

  /** The region of the element that stands for a mask. */
  Bounds region(Item.Masking mask) {
    return Objects.requireNonNull(regions.get(mask.items()));
  }

  /** A group's clips, with one for its mask's region if the shared one does not do. */
  List<Clip> clips(Item.Group group) {
    Item.Masking mask = group.mask();
    if (mask == null || !mask.regionCuts() || mask.region().equals(region(mask))) {
      return group.clips();
    }
    List<Clip> all = new ArrayList<>(group.clips());
    all.add(Clip.of(Area.of(group.origin(), mask.region(), Affine.IDENTITY)));
    return all;
  }
}
