package io.github.arcless.plane.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.geometry.Affine;
import io.github.arcless.plane.curve.ArcLengthTable;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dense lines, with a limit on work that comparing all pairs of them would pass. */
class SharedEdgesTest {
  private static final double REACH = 0.01;
  private static final int COUNT = 2000;

  private static Subpath open(Primitive curve) {
    return new Subpath(curve.at(0), List.of(curve), false);
  }

  private static Subpath ellipse(double major, double minor, double angle, double phase) {
    Affine turn = Affine.scaling(major, minor).then(Affine.rotation(angle));
    List<Primitive> quarters = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      quarters.add(arc(phase + i * Math.PI / 2, Math.PI / 2).under(turn));
    }
    return new Subpath(quarters.get(0).at(0), quarters, true);
  }

  private static EllipticArc arc(double from, double sweep) {
    Vector radius = new Vector(Math.cos(from), Math.sin(from));
    return new EllipticArc(
        radius, radius, radius.normal().times(Math.signum(sweep)), Math.abs(sweep));
  }

  private static List<Subpath> leftOf(DoubleFunction<Subpath> line) {
    List<Subpath> lines =
        IntStream.range(0, COUNT).mapToObj(i -> line.apply((double) i / COUNT)).toList();
    return SharedEdges.remove(lines, REACH, new WorkLimit(0.002)).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static double length(List<Subpath> lines) {
    return lines.stream()
        .flatMap(line -> line.curves().stream())
        .mapToDouble(curve -> new ArcLengthTable(curve).length())
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"300, 0", "300, 2", "3, 1"})
  void linesThatOverlapInStepsAreDrawnOnce(double spread, double angle) {
    List<Subpath> left =
        leftOf(
            t ->
                open(
                    new Line(new Vector(spread * t, 7), new Vector(spread * t + 250, 7))
                        .under(Affine.rotation(angle))));
    assertThat(length(left)).isCloseTo(250 + spread, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"2", "-2"})
  void arcsThatOverlapInStepsAreDrawnOnce(double sweep) {
    List<Subpath> left = leftOf(t -> open(arc(6 * t, sweep).under(Affine.scaling(100, 100))));
    assertThat(length(left)).isCloseTo(200 * Math.PI, within(0.05));
  }

  @Test
  void raysThatOnlyMeetStayWhole() {
    List<Subpath> left =
        leftOf(t -> open(new Line(Vector.ZERO, new Vector(100, 0)).under(Affine.rotation(6 * t))));
    assertThat(length(left)).isCloseTo(100 * COUNT, within(1e-6));
  }

  @Test
  void ellipsesThatOnlyCrossStayClosed() {
    assertThat(leftOf(t -> ellipse(190, 80, Math.PI * t / 2, 0)))
        .hasSize(COUNT)
        .allMatch(Subpath::isClosed);
  }

  @Test
  void aCircleWhoseJointsAreJustBesideThoseOfAnotherIsRemovedWhole() {
    List<Subpath> pair = List.of(ellipse(50, 50, 0, 0), ellipse(50.005, 50.005, 0, 0.02));
    assertThat(SharedEdges.remove(pair, REACH, new WorkLimit(1)))
        .containsExactly(List.of(pair.get(0)), List.of());
  }
}
