package io.github.arcless.plane.region;

import io.github.arcless.text.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Directed edges between the vertices of a grid, in the order of their contours. Each knows its
 * place on its curve.
 */
final class Edges {
  final Grid grid;
  private final List<EdgeSource> sources;
  final int[] start;
  final int[] end;
  final int[] curve;
  final double[] from;
  final double[] to;
  int size;
  private @Nullable EdgeIndex index;

  private Edges(Grid grid, List<EdgeSource> sources, int capacity) {
    this.grid = grid;
    this.sources = sources;
    start = new int[capacity];
    end = new int[capacity];
    curve = new int[capacity];
    from = new double[capacity];
    to = new double[capacity];
  }

  /** Puts chords on a grid. The ends of curves go first, so that it is the others that give way. */
  static Edges of(Polygons chords, Grid grid) {
    int[] vertices = new int[chords.size];
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < chords.size; i++) {
        if ((i > 0 && chords.source[i] == chords.source[i - 1]) == (pass == 1)) {
          vertices[i] = grid.vertex(chords.x[i], chords.y[i]);
        }
      }
    }
    Edges edges = new Edges(grid, chords.sources, chords.size);
    for (int ring = 0, first = 0; ring < chords.ends.size(); first = chords.ends.get(ring++)) {
      edges.addRing(chords, vertices, first, chords.ends.get(ring));
    }
    return edges;
  }

  /** A chord that has shrunk to a point leaves its parameters to a neighbour on its curve. */
  private void addRing(Polygons chords, int[] vertices, int first, int after) {
    double t = 0;
    for (int i = first; i < after; i++) {
      int source = chords.source[i];
      int next = vertices[i + 1 == after ? first : i + 1];
      t = i > first && chords.source[i - 1] == source ? t : chords.from[i];
      if (vertices[i] != next) {
        add(vertices[i], next, source, t, chords.to[i]);
        t = chords.to[i];
      } else if (size > 0 && curve[size - 1] == source && to[size - 1] == t && chords.to[i] == 1) {
        to[size - 1] = 1;
      }
    }
  }

  private void add(int a, int b, int source, double t0, double t1) {
    start[size] = a;
    end[size] = b;
    curve[size] = source;
    from[size] = t0;
    to[size++] = t1;
  }

  /** Its index. Where nothing crosses, the noder's serves the faces too. */
  EdgeIndex index() {
    if (index == null) {
      index = EdgeIndex.of(this);
    }
    return index;
  }

  EdgeSource source(int edge) {
    return sources.get(curve[edge]);
  }

  /** The first edge of each pair of half-edges, by the pair's number. */
  Edges distinct(HalfEdges halfEdges) {
    if (halfEdges.size == size) {
      return this;
    }
    Edges distinct = new Edges(grid, sources, halfEdges.size);
    for (int pair = 0; pair < halfEdges.size; pair++) {
      int edge = halfEdges.edgeOf[pair];
      distinct.add(start[edge], end[edge], curve[edge], from[edge], to[edge]);
    }
    return distinct;
  }

  /**
   * The same, with edges led through more vertices.
   *
   * @param detours three numbers each: a pair, a vertex, and its rank along the pair, which is 0 or
   *     more
   */
  Edges through(HalfEdges halfEdges, IntList detours, WorkLimit workLimit) {
    int count = detours.size() / 3;
    if (count == 0) {
      return this;
    }
    int[] firsts = new int[halfEdges.size + 1];
    for (int i = 0; i < count; i++) {
      firsts[detours.get(3 * i)]++;
    }
    long total = size;
    for (int edge = 0; edge < size; edge++) {
      total += firsts[halfEdges.halfOf[edge] / 2];
    }
    workLimit.checkCuts(total - size);
    for (int pair = 0; pair < halfEdges.size; pair++) {
      firsts[pair + 1] += firsts[pair];
    }
    long[] ranked = new long[count];
    for (int i = 0; i < count; i++) {
      ranked[--firsts[detours.get(3 * i)]] =
          ((long) detours.get(3 * i + 2) << 32) | detours.get(3 * i + 1);
    }
    Edges split = new Edges(grid, sources, (int) total);
    for (int edge = 0; edge < size; edge++) {
      int half = halfEdges.halfOf[edge];
      int first = firsts[half / 2];
      int after = firsts[half / 2 + 1];
      if (after - first > 1 && halfEdges.edgeOf[half / 2] == edge) {
        Arrays.sort(ranked, first, after);
      }
      int at = start[edge];
      double t = from[edge];
      for (int i = first; i < after; i++) {
        int vertex = (int) ranked[half % 2 == 0 ? i : first + after - 1 - i];
        if (vertex != at) {
          double share =
              (double) grid.along(start[edge], end[edge], vertex)
                  / (double) grid.along(start[edge], end[edge], end[edge]);
          double next = from[edge] + share * (to[edge] - from[edge]);
          split.add(at, vertex, curve[edge], t, next);
          at = vertex;
          t = next;
        }
      }
      split.add(at, end[edge], curve[edge], t, to[edge]);
    }
    return split;
  }
}
