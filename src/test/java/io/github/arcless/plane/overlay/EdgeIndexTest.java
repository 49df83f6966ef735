package io.github.arcless.plane.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.path.Curves;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Sketches;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EdgeIndexTest {
  private static Edges tangle(Random random) {
    List<Contour> contours = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      contours.add(new Contour(Sketches.subpath(random, true).curves()));
    }
    Region.Filled region = new Region.Filled(contours, false, false, Region.Effect.PAINT);
    Tolerance coarse = new Tolerance(0.5, 0.5, Curves.CUBICS, Math.PI);
    return Borders.edges(List.of(region), Sketches.WINDOW, coarse, new WorkLimit(1));
  }

  @Property(seed = "1", tries = 60)
  void searchAtSomeVerticesFindsEachCrossingOfTheirEdgesOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Edges edges = tangle(random);
    BitSet vertices = new BitSet();
    for (int vertex = 0; vertex < edges.grid.size; vertex++) {
      vertices.set(vertex, random.nextInt(8) == 0);
    }
    List<Set<Integer>> found = new ArrayList<>();
    edges.index().forEachPairAt(vertices, new WorkLimit(1), (a, b) -> found.add(Set.of(a, b)));

    assertThat(found).doesNotHaveDuplicates();
    for (int edge = 0; edge < edges.size; edge++) {
      boolean isWanted = vertices.get(edges.start[edge]) || vertices.get(edges.end[edge]);
      for (int other = 0; isWanted && other < edges.size; other++) {
        if (edges.cross(edge, other)) {
          assertThat(found).contains(Set.of(edge, other));
        }
      }
    }
  }
}
