package io.github.arcless.plane.overlay;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Vector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts the faces of an arrangement into patches, which tell what an outline does not show. */
final class Overlay {
  /** With no limit, a pile of shapes would cost the square of its height. */
  private static final int MOST_LAYERS = 8;

  private record Key(List<Integer> leaves, boolean isInside) {}

  private final Arrangement graph;
  private final Coverage coverage;
  private final Map<Key, Patch> patches = new LinkedHashMap<>();
  private final Patch[] patchOfCycle;

  Overlay(Arrangement graph, Coverage coverage) {
    this.graph = graph;
    this.coverage = coverage;
    this.patchOfCycle = new Patch[graph.cycles.size()];
  }

  /** Takes the cycle at whose face the coverage is. */
  void visit(int cycle) {
    Key key = new Key(coverage.topmostLeaves(MOST_LAYERS), coverage.isInside());
    patchOfCycle[cycle] = patches.computeIfAbsent(key, this::patch);
  }

  private Patch patch(Key key) {
    return new Patch(key.leaves().stream().map(coverage.leaves::get).toList(), key.isInside());
  }

  /**
   * Measures the patches, once every cycle is visited.
   *
   * @param interior the window without a thin margin, in which edges count as its sides
   */
  List<Patch> measure(Bounds interior) {
    Grid grid = graph.edges.grid;
    Vector origin = new Vector(interior.minX(), interior.minY());
    for (int half = 0; half < graph.halves; half += 2) {
      Patch left = patchOfCycle[graph.cycleOf[half]];
      Patch right = patchOfCycle[graph.cycleOf[HalfEdges.twin(half)]];
      if (left.equals(right)) {
        continue;
      }
      Vector start = grid.point(graph.origin[half]);
      Vector end = grid.point(graph.origin[HalfEdges.twin(half)]);
      double triangle = start.minus(origin).cross(end.minus(origin)) / 2;
      left.area += triangle;
      right.area -= triangle;
      if (Rectangles.sidesBeyond(new Line(start, end).box(), interior) == 0) {
        left.neighbours.merge(right, start.distance(end), Double::sum);
        right.neighbours.merge(left, start.distance(end), Double::sum);
      }
    }
    return List.copyOf(patches.values());
  }
}
