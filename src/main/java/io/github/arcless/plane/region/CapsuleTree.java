package io.github.arcless.plane.region;

import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Finds capsules, which are line segments with a radius, that may meet another.
 *
 * <p>It is a tree of boxes. Boxes alone would make each long slanted line of a hatching a neighbour
 * of all others, so a node of long capsules also keeps the strip that they lie in.
 */
public final class CapsuleTree {
  /** The numbers of a capsule: the x and y of both ends, and the radius. */
  static final int STRIDE = 5;

  private static final int LEAF = 4;

  private final double[] capsules;
  private final int[] order;
  private final @Nullable Branch root;

  // The capsule that is sought: its box, and the strip along it.
  private double minX;
  private double minY;
  private double maxX;
  private double maxY;
  private double startX;
  private double startY;
  private double endX;
  private double endY;
  private double normalX;
  private double normalY;
  private double radius;

  private static final class Branch {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;

    // Its capsules are from low to high along this vector, which is zero if it has no strip.
    double normalX;
    double normalY;
    double low;
    double high;
    int from;
    int to;
    int last;
    @Nullable Branch first;
    @Nullable Branch second;
  }

  /** Takes the numbers of so many capsules, one after the other. */
  public CapsuleTree(double[] capsules, int count) {
    this.capsules = capsules;
    order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    root = count == 0 ? null : build(0, count);
  }

  private Branch build(int from, int to) {
    Branch node = new Branch();
    node.from = from;
    node.to = to;
    int longest = 0;
    double longestSquare = 0;
    for (int i = from; i < to; i++) {
      int at = STRIDE * order[i];
      include(node, at);
      node.last = Math.max(node.last, order[i]);
      double square = square(capsules[at + 2] - capsules[at], capsules[at + 3] - capsules[at + 1]);
      if (square > longestSquare) {
        longestSquare = square;
        longest = at;
      }
    }
    if (to - from > LEAF) {
      if (16 * longestSquare > square(node.maxX - node.minX, node.maxY - node.minY)) {
        findStrip(node, longest, Math.sqrt(longestSquare));
      }
      int middle = partition(from, to);
      node.first = build(from, middle);
      node.second = build(middle, to);
    }
    return node;
  }

  private static double square(double x, double y) {
    return x * x + y * y;
  }

  // Math.min and Math.max are calls under the quick compiler, for the sake of NaN.
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a > b ? a : b;
  }

  private void include(Branch node, int at) {
    double reach = capsules[at + 4];
    node.minX = min(node.minX, min(capsules[at], capsules[at + 2]) - reach);
    node.maxX = max(node.maxX, max(capsules[at], capsules[at + 2]) + reach);
    node.minY = min(node.minY, min(capsules[at + 1], capsules[at + 3]) - reach);
    node.maxY = max(node.maxY, max(capsules[at + 1], capsules[at + 3]) + reach);
  }

  private void findStrip(Branch node, int along, double length) {
    node.normalX = (capsules[along + 1] - capsules[along + 3]) / length;
    node.normalY = (capsules[along + 2] - capsules[along]) / length;
    node.low = Double.POSITIVE_INFINITY;
    node.high = Double.NEGATIVE_INFINITY;
    for (int i = node.from; i < node.to; i++) {
      int at = STRIDE * order[i];
      double a = node.normalX * capsules[at] + node.normalY * capsules[at + 1];
      double b = node.normalX * capsules[at + 2] + node.normalY * capsules[at + 3];
      node.low = min(node.low, min(a, b) - capsules[at + 4]);
      node.high = max(node.high, max(a, b) + capsules[at + 4]);
    }
  }

  /** Parts some capsules by their middles, halfway along the axis on which those spread most. */
  private int partition(int from, int to) {
    double left = Double.POSITIVE_INFINITY;
    double top = left;
    double right = -left;
    double bottom = -left;
    for (int i = from; i < to; i++) {
      double x = middle(i, 0);
      double y = middle(i, 1);
      left = min(left, x);
      right = max(right, x);
      top = min(top, y);
      bottom = max(bottom, y);
    }
    int axis = right - left > bottom - top ? 0 : 1;
    double pivot = (axis == 0 ? left + right : top + bottom) / 2;
    int split = from;
    for (int i = from; i < to; i++) {
      if (middle(i, axis) < pivot) {
        int moved = order[i];
        order[i] = order[split];
        order[split++] = moved;
      }
    }
    return split == from || split == to ? (from + to) >>> 1 : split;
  }

  private double middle(int position, int axis) {
    int at = STRIDE * order[position] + axis;
    return capsules[at] + capsules[at + 2];
  }

  /** Lists the capsules, from a number on, that may come within a margin of one of its own. */
  void findNear(int capsule, double margin, int least, IntList found) {
    int at = STRIDE * capsule;
    find(
        new Vector(capsules[at], capsules[at + 1]),
        new Vector(capsules[at + 2], capsules[at + 3]),
        capsules[at + 4] + margin,
        least,
        found);
  }

  /** Lists the capsules, from a number on, that may meet another. */
  public void find(Vector start, Vector end, double reach, int least, IntList found) {
    seek(start, end, reach);
    found.clear();
    if (root != null) {
      visit(root, least, found);
    }
  }

  /** Whether any capsule may meet another. */
  public boolean mayMeet(Vector start, Vector end, double reach) {
    seek(start, end, reach);
    return root != null && holdsAny(root);
  }

  private void seek(Vector start, Vector end, double reach) {
    startX = start.x();
    startY = start.y();
    endX = end.x();
    endY = end.y();
    radius = reach;
    minX = min(startX, endX) - reach;
    maxX = max(startX, endX) + reach;
    minY = min(startY, endY) - reach;
    maxY = max(startY, endY) + reach;
    Vector ahead = end.minus(start).unit();
    normalX = -ahead.y();
    normalY = ahead.x();
  }

  private boolean holdsAny(Branch node) {
    if (missesBox(node) || missesStrips(node)) {
      return false;
    }
    if (node.first != null && node.second != null) {
      return holdsAny(node.first) || holdsAny(node.second);
    }
    for (int i = node.from; i < node.to; i++) {
      if (meets(STRIDE * order[i])) {
        return true;
      }
    }
    return false;
  }

  private void visit(Branch node, int least, IntList found) {
    if (node.last < least || missesBox(node) || missesStrips(node)) {
      return;
    }
    if (node.first != null && node.second != null) {
      visit(node.first, least, found);
      visit(node.second, least, found);
      return;
    }
    for (int i = node.from; i < node.to; i++) {
      if (order[i] >= least && meets(STRIDE * order[i])) {
        found.add(order[i]);
      }
    }
  }

  private boolean missesBox(Branch node) {
    return node.minX > maxX || node.maxX < minX || node.minY > maxY || node.maxY < minY;
  }

  /**
   * Whether a node's box lies beside the strip of the sought capsule, or that beside the node's
   * strip.
   */
  private boolean missesStrips(Branch node) {
    double across =
        normalX * (node.minX + node.maxX - 2 * startX)
            + normalY * (node.minY + node.maxY - 2 * startY);
    double width =
        2 * radius
            + Math.abs(normalX) * (node.maxX - node.minX)
            + Math.abs(normalY) * (node.maxY - node.minY);
    double a = node.normalX * startX + node.normalY * startY;
    double b = node.normalX * endX + node.normalY * endY;
    return Math.abs(across) > width
        || min(a, b) - radius > node.high
        || max(a, b) + radius < node.low;
  }

  private boolean meets(int at) {
    double x0 = capsules[at];
    double y0 = capsules[at + 1];
    double x1 = capsules[at + 2];
    double y1 = capsules[at + 3];
    double own = capsules[at + 4];
    if (min(x0, x1) - own > maxX
        || max(x0, x1) + own < minX
        || min(y0, y1) - own > maxY
        || max(y0, y1) + own < minY) {
      return false;
    }
    double reach = own + radius;
    return straddles(
            normalX * (x0 - startX) + normalY * (y0 - startY),
            normalX * (x1 - startX) + normalY * (y1 - startY),
            reach)
        && straddles(
            (x1 - x0) * (startY - y0) - (y1 - y0) * (startX - x0),
            (x1 - x0) * (endY - y0) - (y1 - y0) * (endX - x0),
            reach * Math.sqrt(square(x1 - x0, y1 - y0)));
  }

  private static boolean straddles(double a, double b, double reach) {
    return min(a, b) <= reach && max(a, b) >= -reach;
  }
}
