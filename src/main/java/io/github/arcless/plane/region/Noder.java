package io.github.arcless.plane.region;

import io.github.arcless.text.IntList;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Splits edges until they meet only at their ends, or are the same.
 *
 * <p>First each edge is led through the vertices that it touches, so that shapes with a common
 * border get the very same edges there. Then comes snap rounding (Hobby, 1999): each crossing is
 * rounded to the grid, and each edge is led through every vertex whose cell it passes. That
 * provably makes no new crossing, and all its tests are exact.
 *
 * <p>It is written by hand for speed; docs/performance.md has JTS's time on the same edges.
 */
final class Noder {
  /** Doubles place a crossing far better than this share of a step. */
  private static final double CERTAIN = 1e-4;

  private final Edges all;
  private final HalfEdges halfEdges;

  /**
   * One edge of each pair of half-edges. A pile of equal shapes costs no more comparisons than one.
   */
  private final Edges edges;

  private final Grid grid;
  private final WorkLimit workLimit;
  private final EdgeIndex index;

  /** The vertices that start one of those. Only the others need to be tried as ends. */
  private final boolean[] isStart;

  private final IntList detours = new IntList();
  private final IntList crossings = new IntList();
  private final BitSet isCrossing = new BitSet();
  private int foreseen;

  private Noder(Edges all, WorkLimit workLimit) {
    this.all = all;
    this.halfEdges = HalfEdges.of(all);
    this.edges = all.distinct(halfEdges);
    this.grid = all.grid;
    this.workLimit = workLimit;
    this.index = edges.index();
    this.isStart = new boolean[grid.size];
    for (int edge = 0; edge < edges.size; edge++) {
      isStart[edges.start[edge]] = true;
    }
  }

  static Edges node(Edges edges, WorkLimit workLimit) {
    Noder first = new Noder(edges, workLimit);
    first.index.forEachPair(edges.grid.snap, workLimit, first::touch);
    if (first.detours.size() > 0) {
      return new Noder(edges.through(first.halfEdges, first.detours, workLimit), workLimit).round();
    }
    return first.foreseen == 0 ? edges : first.round();
  }

  private void touch(int first, int second) {
    snap(edges.start[first], second);
    snap(edges.start[second], first);
    if (!isStart[edges.end[first]]) {
      snap(edges.end[first], second);
    }
    if (!isStart[edges.end[second]]) {
      snap(edges.end[second], first);
    }
    if (crosses(first, second)) {
      workLimit.foresee(++foreseen);
    }
  }

  private boolean crosses(int first, int second) {
    return straddles(first, second) && straddles(second, first);
  }

  private boolean straddles(int edge, int line) {
    long start = grid.turn(edges.start[line], edges.end[line], edges.start[edge]);
    long end = grid.turn(edges.start[line], edges.end[line], edges.end[edge]);
    return start < 0 ? end > 0 : start > 0 && end < 0;
  }

  private void snap(int vertex, int edge) {
    int a = edges.start[edge];
    int b = edges.end[edge];
    long along = grid.along(a, b, vertex);
    long square = grid.along(a, b, b);
    if (along > 0 && along < square) {
      double length = Math.sqrt((double) square);
      if ((double) Math.abs(grid.turn(a, b, vertex)) <= grid.snap * length) {
        detour(edge, vertex, (int) ((double) along / length));
      }
    }
  }

  private void detour(int edge, int vertex, int rank) {
    workLimit.addDetour();
    detours.add(edge);
    detours.add(vertex);
    detours.add(rank);
  }

  private Edges round() {
    index.forEachPair(0, workLimit, this::cross);
    IntList near = new IntList();
    for (int i = 0; i < crossings.size(); i++) {
      index.findInRow(crossings.get(i), 0, near);
      for (int j = 0; j < near.size(); j++) {
        pass(crossings.get(i), near.get(j));
      }
    }
    return all.through(halfEdges, detours, workLimit);
  }

  private void cross(int first, int second) {
    int a = edges.start[first];
    int b = edges.end[first];
    int c = edges.start[second];
    int d = edges.end[second];
    pass(a, second);
    pass(c, first);
    if (!isStart[b]) {
      pass(b, second);
    }
    if (!isStart[d]) {
      pass(d, first);
    }
    if (crosses(first, second)) {
      long part = Math.abs(grid.turn(c, d, a));
      long whole = part + Math.abs(grid.turn(c, d, b));
      int vertex =
          grid.crossing(
              nearest(grid.x[a], grid.x[b], part, whole),
              nearest(grid.y[a], grid.y[b], part, whole));
      if (!isCrossing.get(vertex)) {
        isCrossing.set(vertex);
        crossings.add(vertex);
        workLimit.foresee(crossings.size());
      }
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

  /**
   * Leads an edge through a vertex, if it passes its cell. Of the corners, a cell has only its
   * least.
   */
  private void pass(int vertex, int edge) {
    int a = edges.start[edge];
    int b = edges.end[edge];
    if (vertex == a || vertex == b) {
      return;
    }
    int dx = grid.x[b] - grid.x[a];
    int dy = grid.y[b] - grid.y[a];
    int aheadX = (grid.x[vertex] - grid.x[a]) * (dx < 0 ? -1 : 1);
    int aheadY = (grid.y[vertex] - grid.y[a]) * (dy < 0 ? -1 : 1);
    if (aheadX >= 0 && aheadY >= 0 && aheadX <= Math.abs(dx) && aheadY <= Math.abs(dy)) {
      long across = 2 * grid.turn(a, b, vertex);
      if (Math.abs(across) < (long) Math.abs(dx) + Math.abs(dy) || across == (long) dx - dy) {
        detour(edge, vertex, aheadX + aheadY);
      }
    }
  }
}
