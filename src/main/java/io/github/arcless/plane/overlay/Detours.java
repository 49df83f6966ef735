package io.github.arcless.plane.overlay;

import static io.github.arcless.plane.overlay.HalfEdges.pairOf;

import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.text.IntList;
import java.util.Arrays;

/** The vertices that some edges must be led through, and the edges that result. */
final class Detours {
  private final Edges edges;
  private final HalfEdges halfEdges;
  private final WorkLimit workLimit;

  /** The pair of half-edges of each detour. */
  private final IntList pairs = new IntList();

  private final IntList vertices = new IntList();
  private final IntList ranks = new IntList();

  Detours(Edges edges, WorkLimit workLimit) {
    this.edges = edges;
    this.halfEdges = edges.halfEdges();
    this.workLimit = workLimit;
  }

  /**
   * Leads all edges of a pair of half-edges through a vertex.
   *
   * @param rank 0 or more; it grows along the pair's first edge
   */
  void add(int pair, int vertex, int rank) {
    workLimit.addDetour();
    pairs.add(pair);
    vertices.add(vertex);
    ranks.add(rank);
  }

  /** The edges, cut at the vertices of their detours. */
  Edges apply() {
    if (pairs.size() == 0) {
      return edges;
    }
    int[] firstOfPair = new int[halfEdges.size + 1];
    long[] stops = sortStops(firstOfPair);
    long cuts = 0;
    for (int edge = 0; edge < edges.size; edge++) {
      int pair = pairOf(halfEdges.halfOf[edge]);
      cuts += firstOfPair[pair + 1] - firstOfPair[pair];
    }
    workLimit.checkCuts(cuts);

    Edges split = edges.emptyCopy((int) (edges.size + cuts));
    for (int edge = 0; edge < edges.size; edge++) {
      int pair = pairOf(halfEdges.halfOf[edge]);
      addParts(edge, stops, firstOfPair[pair], firstOfPair[pair + 1], split);
    }
    return split;
  }

  /**
   * Sorts the detours by their pair, in a counting sort, and then by their rank. Each result has
   * the rank in its upper half, and the vertex in its lower.
   *
   * @param firstOfPair receives the index at which those of each pair begin
   */
  private long[] sortStops(int[] firstOfPair) {
    for (int i = 0; i < pairs.size(); i++) {
      firstOfPair[pairs.get(i)]++;
    }
    for (int pair = 0; pair < halfEdges.size; pair++) {
      firstOfPair[pair + 1] += firstOfPair[pair];
    }
    long[] stops = new long[pairs.size()];
    for (int i = 0; i < pairs.size(); i++) {
      stops[--firstOfPair[pairs.get(i)]] = ((long) ranks.get(i) << 32) | vertices.get(i);
    }
    for (int pair = 0; pair < halfEdges.size; pair++) {
      if (firstOfPair[pair + 1] - firstOfPair[pair] > 1) {
        Arrays.sort(stops, firstOfPair[pair], firstOfPair[pair + 1]);
      }
    }
    return stops;
  }

  /** Adds the parts of one edge, between a range of the stops. */
  private void addParts(int edge, long[] stops, int first, int after, Edges split) {
    boolean runsAsPair = halfEdges.halfOf[edge] % 2 == 0;
    int reached = edges.start[edge];
    double t = edges.from[edge];
    for (int i = first; i < after; i++) {
      int vertex = (int) stops[runsAsPair ? i : first + after - 1 - i];
      if (vertex != reached) {
        double next = edges.parameterAt(edge, vertex);
        split.add(reached, vertex, edges.curve[edge], t, next);
        reached = vertex;
        t = next;
      }
    }
    split.add(reached, edges.end[edge], edges.curve[edge], t, edges.to[edge]);
  }
}
