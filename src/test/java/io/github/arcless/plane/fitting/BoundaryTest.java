package io.github.arcless.plane.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Crops;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.plane.region.Sketches;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.testing.Polylines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoundaryTest {
  /** A region, and the effect that its definition gives it at a point. */
  private record Defined(Region region, Function<double[], Effect> effect) {}

  private static Defined filled(Random random, List<Subpath> used, Polylines edges) {
    List<Contour> contours = new ArrayList<>();
    Polylines own = new Polylines();
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      Subpath path = Sketches.subpath(random, true);
      if (!used.isEmpty() && random.nextInt(3) == 0) {
        // The same edges again, cut at other places.
        path = used.get(random.nextInt(used.size()));
        double t = random.nextDouble();
        path =
            new Subpath(
                path.start(),
                path.curves().stream().flatMap(c -> Stream.of(c.part(0, t), c.part(t, 1))).toList(),
                true);
      } else {
        used.add(path);
      }
      contours.add(new Contour(path.curves()));
      Sketches.trace(path, own);
    }
    edges.chords.addAll(own.chords);
    boolean evenOdd = random.nextBoolean();
    Effect effect = random.nextInt(4) == 0 ? Effect.ERASE : Effect.PAINT;
    int countingBits = evenOdd ? 1 : -1;
    return new Defined(
        new Region.Filled(contours, evenOdd, random.nextBoolean(), effect),
        point -> (own.winding(point[0], point[1]) & countingBits) != 0 ? effect : Effect.NONE);
  }

  private static Defined region(Random random, int depth, List<Subpath> used, Polylines edges) {
    if (depth == 0) {
      return filled(random, used, edges);
    }
    Defined lower = region(random, depth - 1, used, edges);
    Defined upper = region(random, random.nextInt(depth), used, edges);
    if (random.nextInt(4) == 0) {
      return new Defined(
          new Region.Within(lower.region(), List.of(upper.region())),
          point ->
              upper.effect().apply(point) == Effect.PAINT
                  ? lower.effect().apply(point)
                  : Effect.NONE);
    }
    return new Defined(
        new Region.Stack(List.of(lower.region(), upper.region())),
        point ->
            upper.effect().apply(point) != Effect.NONE
                ? upper.effect().apply(point)
                : lower.effect().apply(point));
  }

  @Property(seed = "1", tries = 120)
  void pointAwayFromTheEdgesIsInsideExactlyWhenTheDefinitionSaysSo(
      @ForAll long seed, @ForAll Curves curves, @ForAll boolean isCoarse) {
    Random random = new Random(seed);
    double bound = Sketches.BOUND * (isCoarse ? 50 : 1);
    Polylines edges = new Polylines();
    Defined defined = region(random, random.nextInt(4), new ArrayList<>(), edges);
    Polylines outline = Sketches.outline(defined.region(), curves, bound);
    for (int i = 0; i < 100; i++) {
      double[] point =
          (i % 2 == 0 || outline.chords.isEmpty() ? edges : outline)
              .beside(random, bound * random.nextGaussian() * (i % 3 == 0 ? 100 : 2));
      if (Sketches.isInWindow(point, bound) && edges.distance(point[0], point[1]) > bound) {
        assertThat(outline.winding(point[0], point[1]))
            .as("at %s", Arrays.toString(point))
            .isEqualTo(defined.effect().apply(point) == Effect.PAINT ? 1 : 0);
      }
    }
    Sketches.assertSimple(outline, random);
  }

  @Property(seed = "2", tries = 40)
  void croppedRegionIsTheSameWithinItsBox(@ForAll long seed) {
    Random random = new Random(seed);
    Region whole =
        new Region.Stack(
            Stream.generate(() -> region(random, 2, new ArrayList<>(), new Polylines()).region())
                .limit(4)
                .toList());
    double x = 18 * random.nextDouble();
    double y = 18 * random.nextDouble();
    Bounds box = new Bounds(x, y, x + 2 * random.nextDouble() + 0.1, y + 1);
    Tolerance tolerance = new Tolerance(Sketches.BOUND, Sketches.BOUND, Curves.CUBICS, Math.PI);
    ToDoubleFunction<Region> area =
        region ->
            Boundary.of(region, box, tolerance, new WorkLimit(1)).contours().stream()
                .flatMap(List::stream)
                .mapToDouble(piece -> piece.area(Vector.ZERO))
                .sum();
    assertThat(area.applyAsDouble(Crops.of(whole, Sketches.WINDOW).near(box)))
        .isCloseTo(area.applyAsDouble(whole), within(0.01));
  }
}
