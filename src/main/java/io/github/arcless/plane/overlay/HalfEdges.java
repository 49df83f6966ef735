package io.github.arcless.plane.overlay;

import java.util.Arrays;

/**
 * Numbers the half-edges of a plane graph. All edges between the same two vertices make one pair of
 * half-edges, numbered 2n and 2n + 1. The first of them runs as the pair's first edge does.
 */
final class HalfEdges {
  /** The half-edge that runs as each edge does. */
  final int[] halfOf;

  /** The first edge of each pair. */
  final int[] edgeOf;

  /** The number of pairs. */
  final int size;

  private HalfEdges(int[] halfOf, int[] edgeOf, int size) {
    this.halfOf = halfOf;
    this.edgeOf = edgeOf;
    this.size = size;
  }

  /** The half-edge that runs the other way. */
  static int twin(int half) {
    return half ^ 1;
  }

  /** The number of the pair that a half-edge belongs to. */
  static int pairOf(int half) {
    return half / 2;
  }

  static HalfEdges of(Edges edges) {
    int[] halfOf = new int[edges.size];
    int[] edgeOf = new int[edges.size];
    int size = 0;
    // Pairs are chained at their later vertex, since the hub of a fan tends to be an early one.
    int[] firstAt = new int[edges.grid.size];
    int[] next = new int[edges.size];
    Arrays.fill(firstAt, -1);
    for (int edge = 0; edge < edges.size; edge++) {
      int later = Math.max(edges.start[edge], edges.end[edge]);
      int pair = firstAt[later];
      while (pair >= 0 && earlier(edges, edgeOf[pair]) != earlier(edges, edge)) {
        pair = next[pair];
      }
      if (pair < 0) {
        pair = size++;
        edgeOf[pair] = edge;
        next[pair] = firstAt[later];
        firstAt[later] = pair;
      }
      halfOf[edge] = 2 * pair + (edges.start[edgeOf[pair]] == edges.start[edge] ? 0 : 1);
    }
    return new HalfEdges(halfOf, edgeOf, size);
  }

  private static int earlier(Edges edges, int edge) {
    return Math.min(edges.start[edge], edges.end[edge]);
  }
}
