package io.github.arcless.plane.overlay;

import static io.github.arcless.plane.overlay.HalfEdges.pairOf;
import static io.github.arcless.plane.overlay.HalfEdges.twin;

import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The faces of an arrangement, and the borders between those inside a region and those outside. */
public final class FaceSet {
  private final Arrangement graph;

  /** For each cycle, whether its face is inside the region. */
  private final boolean[] isInside;

  /** The pairs of half-edges around the gaps that are closed. */
  private final BitSet isClosed = new BitSet();

  FaceSet(Arrangement graph, boolean[] isInside) {
    this.graph = graph;
    this.isInside = isInside;
  }

  private boolean isBorder(int half) {
    return isInside[graph.cycleOf[half]]
        && !isInside[graph.cycleOf[twin(half)]]
        && !isClosed.get(pairOf(half));
  }

  /**
   * The half-edges of each border, with the inside on their left. Parts that meet only at a point
   * are kept apart.
   */
  List<int[]> borders() {
    return loops(this::isBorder);
  }

  /**
   * The half-edges around each gap, with the gap on their left. Gaps that meet only at a point are
   * kept apart.
   */
  List<int[]> gaps() {
    return loops(half -> isBorder(twin(half)));
  }

  /** Links some half-edges into loops, by taking the sharpest left turn at each vertex. */
  private List<int[]> loops(IntPredicate isWanted) {
    List<int[]> loops = new ArrayList<>();
    boolean[] used = new boolean[graph.halves];
    IntList loop = new IntList();
    for (int first = 0; first < graph.halves; first++) {
      if (!used[first] && isWanted.test(first)) {
        for (int half = first; !used[half]; half = nextWanted(half, isWanted)) {
          used[half] = true;
          loop.add(half);
        }
        loops.add(loop.drain());
      }
    }
    return loops;
  }

  private int nextWanted(int half, IntPredicate isWanted) {
    int next = graph.next[half];
    while (!isWanted.test(next)) {
      next = graph.next[twin(next)];
    }
    return next;
  }

  /** Counts a gap as inside from now on. */
  void close(int[] gap) {
    for (int half : gap) {
      isClosed.set(pairOf(half));
    }
  }

  /** The vertices of a loop. */
  Vector[] ring(int[] loop) {
    Vector[] ring = new Vector[loop.length];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = graph.edges.grid.point(graph.origin[loop[i]]);
    }
    return ring;
  }

  /** Whether borders touch anywhere. */
  boolean haveSharedVertex() {
    for (int vertex = 0; vertex < graph.edges.grid.size; vertex++) {
      if (isShared(vertex)) {
        return true;
      }
    }
    return false;
  }

  /** Whether borders touch at a vertex. */
  public boolean isShared(int vertex) {
    // Each border takes two of a vertex's edges.
    if (graph.degree(vertex) < 4) {
      return false;
    }
    int borders = 0;
    for (int i = 0; i < graph.degree(vertex) && borders < 2; i++) {
      borders += isBorder(graph.leaving(vertex, i)) ? 1 : 0;
    }
    return borders > 1;
  }
}
