package io.github.arcless.plane.overlay;

import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a point is inside a region, as that point moves across the region's edges. A step
 * costs what it changes, and a query looks only at the layers that are there, so neither grows with
 * the number of layers.
 */
final class Coverage {
  /** The filled regions, by their numbers. */
  final List<Region.Filled> leaves = new ArrayList<>();

  private final List<Leaf> leafLayers = new ArrayList<>();

  /** A clip has one layer, however many regions it clips. */
  private final IdentityHashMap<Region, Layer> clips = new IdentityHashMap<>();

  private final Layer root;

  /** The number of the current query. A group's effect is worked out once for each. */
  private int query;

  /** The state of one region at the point. */
  private abstract static sealed class Layer {
    @Nullable Group parent;

    /** Its index among its parent's layers. */
    int rank;

    /** Whether it would hold the point, if it had no clips. */
    abstract boolean isPresent();
  }

  private static final class Leaf extends Layer {
    final Region.Filled region;
    final int number;
    int winding;

    Leaf(Region.Filled region, int number) {
      this.region = region;
      this.number = number;
    }

    @Override
    boolean isPresent() {
      return region.evenOdd() ? winding % 2 != 0 : winding != 0;
    }
  }

  private static final class Group extends Layer {
    final List<Layer> layers;
    final List<Layer> clips;

    /** For an isolated group, where its erasers reach below it. */
    final @Nullable Layer opaque;

    /** The ranks of the layers that are present, in order, and how many those are. */
    int[] present = new int[0];

    int presentCount;

    /** Its effect at the last query that asked for it. */
    Effect effect = Effect.NONE;

    int lastQuery;

    Group(List<Layer> layers, List<Layer> clips, @Nullable Layer opaque) {
      this.layers = layers;
      this.clips = clips;
      this.opaque = opaque;
    }

    @Override
    boolean isPresent() {
      return presentCount > 0;
    }

    /** Notes that a layer has come or gone. */
    void toggle(Layer layer) {
      int found = Arrays.binarySearch(present, 0, presentCount, layer.rank);
      if (found >= 0) {
        presentCount--;
        System.arraycopy(present, found + 1, present, found, presentCount - found);
        return;
      }
      if (presentCount == present.length) {
        present = Arrays.copyOf(present, 2 * presentCount + 1);
      }
      int place = -found - 1;
      System.arraycopy(present, place, present, place + 1, presentCount - place);
      present[place] = layer.rank;
      presentCount++;
    }
  }

  /** Starts outside of everything. */
  Coverage(Region region) {
    root = layerFor(region);
  }

  private Layer layerFor(Region region) {
    if (region instanceof Region.Filled filled) {
      Leaf leaf = new Leaf(filled, leaves.size());
      leaves.add(filled);
      leafLayers.add(leaf);
      return leaf;
    }
    Group group = groupFor(region);
    for (int rank = 0; rank < group.layers.size(); rank++) {
      group.layers.get(rank).parent = group;
      group.layers.get(rank).rank = rank;
    }
    return group;
  }

  private Group groupFor(Region region) {
    if (region instanceof Region.Within within) {
      Layer content = layerFor(within.content());
      List<Layer> own = new ArrayList<>();
      for (Region clip : within.clips()) {
        own.add(sharedLayerFor(clip));
      }
      return new Group(List.of(content), own, null);
    }
    if (region instanceof Region.Isolated isolated) {
      Layer content = layerFor(isolated.content());
      return new Group(List.of(content), List.of(), sharedLayerFor(isolated.opaque()));
    }
    List<Layer> layers = new ArrayList<>();
    for (Region layer : ((Region.Stack) region).layers()) {
      layers.add(layerFor(layer));
    }
    return new Group(layers, List.of(), null);
  }

  private Layer sharedLayerFor(Region clip) {
    Layer shared = clips.get(clip);
    if (shared == null) {
      shared = layerFor(clip);
      clips.put(clip, shared);
    }
    return shared;
  }

  /** Crosses an edge of a leaf, which changes its winding number by 1 or −1. */
  void cross(int number, int change) {
    Leaf leaf = leafLayers.get(number);
    boolean wasPresent = leaf.isPresent();
    leaf.winding += change;
    Layer layer = leaf;
    while (layer.parent != null && layer.isPresent() != wasPresent) {
      Group parent = layer.parent;
      wasPresent = parent.isPresent();
      parent.toggle(layer);
      layer = parent;
    }
  }

  /** Whether the point is inside the region. */
  boolean isInside() {
    query++;
    return effect(root) == Effect.PAINT;
  }

  private Effect effect(Layer layer) {
    if (!layer.isPresent()) {
      return Effect.NONE;
    }
    if (layer instanceof Leaf leaf) {
      return leaf.region.effect();
    }
    Group group = (Group) layer;
    if (group.lastQuery != query) {
      group.lastQuery = query;
      group.effect = isClippedAway(group) ? Effect.NONE : topmostEffect(group);
    }
    return group.effect;
  }

  private boolean isClippedAway(Group group) {
    for (Layer clip : group.clips) {
      if (effect(clip) != Effect.PAINT) {
        return true;
      }
    }
    return false;
  }

  private Effect topmostEffect(Group group) {
    Effect effect = Effect.NONE;
    for (int i = group.presentCount - 1; i >= 0 && effect == Effect.NONE; i--) {
      effect = effect(group.layers.get(group.present[i]));
    }
    boolean staysInGroup =
        effect == Effect.ERASE && group.opaque != null && effect(group.opaque) != Effect.PAINT;
    return staysInGroup ? Effect.NONE : effect;
  }

  /**
   * The numbers of the topmost leaves that hold the point within their clips, from the top down.
   */
  List<Integer> topmostLeaves(int most) {
    query++;
    List<Integer> found = new ArrayList<>();
    addLeaves(root, most, found);
    return found;
  }

  private void addLeaves(Layer layer, int most, List<Integer> found) {
    if (layer instanceof Leaf leaf && leaf.isPresent()) {
      found.add(leaf.number);
    } else if (layer instanceof Group group && group.isPresent() && !isClippedAway(group)) {
      for (int i = group.presentCount - 1; i >= 0 && found.size() < most; i--) {
        addLeaves(group.layers.get(group.present[i]), most, found);
      }
    }
  }
}
