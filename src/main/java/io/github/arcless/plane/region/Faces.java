package io.github.arcless.plane.region;

import static io.github.arcless.plane.region.HalfEdges.pairOf;
import static io.github.arcless.plane.region.HalfEdges.twin;

import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Finds which faces of an arrangement are inside a region, and follows the borders of those. */
final class Faces {
  /** Stands for a half-edge or a cycle where there is none. */
  private static final int NONE = -1;

  private final Arrangement graph;
  private final Coverage coverage;

  /** For each cycle, whether its face is inside the region. */
  private final boolean[] isInside;

  /** The pairs of half-edges around the gaps that are closed. */
  private final BitSet isClosed = new BitSet();

  /** A cycle on the way of the walk. */
  private static final class Visit {
    final int cycle;

    /**
     * The half-edge that was crossed to reach it; none if it shares a face with the cycle before.
     */
    final int entry;

    /** Its next half-edge to cross, and the next outer cycle that lies in its face. */
    int nextHalf;

    int nextInside;

    Visit(int cycle, int entry, int nextHalf, int nextInside) {
      this.cycle = cycle;
      this.entry = entry;
      this.nextHalf = nextHalf;
      this.nextInside = nextInside;
    }
  }

  private Faces(Arrangement graph, Coverage coverage) {
    this.graph = graph;
    this.coverage = coverage;
    this.isInside = new boolean[graph.cycles.size()];
  }

  /**
   * Labels each face as inside or outside.
   *
   * @param visitor takes each cycle while the coverage is at its face
   */
  static Faces label(Arrangement graph, Coverage coverage, IntConsumer visitor) {
    Faces faces = new Faces(graph, coverage);
    faces.walk(Nesting.of(graph), visitor);
    return faces;
  }

  /**
   * Goes from face to face, depth first. It has a stack of its own, since a picture may have
   * millions.
   */
  private void walk(Nesting nesting, IntConsumer visitor) {
    Deque<Visit> way = new ArrayDeque<>();
    boolean[] isLabelled = new boolean[graph.cycles.size()];
    int plane = graph.cycles.size();
    way.push(new Visit(plane, NONE, NONE, nesting.firstInside[plane]));
    while (!way.isEmpty()) {
      Visit here = way.getFirst();
      int half = NONE;
      int reached;
      if (here.nextInside != NONE) {
        reached = here.nextInside;
        here.nextInside = nesting.nextInside[reached];
      } else if (here.nextHalf != NONE) {
        half = here.nextHalf;
        here.nextHalf = graph.next[half] == graph.cycles.get(here.cycle) ? NONE : graph.next[half];
        reached = graph.cycleOf[twin(half)];
      } else {
        way.pop();
        cross(here.entry == NONE ? NONE : twin(here.entry));
        continue;
      }
      if (!isLabelled[reached]) {
        cross(half);
        isLabelled[reached] = true;
        isInside[reached] = coverage.isInside();
        visitor.accept(reached);
        way.push(new Visit(reached, half, graph.cycles.get(reached), nesting.firstInside[reached]));
      }
    }
  }

  /** Goes from the left of a half-edge to its right. */
  private void cross(int half) {
    if (half == NONE) {
      return;
    }
    for (int edge = graph.firstEdge[pairOf(half)]; edge >= 0; edge = graph.nextEdge[edge]) {
      coverage.cross(graph.edges.source(edge).leaf(), graph.halfOf[edge] == half ? -1 : 1);
    }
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
  boolean isShared(int vertex) {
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
