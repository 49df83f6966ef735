package io.github.arcless.plane.overlay;

import static io.github.arcless.plane.overlay.HalfEdges.pairOf;
import static io.github.arcless.plane.overlay.HalfEdges.twin;

import io.github.arcless.text.IntList;
import java.util.Arrays;

/**
 * The plane graph of the {@link HalfEdges} of noded edges. A cycle is the halves around one side of
 * a face, which is on their left.
 */
final class Arrangement {
  /** Up to this many half-edges at a vertex are sorted by insertion. */
  private static final int FEW = 8;

  final Edges edges;
  private final Grid grid;

  /** The half that runs as each edge does. */
  final int[] halfOf;

  /** The edges of each pair of half-edges, as a chain that ends with −1. */
  final int[] firstEdge;

  final int[] nextEdge;

  /** The vertex that each half starts at. */
  final int[] origin;

  final int halves;

  /**
   * The halves that leave each vertex, turning left from the least y, and where each vertex's
   * begin.
   */
  private final int[] around;

  private final int[] firstAround;

  /** The half after each in its cycle. */
  final int[] next;

  final int[] cycleOf;

  /** One half of each cycle. */
  final IntList cycles = new IntList();

  private Arrangement(Edges edges, HalfEdges halfEdges) {
    this.edges = edges;
    grid = edges.grid;
    halfOf = halfEdges.halfOf;
    halves = 2 * halfEdges.size;
    firstEdge = new int[halfEdges.size];
    nextEdge = new int[edges.size];
    origin = new int[halves];
    around = new int[halves];
    firstAround = new int[grid.size + 1];
    next = new int[halves];
    cycleOf = new int[halves];
  }

  /** The graph of edges that meet only at their ends. */
  static Arrangement of(Edges edges) {
    Arrangement graph = new Arrangement(edges, edges.halfEdges());
    graph.listEdges();
    graph.orderAroundVertices();
    graph.findCycles();
    return graph;
  }

  private void listEdges() {
    Arrays.fill(firstEdge, -1);
    for (int edge = 0; edge < edges.size; edge++) {
      origin[halfOf[edge]] = edges.start[edge];
      origin[twin(halfOf[edge])] = edges.end[edge];
      nextEdge[edge] = firstEdge[pairOf(halfOf[edge])];
      firstEdge[pairOf(halfOf[edge])] = edge;
    }
  }

  private void findCycles() {
    Arrays.fill(cycleOf, -1);
    for (int first = 0; first < halves; first++) {
      if (cycleOf[first] < 0) {
        for (int half = first; cycleOf[half] < 0; half = next[half]) {
          cycleOf[half] = cycles.size();
        }
        cycles.add(first);
      }
    }
  }

  /**
   * Sorts the half-edges by their vertex and then by their angle, and links each to the next in its
   * cycle.
   */
  private void orderAroundVertices() {
    for (int half = 0; half < halves; half++) {
      firstAround[origin[half]]++;
    }
    for (int vertex = 0; vertex < grid.size; vertex++) {
      firstAround[vertex + 1] += firstAround[vertex];
    }
    for (int half = 0; half < halves; half++) {
      around[--firstAround[origin[half]]] = half;
    }
    for (int vertex = 0; vertex < grid.size; vertex++) {
      int from = firstAround[vertex];
      int to = firstAround[vertex + 1];
      // Two halves follow each other in either order.
      if (to - from > 2) {
        sort(from, to);
      }
      for (int i = from; i < to; i++) {
        next[twin(around[i])] = around[i == from ? to - 1 : i - 1];
      }
    }
  }

  private void sort(int from, int to) {
    if (to - from > FEW) {
      int[] sorted =
          Arrays.stream(around, from, to)
              .boxed()
              .sorted(this::compare)
              .mapToInt(half -> half)
              .toArray();
      System.arraycopy(sorted, 0, around, from, sorted.length);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      int half = around[i];
      int at = i;
      for (; at > from && compare(half, around[at - 1]) < 0; at--) {
        around[at] = around[at - 1];
      }
      around[at] = half;
    }
  }

  /** Orders two halves that leave one vertex. */
  int compare(int a, int b) {
    boolean aLeads = isBefore(origin[a], origin[twin(a)]);
    if (aLeads != isBefore(origin[b], origin[twin(b)])) {
      return aLeads ? -1 : 1;
    }
    return -Long.signum(grid.turn(origin[a], origin[twin(a)], origin[twin(b)]));
  }

  /** Orders vertices by x, and then by y. */
  boolean isBefore(int a, int b) {
    return grid.x[a] != grid.x[b] ? grid.x[a] < grid.x[b] : grid.y[a] < grid.y[b];
  }

  /** How many halves leave a vertex. */
  int degree(int vertex) {
    return firstAround[vertex + 1] - firstAround[vertex];
  }

  /** One of them. */
  int leaving(int vertex, int index) {
    return around[firstAround[vertex] + index];
  }
}
