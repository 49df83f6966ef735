package io.github.arcless.plane.overlay;

import static io.github.arcless.plane.overlay.HalfEdges.twin;

import io.github.arcless.text.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds which face each connected part of an arrangement lies in, by the nearest edge toward the
 * lesser x.
 */
final class Nesting {
  /** A search along a row that finds nothing is made this many times longer. */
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

  private Nesting(Arrangement graph) {
    this.graph = graph;
    edges = graph.edges;
    grid = edges.grid;
    firstInside = new int[graph.cycles.size() + 1];
    nextInside = new int[graph.cycles.size()];
    Arrays.fill(firstInside, -1);
  }

  static Nesting of(Arrangement graph) {
    Nesting nesting = new Nesting(graph);
    IntList corners = nesting.corners();
    EdgeIndex index = corners.size() > 1 ? graph.edges.index() : null;
    for (int i = 0; i < corners.size(); i++) {
      int outer = nesting.outerCycle(corners.get(i));
      int around = nesting.cycleAround(corners.get(i), index);
      nesting.nextInside[outer] = nesting.firstInside[around];
      nesting.firstInside[around] = outer;
    }
    return nesting;
  }

  /** The cycle around the outside of the connected part that has this first vertex. */
  private int outerCycle(int corner) {
    int outer = graph.leaving(corner, 0);
    for (int i = 1; i < graph.degree(corner); i++) {
      if (graph.compare(outer, graph.leaving(corner, i)) < 0) {
        outer = graph.leaving(corner, i);
      }
    }
    return graph.cycleOf[outer];
  }

  /** A cycle of the face that such a part lies in; the plane's index if it lies in none. */
  private int cycleAround(int corner, @Nullable EdgeIndex index) {
    int edge = index == null ? -1 : nearestEdge(index, corner);
    if (edge < 0) {
      return graph.cycles.size();
    }
    int half = graph.halfOf[edge];
    return graph.cycleOf[low(edge) == edges.start[edge] ? twin(half) : half];
  }

  /** The first vertex, by x and y, of each connected part. */
  private IntList corners() {
    IntList corners = new IntList();
    boolean[] seen = new boolean[graph.cycles.size()];
    IntList open = new IntList();
    for (int cycle = 0; cycle < seen.length; cycle++) {
      if (!seen[cycle]) {
        corners.add(cornerOfPart(cycle, seen, open));
      }
    }
    return corners;
  }

  /** Visits all cycles that are connected to one, and gives their first vertex. */
  private int cornerOfPart(int cycle, boolean[] seen, IntList open) {
    seen[cycle] = true;
    open.add(cycle);
    int corner = graph.origin[graph.cycles.get(cycle)];
    while (open.size() > 0) {
      int start = graph.cycles.get(open.pop());
      int half = start;
      do {
        if (graph.isBefore(graph.origin[half], corner)) {
          corner = graph.origin[half];
        }
        int neighbour = graph.cycleOf[twin(half)];
        if (!seen[neighbour]) {
          seen[neighbour] = true;
          open.add(neighbour);
        }
        half = graph.next[half];
      } while (half != start);
    }
    return corner;
  }

  /** The first edge that a ray from just beside a vertex's row meets; −1 for none. */
  private int nearestEdge(EdgeIndex index, int vertex) {
    for (double steps = WIDENING * WIDENING * grid.snap; ; steps *= WIDENING) {
      index.findInRow(vertex, steps, near);
      int nearest = -1;
      for (int i = 0; i < near.size(); i++) {
        int edge = near.get(i);
        boolean meetsRay =
            grid.y[high(edge)] > grid.y[vertex] && grid.turn(low(edge), high(edge), vertex) < 0;
        if (meetsRay && (nearest < 0 || isPast(edge, nearest))) {
          nearest = edge;
        }
      }
      boolean hasSeenAll = steps > grid.x[vertex];
      if (hasSeenAll || (nearest >= 0 && isWithin(nearest, vertex, steps))) {
        return nearest;
      }
    }
  }

  /**
   * Whether an edge meets a vertex's row within a given number of steps of it, so that none beyond
   * those is nearer.
   */
  private boolean isWithin(int edge, int vertex, double steps) {
    return (double) -grid.turn(low(edge), high(edge), vertex)
        <= steps * (grid.y[high(edge)] - grid.y[low(edge)]);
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

  /** The end of an edge that has the lesser y. */
  private int low(int edge) {
    return grid.y[edges.start[edge]] < grid.y[edges.end[edge]]
        ? edges.start[edge]
        : edges.end[edge];
  }

  private int high(int edge) {
    return low(edge) == edges.start[edge] ? edges.end[edge] : edges.start[edge];
  }
}
