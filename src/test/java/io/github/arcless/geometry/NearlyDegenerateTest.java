package io.github.arcless.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arcs at the edges of what doubles and the endpoint form can say. */
class NearlyDegenerateTest {
  private static final Point ORIGIN = new Point(0, 0);

  private static List<Point> samples(Arc arc, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToObj(i -> arc.ellipse().pointAt(arc.startAngle() + arc.sweepAngle() * i / count))
        .toList();
  }

  /** The commands join up, and have the arc's length and its extent in eight directions. */
  private static void assertReadsBack(Arc arc) {
    double allowed = 3e-6 * arc.ellipse().majorRadius();
    List<EndpointArc> commands = arc.toEndpointArcs();
    Point at = arc.start();
    double length = 0;
    for (EndpointArc command : commands) {
      assertThat(command.from()).isEqualTo(at);
      at = command.to();
      length += command.toArc().map(Arc::length).orElse(TrueArc.distance(command.from(), at));
    }
    assertThat(at).isEqualTo(arc.end());
    assertThat(length).isCloseTo(arc.length(), within(4 * allowed));
    for (int eighth = 0; eighth < 8; eighth++) {
      Affine turn = Affine.rotation(eighth * Math.PI / 4);
      double extent = turn.apply(arc.start()).x();
      for (EndpointArc command : commands) {
        extent =
            Math.max(
                extent,
                command
                    .toArc()
                    .map(read -> read.transform(turn).bounds().maxX())
                    .orElse(turn.apply(command.to()).x()));
      }
      assertThat(extent).isCloseTo(arc.transform(turn).bounds().maxX(), within(allowed));
    }
  }

  @Test
  void wholeCircleWithRoundOffAndFlatEllipseReadBack() {
    double start = Math.toRadians(107);
    Arc circle =
        Ellipse.fromRadii(new Point(100, 100), 50, 50, 0).arc(start, Math.toRadians(467) - start);
    assertThat(circle.toEndpointArcs()).hasSize(2);
    assertReadsBack(circle);
    Arc flat = Ellipse.of(ORIGIN, new Point(1, 7), new Point(3, 21)).arc(0, 5);
    assertThat(flat.toEndpointArcs()).allMatch(line -> line.toArc().isEmpty());
    assertReadsBack(flat);
  }

  @Property(seed = "1", tries = 3000)
  void nearlyWholeHalfAndFlatArcsReadBack(@ForAll Random random) {
    double size = Math.pow(10, random.nextDouble(-6, 6));
    double far = size * Math.pow(10, random.nextDouble(-1, 3));
    double minor = random.nextBoolean() ? size : size * Math.pow(10, random.nextDouble(-18, 0));
    double off = random.nextInt(-1, 2) * Math.pow(10, random.nextDouble(-16, 0));
    double sweep =
        random.nextInt(4) == 0 ? random.nextDouble(0.1, 6.2) : random.nextInt(1, 3) * Math.PI + off;
    assertReadsBack(
        Ellipse.fromRadii(new Point(far, -far / 3), size, minor, random.nextDouble(7))
            .turn(random.nextDouble(7))
            .arc(random.nextDouble(-7, 7), random.nextBoolean() ? sweep : -sweep));
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 270, -90, 450, 9090})
  void quarterTurnsAreExact(int degrees) {
    Arc arc =
        new EndpointArc(ORIGIN, 1, 1e-20, degrees, false, true, new Point(0, 2))
            .toArc()
            .orElseThrow();
    assertThat(samples(arc, 8))
        .allMatch(p -> Math.abs(p.x()) < 2e-20 && Math.abs(p.y() - 1) < 1 + 1e-15);
  }

  @Test
  void qIsTheOneThatWasGiven() {
    Point q = new Point(0.1, 1e-9);
    Ellipse ellipse = Ellipse.of(new Point(1e9, 0.7), new Point(3, 4), q);
    assertThat(ellipse.q()).isEqualTo(q);
    assertThat(ellipse.transform(Affine.scaling(2, 2)).q()).isEqualTo(new Point(0.2, 2e-9));
  }

  @Test
  void sinkGetsNothingOfAnArcThatOverflows() {
    Recorder sink = new Recorder();
    Ellipse huge = Ellipse.fromRadii(new Point(1e308, 0), 7e307, 7e307, Math.PI / 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> huge.draw(sink, 2))
        .withMessageContaining("do not fit");
    assertThat(sink.steps).isEmpty();
    huge.draw(sink, 8);
    assertThat(sink.cubics()).hasSize(8);
  }

  @Test
  void onlyALimitMayBeInfinite() {
    Ellipse circle = Ellipse.fromRadii(ORIGIN, 1, 1, 0);
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(circle.arc(0, 4).piecesForTolerance(infinity)).isEqualTo(2);
    assertThat(circle.arc(0, 4).piecesForAngle(infinity)).isEqualTo(2);
    assertThat(ErrorBound.largestAngle(infinity)).isEqualTo(Math.PI);
    assertThatIllegalArgumentException().isThrownBy(() -> circle.arc(0, infinity));
    assertThatIllegalArgumentException().isThrownBy(() -> circle.arc(0, 1).tangentAt(infinity));
  }
}
