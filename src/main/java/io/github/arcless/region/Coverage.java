package io.github.arcless.region;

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
  private static final int NOTHING = -1;

  /** The filled regions, by their numbers. */
  final List<Region.Filled> leaves = new ArrayList<>();

  private final List<Node> leafNodes = new ArrayList<>();
  private final IdentityHashMap<Region, Node> clips = new IdentityHashMap<>();
  private final Node root;
  private int question;

  private static final class Node {
    final Region region;
    final @Nullable Node parent;

    /** Its index among its parent's layers. */
    final int rank;

    List<Node> layers = List.of();
    List<Node> clips = List.of();

    /** The layers that hold the point but for their clips, in order. */
    int[] present = new int[0];

    /** How many there are; for a leaf, its winding number. */
    int count;

    int answered;
    int answer;

    Node(Region region, @Nullable Node parent, int rank) {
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

  private Node node(Region region, @Nullable Node parent, int rank) {
    Node node = new Node(region, parent, rank);
    if (region instanceof Region.Filled filled) {
      leaves.add(filled);
      leafNodes.add(node);
    } else if (region instanceof Region.Stack stack) {
      node.layers = new ArrayList<>();
      for (Region layer : stack.layers()) {
        node.layers.add(node(layer, node, node.layers.size()));
      }
    } else if (region instanceof Region.Within within) {
      node.layers = List.of(node(within.content(), node, 0));
      node.clips = new ArrayList<>();
      for (Region clip : within.clips()) {
        Node shared = clips.get(clip);
        if (shared == null) {
          shared = node(clip, null, 0);
          clips.put(clip, shared);
        }
        node.clips.add(shared);
      }
    }
    return node;
  }

  /** Crosses an edge of a leaf, which changes its winding number by 1 or −1. */
  void cross(int leaf, int change) {
    Node node = leafNodes.get(leaf);
    boolean was = node.isPresent();
    node.count += change;
    for (Node parent = node.parent;
        parent != null && node.isPresent() != was;
        parent = node.parent) {
      was = parent.isPresent();
      toggle(parent, node.rank);
      node = parent;
    }
  }

  private static void toggle(Node node, int rank) {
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

  private int ink(Node node) {
    if (!node.isPresent()) {
      return NOTHING;
    }
    if (node.region instanceof Region.Filled filled) {
      return filled.ink();
    }
    if (node.answered != question) {
      node.answered = question;
      node.answer = NOTHING;
      for (Node clip : node.clips) {
        if (ink(clip) <= Region.ERASER) {
          return NOTHING;
        }
      }
      for (int i = node.count - 1; i >= 0 && node.answer == NOTHING; i--) {
        node.answer = ink(node.layers.get(node.present[i]));
      }
    }
    return node.answer;
  }
}
