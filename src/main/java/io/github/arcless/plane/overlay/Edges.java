package io.github.arcless.plane.overlay;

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
  private @Nullable HalfEdges halfEdges;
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
    for (int i = 0; i < chords.size; i++) {
      if (chords.startsCurve(i)) {
        vertices[i] = grid.vertex(chords.x[i], chords.y[i]);
      }
    }
    for (int i = 0; i < chords.size; i++) {
      if (!chords.startsCurve(i)) {
        vertices[i] = grid.vertex(chords.x[i], chords.y[i]);
      }
    }
    Edges edges = new Edges(grid, chords.sources, chords.size);
    int first = 0;
    for (int ring = 0; ring < chords.ends.size(); ring++) {
      edges.addRing(chords, vertices, first, chords.ends.get(ring));
      first = chords.ends.get(ring);
    }
    return edges;
  }

  /** A chord that has shrunk to a point leaves its parameters to a neighbour on its curve. */
  private void addRing(Polygons chords, int[] vertices, int first, int after) {
    double t = 0;
    for (int i = first; i < after; i++) {
      int source = chords.source[i];
      int next = vertices[i + 1 == after ? first : i + 1];
      if (i == first || chords.startsCurve(i)) {
        t = chords.from[i];
      }
      if (vertices[i] != next) {
        add(vertices[i], next, source, t, chords.to[i]);
        t = chords.to[i];
      } else if (chords.to[i] == 1 && endsAt(source, t)) {
        to[size - 1] = 1;
      }
    }
  }

  /** Whether the last edge ends at a parameter of a curve. */
  private boolean endsAt(int source, double t) {
    return size > 0 && curve[size - 1] == source && to[size - 1] == t;
  }

  /** An empty list with room for a given number of edges, on the same grid and the same curves. */
  Edges emptyCopy(int capacity) {
    return new Edges(grid, sources, capacity);
  }

  void add(int a, int b, int source, double t0, double t1) {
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

  /** Its half-edges. Where nothing crosses, the noder's serve the arrangement too. */
  HalfEdges halfEdges() {
    if (halfEdges == null) {
      halfEdges = HalfEdges.of(this);
    }
    return halfEdges;
  }

  /** The first edge of each pair of half-edges, by the pair's number. */
  Edges distinct() {
    HalfEdges pairs = halfEdges();
    if (pairs.size == size) {
      return this;
    }
    Edges distinct = emptyCopy(pairs.size);
    for (int pair = 0; pair < pairs.size; pair++) {
      int edge = pairs.edgeOf[pair];
      distinct.add(start[edge], end[edge], curve[edge], from[edge], to[edge]);
    }
    return distinct;
  }

  /** For each vertex, whether an edge starts there. */
  boolean[] startVertices() {
    boolean[] isStart = new boolean[grid.size];
    for (int edge = 0; edge < size; edge++) {
      isStart[start[edge]] = true;
    }
    return isStart;
  }

  /** The parameter on an edge's curve for a vertex beside that edge. */
  double parameterAt(int edge, int vertex) {
    double share =
        (double) grid.along(start[edge], end[edge], vertex)
            / (double) grid.along(start[edge], end[edge], end[edge]);
    return from[edge] + share * (to[edge] - from[edge]);
  }

  /** Whether two edges cross at a point that is no end of either. */
  boolean cross(int first, int second) {
    return straddles(first, second) && straddles(second, first);
  }

  /** Whether the ends of an edge lie on opposite sides of the line through another. */
  private boolean straddles(int edge, int line) {
    long startSide = grid.turn(start[line], end[line], start[edge]);
    long endSide = grid.turn(start[line], end[line], end[edge]);
    return startSide < 0 ? endSide > 0 : startSide > 0 && endSide < 0;
  }
}
