package io.github.arcless.redraw.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.testing.Cuts;
import io.github.arcless.testing.Polylines;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random rectangles, circles, lines and cubics, under random clips. They stand on a coarse grid, so
 * that they often share edges, touch, and run along the edges of the clips and the page. The true
 * figures are worked out here, without the code under test.
 */
class CenterLinePropertiesTest {
  /** The default bound for the page, in mm, with a little for the chords of this test. */
  private static final double BOUND = 0.008 + 0.001;

  private static final int SAMPLES = 240;

  /** A figure by its markup, and its points for parameters from 0 to 1. */
  private record TrueLine(String markup, DoubleFunction<Point2D> at) {}

  /** A clip by its markup, and the distance by which a point lies outside of it. */
  private record Window(String markup, ToDoubleFunction<Point2D> outside) {}

  private record Cut(TrueLine shape, Window clip) {
    double outside(Point2D point) {
      return Math.max(clip.outside.applyAsDouble(point), outsideBox(point, 0, 0, 40, 40));
    }
  }

  private static int grid(Random random) {
    return 5 * random.nextInt(9);
  }

  private static int size(Random random) {
    return 5 + 5 * random.nextInt(3);
  }

  private static double outsideBox(Point2D point, int x, int y, int width, int height) {
    return Math.max(
        Math.max(x - point.getX(), point.getX() - x - width),
        Math.max(y - point.getY(), point.getY() - y - height));
  }

  private static TrueLine polyline(String end, int... xy) {
    String points = Arrays.stream(xy).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    int sides = xy.length / 2 - 1;
    return new TrueLine(
        "<path d='M" + points + end + "'",
        t -> {
          int side = Math.min(sides - 1, (int) (t * sides));
          double along = t * sides - side;
          int at = 2 * side;
          return new Point2D.Double(
              xy[at] + along * (xy[at + 2] - xy[at]),
              xy[at + 1] + along * (xy[at + 3] - xy[at + 1]));
        });
  }

  private static TrueLine shape(Random random) {
    int x = grid(random);
    int y = grid(random);
    int a = size(random);
    int b = size(random);
    return switch (random.nextInt(4)) {
      case 0 -> polyline("z", x, y, x + a, y, x + a, y + b, x, y + b, x, y);
      case 1 -> polyline("", x, y, x + a, y + a * (random.nextInt(3) - 1), x - b, y);
      case 2 ->
          new TrueLine(
              "<circle cx='%d' cy='%d' r='%d'".formatted(x, y, a),
              t ->
                  new Point2D.Double(
                      x + a * Math.cos(2 * Math.PI * t), y + a * Math.sin(2 * Math.PI * t)));
      default ->
          new TrueLine(
              "<path d='M%d %dc%d 0 0 %d %d %d'".formatted(x, y, a, b, a, b),
              t ->
                  new Point2D.Double(
                      x + a * (3 * t * (1 - t) * (1 - t) + t * t * t),
                      y + b * t * t * (3 - 2 * t)));
    };
  }

  private static Window window(Random random) {
    int x = grid(random);
    int y = grid(random);
    int size = size(random);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Window(
              "<rect x='%d' y='%d' width='%d' height='25'/>".formatted(x - 10, y - 10, 2 * size),
              point -> outsideBox(point, x - 10, y - 10, 2 * size, 25));
      case 1 ->
          new Window(
              "<circle cx='%d' cy='%d' r='%d'/>".formatted(x, y, size),
              point -> point.distance(x, y) - size);
      default -> new Window("<rect x='-99' y='-99' width='999' height='999'/>", point -> -1);
    };
  }

  private static List<Cut> plan(Random random) {
    List<Cut> plan = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      boolean repeats = i > 0 && random.nextInt(3) == 0;
      plan.add(
          new Cut(repeats ? plan.get(random.nextInt(i)).shape : shape(random), window(random)));
    }
    return plan;
  }

  private static Cuts redraw(List<Cut> plan) {
    return Cuts.of(redrawn(plan));
  }

  private static String redrawn(List<Cut> plan) {
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < plan.size(); i++) {
      content.append(
          "<clipPath id='c%d'>%s</clipPath>%s clip-path='url(#c%d)'/>"
              .formatted(i, plan.get(i).clip.markup, plan.get(i).shape.markup, i));
    }
    return CenterLineSamples.page(content.toString()).output();
  }

  @Property(seed = "1", tries = 100)
  void everyVisiblePartIsInTheResult(@ForAll Random random) {
    List<Cut> plan = plan(random);
    Cuts result = redraw(plan);
    for (Cut cut : plan) {
      for (int i = 0; i < SAMPLES; i++) {
        double t = (i + random.nextDouble()) / SAMPLES;
        Point2D point = cut.shape.at.apply(t);
        // A point on the edge counts only if its neighbours are not outside, since a touch leaves
        // nothing.
        boolean isVisible =
            DoubleStream.of(Math.max(0, t - 0.01), t, Math.min(1, t + 0.01))
                .allMatch(near -> cut.outside(cut.shape.at.apply(near)) < 1e-9);
        if (isVisible) {
          assertThat(result.distance(point.getX(), point.getY()))
              .as("%s of %s", point, plan)
              .isLessThan(BOUND);
        }
      }
    }
  }

  @Property(seed = "2", tries = 100)
  void everyPointOfTheResultIsOnAVisiblePart(@ForAll Random random) {
    List<Cut> plan = plan(random);
    List<Polylines> figures = plan.stream().map(cut -> chords(cut.shape)).toList();
    for (Cuts.Cut line : redraw(plan).lines()) {
      for (int i = 0; i < 10; i++) {
        double[] at = line.chords().beside(random, 0);
        Point2D point = new Point2D.Double(at[0], at[1]);
        assertThat(IntStream.range(0, plan.size()))
            .as("%s of %s", point, plan)
            .anyMatch(
                k ->
                    plan.get(k).outside(point) < BOUND
                        && figures.get(k).distance(at[0], at[1]) < BOUND);
      }
    }
  }

  private static Polylines chords(TrueLine shape) {
    Polylines chords = new Polylines();
    chords.moveTo(shape.at.apply(0).getX(), shape.at.apply(0).getY());
    for (int i = 1; i <= 2 * SAMPLES; i++) {
      Point2D point = shape.at.apply(0.5 * i / SAMPLES);
      chords.lineTo(point.getX(), point.getY());
    }
    return chords;
  }

  /**
   * Lines that only touch are as near as the bound for some way, but on this grid never for 4 mm.
   */
  @Property(seed = "3", tries = 100)
  void noPartIsThereTwice(@ForAll Random random) {
    List<Cut> plan = plan(random);
    Polylines earlier = new Polylines();
    for (Cuts.Cut line : redraw(plan).lines()) {
      double twice = 0;
      for (double[] chord : line.chords().chords) {
        double length = Math.hypot(chord[2] - chord[0], chord[3] - chord[1]);
        int steps = (int) Math.ceil(length / 0.25);
        for (int step = 0; step < steps; step++) {
          double t = (step + 0.5) / steps;
          double distance =
              earlier.distance(
                  chord[0] + t * (chord[2] - chord[0]), chord[1] + t * (chord[3] - chord[1]));
          twice = distance < BOUND ? twice + length / steps : 0;
          assertThat(twice).as("%s", plan).isLessThan(4);
        }
        earlier.chords.add(chord);
      }
    }
  }

  @Property(seed = "4", tries = 100)
  void redrawingTheResultRemovesNothing(@ForAll Random random) {
    String once = redrawn(plan(random));
    assertThat(Cuts.of(CenterLineSamples.LINES.convertDocument(once).output()).length())
        .isCloseTo(Cuts.of(once).length(), within(0.005));
  }
}
