package io.github.arcless.plane.overlay;

import static io.github.arcless.plane.overlay.HalfEdges.pairOf;
import static io.github.arcless.plane.overlay.HalfEdges.twin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;

/**
 * Finds which faces of an arrangement are inside a region. It walks from face to face, depth first,
 * and tells the {@link Coverage} of each edge that it crosses. It has a stack of its own, since a
 * picture may have millions of faces.
 */
final class FaceLabeller {
  /** Stands for a half-edge or a cycle where there is none. */
  private static final int NONE = -1;

  private final Arrangement graph;
  private final Nesting nesting;
  private final Coverage coverage;
  private final IntConsumer visitor;
  private final boolean[] isLabelled;
  private final boolean[] isInside;
  private final Deque<Visit> stack = new ArrayDeque<>();

  /** A cycle that the walk has entered, and not yet left. */
  private static final class Visit {
    final int cycle;

    /**
     * The half-edge that was crossed to enter it; none if it shares a face with the cycle before.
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

  private FaceLabeller(Arrangement graph, Nesting nesting, Coverage coverage, IntConsumer visitor) {
    this.graph = graph;
    this.nesting = nesting;
    this.coverage = coverage;
    this.visitor = visitor;
    this.isLabelled = new boolean[graph.cycles.size()];
    this.isInside = new boolean[graph.cycles.size()];
  }

  /**
   * Gives, for each cycle, whether its face is inside the region.
   *
   * @param visitor takes each cycle while the coverage is at its face
   */
  static boolean[] label(Arrangement graph, Coverage coverage, IntConsumer visitor) {
    FaceLabeller labeller = new FaceLabeller(graph, Nesting.of(graph), coverage, visitor);
    labeller.walk();
    return labeller.isInside;
  }

  private void walk() {
    int plane = graph.cycles.size();
    stack.push(new Visit(plane, NONE, NONE, nesting.firstInside[plane]));
    while (!stack.isEmpty()) {
      Visit here = stack.getFirst();
      if (here.nextInside != NONE) {
        enterNextInside(here);
      } else if (here.nextHalf != NONE) {
        crossNextHalf(here);
      } else {
        leave();
      }
    }
  }

  private void enterNextInside(Visit here) {
    int inside = here.nextInside;
    here.nextInside = nesting.nextInside[inside];
    if (!isLabelled[inside]) {
      enter(inside, NONE);
    }
  }

  private void crossNextHalf(Visit here) {
    int half = here.nextHalf;
    boolean isLast = graph.next[half] == graph.cycles.get(here.cycle);
    here.nextHalf = isLast ? NONE : graph.next[half];
    int beyond = graph.cycleOf[twin(half)];
    if (!isLabelled[beyond]) {
      cross(half);
      enter(beyond, half);
    }
  }

  private void enter(int cycle, int entry) {
    isLabelled[cycle] = true;
    isInside[cycle] = coverage.isInside();
    visitor.accept(cycle);
    stack.push(new Visit(cycle, entry, graph.cycles.get(cycle), nesting.firstInside[cycle]));
  }

  private void leave() {
    int entry = stack.pop().entry;
    if (entry != NONE) {
      cross(twin(entry));
    }
  }

  /** Goes from the left of a half-edge to its right, across all the edges that lie there. */
  private void cross(int half) {
    for (int edge = graph.firstEdge[pairOf(half)]; edge >= 0; edge = graph.nextEdge[edge]) {
      coverage.cross(graph.edges.source(edge).leaf(), graph.halfOf[edge] == half ? -1 : 1);
    }
  }
}
