package io.github.arcless.region;

import io.github.arcless.curve.Vector;
import io.github.arcless.source.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** Gives each face of an arrangement its ink, and follows the border between ink and none. */
final class Faces {
  private final Arrangement graph;
  private final Coverage coverage;

  /** The ink beside each cycle; −1 until it is reached. */
  private final int[] inks;

  /** The links around the gaps that are closed. */
  private final BitSet isClosed = new BitSet();

  /**
   * Walks from face to face, without recursion, since a picture may have millions.
   *
   * @param visitor takes each cycle while the coverage is at its face
   */
  Faces(Arrangement graph, Coverage coverage, IntConsumer visitor) {
    this.graph = graph;
    this.coverage = coverage;
    int plane = graph.cycles.size();
    inks = new int[plane];
    Arrays.fill(inks, -1);
    Nesting nesting = new Nesting(graph);
    // For each cycle on the way: its next half to cross, where it was entered from, and across
    // which half.
    int[] ahead = new int[plane + 1];
    int[] before = new int[plane];
    int[] entry = new int[plane];
    ahead[plane] = -1;
    for (int cycle = plane; cycle != plane || nesting.firstInside[plane] >= 0; ) {
      int half = -1;
      int reached = nesting.firstInside[cycle];
      if (reached >= 0) {
        nesting.firstInside[cycle] = nesting.nextInside[reached];
      } else if (ahead[cycle] >= 0) {
        half = ahead[cycle];
        ahead[cycle] = graph.next[half] == graph.cycles.get(cycle) ? -1 : graph.next[half];
        reached = graph.cycleOf[half ^ 1];
      } else {
        cross(entry[cycle] < 0 ? -1 : entry[cycle] ^ 1);
        cycle = before[cycle];
      }
      if (reached >= 0 && inks[reached] < 0) {
        cross(half);
        inks[reached] = coverage.ink();
        visitor.accept(reached);
        ahead[reached] = graph.cycles.get(reached);
        before[reached] = cycle;
        entry[reached] = half;
        cycle = reached;
      }
    }
  }

  /** Goes from the left of a half to its right; nowhere for −1. */
  private void cross(int half) {
    for (int edge = half < 0 ? -1 : graph.firstEdge[half / 2];
        edge >= 0;
        edge = graph.nextEdge[edge]) {
      coverage.cross(graph.edges.source(edge).leaf(), graph.halfOf[edge] == half ? -1 : 1);
    }
  }

  private int ink(int half) {
    return inks[graph.cycleOf[half]];
  }

  private boolean isBorder(int half) {
    return ink(half) != Region.ERASER && ink(half ^ 1) == Region.ERASER && !isClosed.get(half / 2);
  }

  /**
   * The halves of each border, with the ink on their left. Ink that meets only at a point is kept
   * apart.
   */
  List<int[]> borders() {
    return loops(0);
  }

  /**
   * The halves around each gap in the ink, with the gap on their left. Gaps that meet only at a
   * point are kept apart.
   */
  List<int[]> gaps() {
    return loops(1);
  }

  private List<int[]> loops(int side) {
    List<int[]> loops = new ArrayList<>();
    boolean[] used = new boolean[graph.halves];
    IntList loop = new IntList();
    for (int first = 0; first < graph.halves; first++) {
      if (!used[first] && isBorder(first ^ side)) {
        for (int half = first; !used[half]; ) {
          used[half] = true;
          loop.add(half);
          half = graph.next[half];
          while (!isBorder(half ^ side)) {
            half = graph.next[half ^ 1];
          }
        }
        loops.add(loop.drain());
      }
    }
    return loops;
  }

  /** Counts a gap as ink from now on. */
  void close(int[] gap) {
    for (int half : gap) {
      isClosed.set(half / 2);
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
    int count = 0;
    for (int i = 0; graph.degree(vertex) > 3 && i < graph.degree(vertex) && count < 2; i++) {
      count += isBorder(graph.leaving(vertex, i)) ? 1 : 0;
    }
    return count > 1;
  }
}
