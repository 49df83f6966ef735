package io.github.arcless.plane.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NoderTest {
  /** Within a few steps of the grid, crossings fall into each other's cells all the time. */
  @Property(seed = "1", tries = 300)
  void edgesMeetOnlyAtTheirEnds(@ForAll long seed) {
    Random random = new Random(seed);
    int steps = 8 << random.nextInt(4);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      lines.add(
          new Line(
              new Vector(random.nextInt(steps), random.nextInt(steps)),
              new Vector(random.nextInt(steps), random.nextInt(steps))));
    }
    Region.Filled tangle =
        new Region.Filled(List.of(new Contour(lines)), false, false, Region.Effect.PAINT);
    Tolerance tolerance = new Tolerance(1e-6, 1e-6, Curves.CUBICS, Math.PI);
    Edges edges =
        Noder.node(
            Borders.edges(
                List.of(tangle), new Bounds(0, 0, 1 << 29, 1 << 29), tolerance, new WorkLimit(1)),
            new WorkLimit(1));
    Grid grid = edges.grid;
    assertThat(edges.size).isGreaterThan(3);
    for (int i = 0; i < edges.size; i++) {
      int a = edges.start[i];
      int b = edges.end[i];
      assertThat(edges.start[(i + 1) % edges.size]).isEqualTo(b).isNotEqualTo(a);
      for (int j = 0; j < edges.size; j++) {
        int c = edges.start[j];
        int d = edges.end[j];
        boolean crosses =
            grid.turn(a, b, c) * grid.turn(a, b, d) < 0
                && grid.turn(c, d, a) * grid.turn(c, d, b) < 0;
        boolean touches =
            grid.turn(a, b, c) == 0 && grid.along(a, b, c) > 0 && grid.along(b, a, c) > 0;
        if (crosses || touches) {
          fail("edges %d and %d meet", i, j);
        }
      }
    }
  }
}
