package io.github.arcless.plane.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ink of a region at a point that wanders across its edges. A step costs what it changes, and a
 * question looks only at the layers that are there, so neither grows with the number of layers.
 */
final class Coverage {
  private static final int NOTHING = Region.CLEAR;

  /** The filled regions, by their numbers. */
  final List<Region.Filled> leaves = new ArrayList<>();

  private final List<Layer> leafNodes = new ArrayList<>();
  private final IdentityHashMap<Region, Layer> clips = new IdentityHashMap<>();
  private final Layer root;
  private int question;

  private static final class Layer {
    final Region region;
    final @Nullable Layer parent;

    /** Its index among its parent's layers. */
    final int rank;

    List<Layer> layers = List.of();
    List<Layer> clips = List.of();

    /** For an isolated group, where its erasers reach below it. */
    @Nullable Layer opaque;

    /** The layers that hold the point but for their clips, in order. */
    int[] present = new int[0];

    /** How many there are; for a leaf, its winding number. */
    int count;

    /** For a leaf, its number. */
    int leaf;

    int answered;
    int answer;

    Layer(Region region, @Nullable Layer parent, int rank) {
      this.region = region;
      this.parent = parent;
      this.rank = rank;
    }

    boolean isPresent() {
      return (region instanceof Region.Filled filled && filled.evenOdd() ? count & 1 : count) != 0;
    }
  }

  /** Starts outside of everything. */
  Coverage(Region region) {
    root = node(region, null, 0);
  }

  private Layer node(Region region, @Nullable Layer parent, int rank) {
    Layer node = new Layer(region, parent, rank);
    if (region instanceof Region.Filled filled) {
      node.leaf = leaves.size();
      leaves.add(filled);
      leafNodes.add(node);
    } else if (region instanceof Region.Stack stack) {
      node.layers = new ArrayList<>();
      for (Region layer : stack.layers()) {
        node.layers.add(node(layer, node, node.layers.size()));
      }
    } else if (region instanceof Region.Within within) {
      node.layers = List.of(node(within.content(), node, 0));
      node.clips = shared(within.clips());
    } else if (region instanceof Region.Isolated group) {
      node.layers = List.of(node(group.content(), node, 0));
      node.opaque = shared(List.of(group.opaque())).get(0);
    }
    return node;
  }

  private List<Layer> shared(List<Region> regions) {
    List<Layer> nodes = new ArrayList<>();
    for (Region region : regions) {
      Layer shared = clips.get(region);
      if (shared == null) {
        shared = node(region, null, 0);
        clips.put(region, shared);
      }
      nodes.add(shared);
    }
    return nodes;
  }

  /** Crosses an edge of a leaf, which changes its winding number by 1 or −1. */
  void cross(int leaf, int change) {
    Layer node = leafNodes.get(leaf);
    boolean was = node.isPresent();
    node.count += change;
    for (Layer parent = node.parent;
        parent != null && node.isPresent() != was;
        parent = node.parent) {
      was = parent.isPresent();
      toggle(parent, node.rank);
      node = parent;
    }
  }

  private static void toggle(Layer node, int rank) {
    int at = Arrays.binarySearch(node.present, 0, node.count, rank);
    if (at >= 0) {
      System.arraycopy(node.present, at + 1, node.present, at, --node.count - at);
      return;
    }
    if (node.count == node.present.length) {
      node.present = Arrays.copyOf(node.present, 2 * node.count + 1);
    }
    System.arraycopy(node.present, ~at, node.present, ~at + 1, node.count++ - ~at);
    node.present[~at] = rank;
  }

  /** The ink at the point; the eraser if there is none. */
  int ink() {
    question++;
    return Math.max(Region.ERASER, ink(root));
  }

  private int ink(Layer node) {
    if (!node.isPresent()) {
      return NOTHING;
    }
    if (node.region instanceof Region.Filled filled) {
      return filled.ink();
    }
    if (node.answered != question) {
      node.answered = question;
      node.answer = isClippedAway(node) ? NOTHING : topmostInk(node);
    }
    return node.answer;
  }

  private boolean isClippedAway(Layer node) {
    for (Layer clip : node.clips) {
      if (ink(clip) <= Region.ERASER) {
        return true;
      }
    }
    return false;
  }

  private int topmostInk(Layer node) {
    int ink = NOTHING;
    for (int i = node.count - 1; i >= 0 && ink == NOTHING; i--) {
      ink = ink(node.layers.get(node.present[i]));
    }
    boolean staysInGroup =
        ink == Region.ERASER && node.opaque != null && ink(node.opaque) <= Region.ERASER;
    return staysInGroup ? NOTHING : ink;
  }

  /**
   * The numbers of the topmost leaves that hold the point within their clips, from the top down.
   */
  List<Integer> topmostLeaves(int most) {
    question++;
    List<Integer> found = new ArrayList<>();
    addLeaves(root, most, found);
    return found;
  }

  private void addLeaves(Layer node, int most, List<Integer> found) {
    if (!node.isPresent() || isClippedAway(node)) {
      return;
    }
    if (node.region instanceof Region.Filled) {
      found.add(node.leaf);
      return;
    }
    for (int i = node.count - 1; i >= 0 && found.size() < most; i--) {
      addLeaves(node.layers.get(node.present[i]), most, found);
    }
  }
}
