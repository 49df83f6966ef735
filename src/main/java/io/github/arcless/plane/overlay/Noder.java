package io.github.arcless.plane.overlay;

import io.github.arcless.plane.region.WorkLimit;
import java.util.BitSet;

/**
 * Splits edges until they meet only at their ends, or are the same.
 *
 * <p>First each edge is led through the vertices that it touches, so that shapes with a common
 * border get the very same edges there. Then {@link SnapRounder} splits the edges that cross.
 *
 * <p>It is written by hand for speed; docs/performance.md has JTS's time on the same edges.
 */
final class Noder {
  /**
   * One edge of each pair of half-edges. A pile of equal shapes costs no more comparisons than one.
   */
  private final Edges edges;

  private final Grid grid;
  private final WorkLimit workLimit;
  private final Detours detours;

  /** A vertex that starts an edge is tried with that edge, and need not be tried as an end. */
  private final boolean[] isStart;

  /** An end of each edge that crosses another or is new. No other edges can need snap rounding. */
  private final BitSet unsettled = new BitSet();

  private int crossings;

  private Noder(Edges all, WorkLimit workLimit) {
    this.edges = all.distinct();
    this.grid = all.grid;
    this.workLimit = workLimit;
    this.detours = new Detours(all, workLimit);
    this.isStart = edges.startVertices();
  }

  static Edges node(Edges all, WorkLimit workLimit) {
    Noder noder = new Noder(all, workLimit);
    noder.edges.index().forEachPair(all.grid.snap, workLimit, noder::compare);
    if (noder.unsettled.isEmpty()) {
      return all;
    }
    return SnapRounder.round(noder.detours.apply(), noder.unsettled, workLimit);
  }

  private void compare(int first, int second) {
    leadThroughIfTouching(edges.start[first], second);
    leadThroughIfTouching(edges.start[second], first);
    if (!isStart[edges.end[first]]) {
      leadThroughIfTouching(edges.end[first], second);
    }
    if (!isStart[edges.end[second]]) {
      leadThroughIfTouching(edges.end[second], first);
    }
    if (edges.cross(first, second)) {
      unsettled.set(edges.start[first]);
      workLimit.checkPendingCrossings(++crossings);
    }
  }

  private void leadThroughIfTouching(int vertex, int edge) {
    int a = edges.start[edge];
    int b = edges.end[edge];
    long along = grid.along(a, b, vertex);
    long square = grid.along(a, b, b);
    if (along <= 0 || along >= square) {
      return;
    }
    double length = Math.sqrt((double) square);
    if ((double) Math.abs(grid.turn(a, b, vertex)) <= grid.snap * length) {
      detours.add(edge, vertex, (int) ((double) along / length));
      unsettled.set(vertex);
    }
  }
}
