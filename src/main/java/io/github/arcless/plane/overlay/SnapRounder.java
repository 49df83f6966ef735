package io.github.arcless.plane.overlay;

import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.text.IntList;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Splits edges where they cross, by snap rounding (Hobby, 1999). Each crossing is rounded to the
 * grid, and each edge is led through every vertex whose cell it passes. That provably makes no new
 * crossing, and all its tests are exact.
 */
final class SnapRounder {
  /** Doubles place a crossing far better than this share of a step. */
  private static final double CERTAIN = 1e-4;

  /** One edge of each pair of half-edges. */
  private final Edges edges;

  private final Grid grid;
  private final WorkLimit workLimit;
  private final Detours detours;

  /** A vertex that starts an edge is tried with that edge, and need not be tried as an end. */
  private final boolean[] isStart;

  /** The vertices at which edges cross. */
  private final IntList crossings = new IntList();

  private final BitSet isCrossing = new BitSet();

  private SnapRounder(Edges all, WorkLimit workLimit) {
    this.edges = all.distinct();
    this.grid = all.grid;
    this.workLimit = workLimit;
    this.detours = new Detours(all, workLimit);
    this.isStart = edges.startVertices();
  }

  /**
   * Gives edges that meet only at their ends.
   *
   * @param unsettled some vertices. Two edges that end at none of them must be known neither to
   *     cross nor to touch.
   */
  static Edges round(Edges all, BitSet unsettled, WorkLimit workLimit) {
    SnapRounder rounder = new SnapRounder(all, workLimit);
    rounder.edges.index().forEachPairAt(unsettled, workLimit, rounder::compare);
    rounder.leadThroughCrossings();
    return rounder.detours.apply();
  }

  private void compare(int first, int second) {
    leadThroughIfPassing(edges.start[first], second);
    leadThroughIfPassing(edges.start[second], first);
    if (!isStart[edges.end[first]]) {
      leadThroughIfPassing(edges.end[first], second);
    }
    if (!isStart[edges.end[second]]) {
      leadThroughIfPassing(edges.end[second], first);
    }
    if (edges.cross(first, second)) {
      addCrossing(first, second);
    }
  }

  private void addCrossing(int first, int second) {
    int a = edges.start[first];
    int b = edges.end[first];
    long part = Math.abs(grid.turn(edges.start[second], edges.end[second], a));
    long whole = part + Math.abs(grid.turn(edges.start[second], edges.end[second], b));
    int vertex =
        grid.crossing(
            nearest(grid.x[a], grid.x[b], part, whole), nearest(grid.y[a], grid.y[b], part, whole));
    if (!isCrossing.get(vertex)) {
      isCrossing.set(vertex);
      crossings.add(vertex);
      workLimit.checkPendingCrossings(crossings.size());
    }
  }

  /** The step nearest to a share of the way between two others. A half goes up. */
  private static int nearest(int from, int to, long part, long whole) {
    double raised = from + (to - from) * ((double) part / (double) whole) + 0.5;
    if (Math.abs(raised - Math.rint(raised)) > CERTAIN) {
      return (int) raised;
    }
    return BigInteger.valueOf(2L * (to - from))
        .multiply(BigInteger.valueOf(part))
        .add(BigInteger.valueOf(2L * from + 1).multiply(BigInteger.valueOf(whole)))
        .divide(BigInteger.valueOf(2 * whole))
        .intValue();
  }

  private void leadThroughCrossings() {
    IntList near = new IntList();
    for (int i = 0; i < crossings.size(); i++) {
      edges.index().findInRow(crossings.get(i), 0, near);
      for (int j = 0; j < near.size(); j++) {
        leadThroughIfPassing(crossings.get(i), near.get(j));
      }
    }
  }

  /** Leads an edge through a vertex, if it passes that vertex's cell. */
  private void leadThroughIfPassing(int vertex, int edge) {
    int a = edges.start[edge];
    int b = edges.end[edge];
    if (vertex == a || vertex == b) {
      return;
    }
    int dx = grid.x[b] - grid.x[a];
    int dy = grid.y[b] - grid.y[a];
    int aheadX = (grid.x[vertex] - grid.x[a]) * (dx < 0 ? -1 : 1);
    int aheadY = (grid.y[vertex] - grid.y[a]) * (dy < 0 ? -1 : 1);
    boolean isInBox =
        aheadX >= 0 && aheadY >= 0 && aheadX <= Math.abs(dx) && aheadY <= Math.abs(dy);
    if (!isInBox) {
      return;
    }
    long across = 2 * grid.turn(a, b, vertex);
    boolean passesInside = Math.abs(across) < (long) Math.abs(dx) + Math.abs(dy);
    // Of its four corners, only the one with the least x and y belongs to a cell.
    boolean passesOwnCorner = across == (long) dx - dy;
    if (passesInside || passesOwnCorner) {
      detours.add(edge, vertex, aheadX + aheadY);
    }
  }
}
