package io.github.arcless.region;

/**
 * Tells which edges run between the same vertices. Those are one link, whose two halves are
 * numbered 2n and 2n + 1. The first half runs as the link's first edge does.
 */
final class Links {
  /** The half that runs as each edge does. */
  final int[] halfOf;

  /** The first edge of each link. */
  final int[] edgeOf;

  int size;

  Links(Edges edges) {
    halfOf = new int[edges.size];
    edgeOf = new int[edges.size];
    // Links are listed at their later vertex, since the hub of a fan tends to be an early one.
    int[] firstAt = new int[edges.grid.size];
    int[] next = new int[edges.size];
    for (int edge = 0; edge < edges.size; edge++) {
      int start = edges.start[edge];
      int end = edges.end[edge];
      int later = Math.max(start, end);
      int link = firstAt[later] - 1;
      while (link >= 0 && edges.start[edgeOf[link]] + edges.end[edgeOf[link]] != start + end) {
        link = next[link] - 1;
      }
      if (link < 0) {
        link = size++;
        edgeOf[link] = edge;
        next[link] = firstAt[later];
        firstAt[later] = size;
      }
      halfOf[edge] = 2 * link + (edges.start[edgeOf[link]] == start ? 0 : 1);
    }
  }
}
