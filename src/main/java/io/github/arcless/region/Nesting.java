package io.github.arcless.region;

import io.github.arcless.source.IntList;
import java.util.Arrays;

/**
 * Finds which face each connected part of an arrangement lies in, by the nearest edge toward the
 * lesser x.
 */
final class Nesting {
  private static final double WIDENING = 8;

  private final Arrangement graph;
  private final Edges edges;
  private final Grid grid;
  private final IntList near = new IntList();

  /**
   * The outer cycles that share a face with each cycle, as a chain that ends with −1. The last
   * index is the plane's.
   */
  final int[] firstInside;

  final int[] nextInside;

  Nesting(Arrangement graph) {
    this.graph = graph;
    edges = graph.edges;
    grid = edges.grid;
    int plane = graph.cycles.size();
    firstInside = new int[plane + 1];
    nextInside = new int[plane];
    Arrays.fill(firstInside, -1);
    IntList corners = corners();
    EdgeIndex index = corners.size() > 1 ? new EdgeIndex(edges) : null;
    for (int i = 0; i < corners.size(); i++) {
      int corner = corners.get(i);
      int outer = graph.leaving(corner, 0);
      for (int other = 1; other < graph.degree(corner); other++) {
        outer =
            graph.compare(outer, graph.leaving(corner, other)) < 0
                ? graph.leaving(corner, other)
                : outer;
      }
      int edge = index == null ? -1 : nearestEdge(index, corner);
      int around =
          edge < 0
              ? plane
              : graph.cycleOf[graph.halfOf[edge] ^ (low(edge) == edges.start[edge] ? 1 : 0)];
      nextInside[graph.cycleOf[outer]] = firstInside[around];
      firstInside[around] = graph.cycleOf[outer];
    }
  }

  /** The first vertex, by x and y, of each connected part. */
  private IntList corners() {
    IntList corners = new IntList();
    boolean[] seen = new boolean[graph.cycles.size()];
    IntList open = new IntList();
    for (int first = 0; first < seen.length; first++) {
      if (!seen[first]) {
        seen[first] = true;
        open.clear();
        open.add(first);
        int corner = graph.origin[graph.cycles.get(first)];
        for (int i = 0; i < open.size(); i++) {
          int start = graph.cycles.get(open.get(i));
          int half = start;
          do {
            corner = graph.isBefore(graph.origin[half], corner) ? graph.origin[half] : corner;
            if (!seen[graph.cycleOf[half ^ 1]]) {
              seen[graph.cycleOf[half ^ 1]] = true;
              open.add(graph.cycleOf[half ^ 1]);
            }
            half = graph.next[half];
          } while (half != start);
        }
        corners.add(corner);
      }
    }
    return corners;
  }

  /** The first edge that a ray from just beside a vertex's row meets; −1 for none. */
  private int nearestEdge(EdgeIndex index, int vertex) {
    for (double steps = WIDENING * WIDENING * grid.snap; ; steps *= WIDENING) {
      index.findInRow(vertex, steps, near);
      int nearest = -1;
      for (int i = 0; i < near.size(); i++) {
        int edge = near.get(i);
        if (grid.y[high(edge)] > grid.y[vertex]
            && grid.turn(low(edge), high(edge), vertex) < 0
            && (nearest < 0 || isPast(edge, nearest))) {
          nearest = edge;
        }
      }
      if (steps > grid.x[vertex]
          || (nearest >= 0
              && (double) -grid.turn(low(nearest), high(nearest), vertex)
                  <= steps * (grid.y[high(nearest)] - grid.y[low(nearest)]))) {
        return nearest;
      }
    }
  }

  /**
   * Whether one edge has the greater x, in the rows that it shares with another which it does not
   * cross.
   */
  private boolean isPast(int a, int b) {
    return grid.y[low(a)] >= grid.y[low(b)] ? side(a, b) < 0 : side(b, a) > 0;
  }

  private long side(int edge, int of) {
    long turn = grid.turn(low(of), high(of), low(edge));
    return turn != 0 ? turn : grid.turn(low(of), high(of), high(edge));
  }

  private int low(int edge) {
    return grid.y[edges.start[edge]] < grid.y[edges.end[edge]]
        ? edges.start[edge]
        : edges.end[edge];
  }

  private int high(int edge) {
    return edges.start[edge] + edges.end[edge] - low(edge);
  }
}
