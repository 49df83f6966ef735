package io.github.arcless.plane.region;

import static io.github.arcless.plane.region.Capsule.max;
import static io.github.arcless.plane.region.Capsule.min;

import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.IntList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the capsules that may meet another.
 *
 * <p>It is a tree of boxes. Boxes alone would make each long slanted line of a hatching a neighbour
 * of all others, so a node of long capsules also keeps the strip that they lie in.
 */
public final class CapsuleTree {
  /** The most capsules in a leaf. */
  private static final int LEAF = 8;

  /** A node has a strip if its longest capsule is more than this share of its diagonal. */
  private static final double LONG = 0.25;

  private final Capsule[] capsules;

  /** The numbers of the capsules. Those of each node stand together. */
  private final int[] order;

  private final Branch root;

  /** A node, with the box of its capsules. */
  private static final class Branch {
    /** Its range of {@code order}. */
    final int from;

    final int to;

    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    int highestNumber = -1;
    @Nullable Capsule longest;
    @Nullable Strip strip;

    /** Both are null in a leaf. */
    @Nullable Branch first;

    @Nullable Branch second;

    Branch(int from, int to) {
      this.from = from;
      this.to = to;
    }

    void include(Capsule capsule, int number) {
      includeBox(capsule.minX, capsule.minY, capsule.maxX, capsule.maxY);
      includeMember(capsule, number);
    }

    void include(Branch part) {
      includeBox(part.minX, part.minY, part.maxX, part.maxY);
      includeMember(Objects.requireNonNull(part.longest), part.highestNumber);
    }

    private void includeBox(double left, double top, double right, double bottom) {
      minX = min(minX, left);
      minY = min(minY, top);
      maxX = max(maxX, right);
      maxY = max(maxY, bottom);
    }

    private void includeMember(Capsule capsule, int number) {
      highestNumber = Math.max(highestNumber, number);
      if (longest == null || capsule.length > longest.length) {
        longest = capsule;
      }
    }

    double diagonal() {
      return new Vector(maxX - minX, maxY - minY).length();
    }

    boolean mayMeet(Capsule sought) {
      return sought.mayMeetBox(minX, minY, maxX, maxY) && (strip == null || strip.meets(sought));
    }
  }

  /** The points whose dot product with a unit vector lies in a range. */
  private record Strip(double normalX, double normalY, double low, double high) {
    boolean meets(Capsule capsule) {
      double a = normalX * capsule.startX + normalY * capsule.startY;
      double b = normalX * capsule.endX + normalY * capsule.endY;
      return min(a, b) - capsule.radius <= high && max(a, b) + capsule.radius >= low;
    }
  }

  private CapsuleTree(Capsule[] capsules, int[] order, Branch root) {
    this.capsules = capsules;
    this.order = order;
    this.root = root;
  }

  /** Indexes some capsules by their numbers in the array, which must not change afterward. */
  public static CapsuleTree of(Capsule[] capsules) {
    int[] order = new int[capsules.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    return new CapsuleTree(capsules, order, build(capsules, order, 0, order.length));
  }

  private static Branch build(Capsule[] capsules, int[] order, int from, int to) {
    Branch node = new Branch(from, to);
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        node.include(capsules[order[i]], order[i]);
      }
      return node;
    }
    int middle = partition(capsules, order, from, to);
    node.first = build(capsules, order, from, middle);
    node.second = build(capsules, order, middle, to);
    node.include(node.first);
    node.include(node.second);
    Capsule longest = Objects.requireNonNull(node.longest);
    if (longest.length > LONG * node.diagonal()) {
      node.strip = stripAlong(longest, capsules, order, node);
    }
    return node;
  }

  private static Strip stripAlong(Capsule longest, Capsule[] capsules, int[] order, Branch node) {
    double normalX = (longest.startY - longest.endY) / longest.length;
    double normalY = (longest.endX - longest.startX) / longest.length;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = node.from; i < node.to; i++) {
      Capsule capsule = capsules[order[i]];
      double a = normalX * capsule.startX + normalY * capsule.startY;
      double b = normalX * capsule.endX + normalY * capsule.endY;
      low = min(min(low, a - capsule.radius), b - capsule.radius);
      high = max(max(high, a + capsule.radius), b + capsule.radius);
    }
    return new Strip(normalX, normalY, low, high);
  }

  /** Divides some capsules by their centres, halfway along the axis on which those spread most. */
  private static int partition(Capsule[] capsules, int[] order, int from, int to) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      Capsule capsule = capsules[order[i]];
      left = min(left, capsule.centerX());
      right = max(right, capsule.centerX());
      top = min(top, capsule.centerY());
      bottom = max(bottom, capsule.centerY());
    }
    boolean isWide = right - left > bottom - top;
    double pivot = (isWide ? left + right : top + bottom) / 2;
    int split = from;
    for (int i = from; i < to; i++) {
      int number = order[i];
      if ((isWide ? capsules[number].centerX() : capsules[number].centerY()) < pivot) {
        order[i] = order[split];
        order[split++] = number;
      }
    }
    return split == from || split == to ? (from + to) >>> 1 : split;
  }

  /** Lists the capsules, from a number on, that may come within a margin of one of its own. */
  public void findNear(int number, double margin, int least, IntList found) {
    find(capsules[number].grown(margin), least, found);
  }

  /** Lists the capsules, from a number on, that may meet another. */
  public void find(Capsule sought, int least, IntList found) {
    found.clear();
    collect(root, sought, least, found);
  }

  private void collect(Branch node, Capsule sought, int least, IntList found) {
    if (node.highestNumber < least || !node.mayMeet(sought)) {
      return;
    }
    if (node.first != null && node.second != null) {
      collect(node.first, sought, least, found);
      collect(node.second, sought, least, found);
      return;
    }
    for (int i = node.from; i < node.to; i++) {
      if (order[i] >= least && sought.mayMeet(capsules[order[i]])) {
        found.add(order[i]);
      }
    }
  }

  /** Whether any capsule may meet another. */
  public boolean mayMeet(Capsule sought) {
    return mayMeet(root, sought);
  }

  private boolean mayMeet(Branch node, Capsule sought) {
    if (!node.mayMeet(sought)) {
      return false;
    }
    if (node.first != null && node.second != null) {
      return mayMeet(node.first, sought) || mayMeet(node.second, sought);
    }
    for (int i = node.from; i < node.to; i++) {
      if (sought.mayMeet(capsules[order[i]])) {
        return true;
      }
    }
    return false;
  }
}
