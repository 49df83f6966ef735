package io.github.arcless.plane.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Curves against closed forms, and against sums over many short steps. */
class PrimitiveTest {
  private static final int STEPS = 2000;

  private static Vector vector(double x, double y) {
    return new Vector(x, y);
  }

  /** Each with its length, and the area between it and its chord. */
  static Stream<Arguments> curves() {
    Bezier parabola = Bezier.ofQuadratic(vector(0, 0), vector(0.5, 0), vector(1, 1));
    // x = t³ and y = t², which starts at a cusp.
    Bezier neile = new Bezier(vector(0, 0), vector(0, 0), vector(0, 1 / 3.0), vector(1, 1));
    return Stream.of(
        Arguments.of(new Line(vector(1, 1), vector(4, 5)), 5, 0),
        Arguments.of(parabola, Math.sqrt(5) / 2 + Math.log(2 + Math.sqrt(5)) / 4, 1 / 6.0),
        Arguments.of(neile, (13 * Math.sqrt(13) - 8) / 27, -0.1),
        Arguments.of(
            new EllipticArc(vector(7, 1), vector(2, 0), vector(0, 2), Math.PI / 2),
            Math.PI,
            Math.PI - 2),
        // Half the perimeter of an ellipse of 2 by 1 is 4 E(m = 3/4).
        Arguments.of(
            new EllipticArc(vector(2, 0), vector(2, 0), vector(0, -1), Math.PI),
            4 * 1.2110560275684594,
            -Math.PI));
  }

  @ParameterizedTest
  @MethodSource("curves")
  void lengthAndAreaAreThoseOfTheClosedForms(Primitive curve, double length, double area) {
    ArcLengthTable table = new ArcLengthTable(curve);
    assertThat(table.length()).isCloseTo(length, within(1e-7));
    assertThat(curve.lensArea()).isCloseTo(area, within(1e-12));
    assertThat(lengthUpTo(curve, table.parameterAt(0.3 * length)))
        .isCloseTo(0.3 * length, within(1e-6));
    assertThat(List.of(table.parameterAt(-1), table.parameterAt(length + 1)))
        .containsExactly(0.0, 1.0);
  }

  private static double lengthUpTo(ParametricCurve curve, double end) {
    return IntStream.range(0, STEPS)
        .mapToDouble(i -> curve.at(end * i / STEPS).distance(curve.at(end * (i + 1) / STEPS)))
        .sum();
  }

  @ParameterizedTest
  @MethodSource("curves")
  void derivativesAreTheLimitsOfDifferences(Primitive curve) {
    double step = 1e-5;
    for (double t : new double[] {0.1, 0.5, 0.8}) {
      Vector velocity = curve.at(t + step).minus(curve.at(t - step)).times(0.5 / step);
      Vector acceleration =
          curve.velocity(t + step).minus(curve.velocity(t - step)).times(0.5 / step);
      assertThat(curve.velocity(t).distance(velocity)).isLessThan(1e-6);
      assertThat(curve.acceleration(t).distance(acceleration)).isLessThan(1e-6);
      assertThat(curve.bend(t)).isCloseTo(velocity.cross(acceleration), within(1e-5));
    }
    assertThat(curve.direction(0).distance(curve.at(step).minus(curve.at(0)).unit()))
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @MethodSource("curves")
  void partsAndImagesHaveTheSamePoints(Primitive curve) {
    Affine transform = new Affine(1, 2, -3, 0.5, 7, 8);
    for (double t : new double[] {0, 0.25, 1}) {
      assertThat(curve.part(0.2, 0.6).at(t).distance(curve.at(0.2 + 0.4 * t))).isLessThan(1e-12);
      assertThat(curve.part(0.6, 0.2).at(t).distance(curve.at(0.6 - 0.4 * t))).isLessThan(1e-12);
      assertThat(curve.under(transform).at(t).distance(curve.at(t).under(transform)))
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("curves")
  void boxAndSagHoldEveryPoint(Primitive curve) {
    for (int i = 0; i <= 100; i++) {
      Vector point = curve.at(i / 100.0);
      assertThat(point.x()).isBetween(curve.box().minX() - 1e-12, curve.box().maxX() + 1e-12);
      assertThat(point.y()).isBetween(curve.box().minY() - 1e-12, curve.box().maxY() + 1e-12);
      Vector onChord = curve.at(0.2).toward(curve.at(0.7), i / 100.0);
      assertThat(curve.at(0.2 + i / 200.0).distance(onChord))
          .isLessThanOrEqualTo(curve.sag(0.2, 0.7) + 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("curves")
  void chordsStayWithinTheirTolerance(Primitive curve) {
    List<Double> ends = new ArrayList<>(List.of(0.0));
    new Chords(1e-3, null, (t, point) -> ends.add(t)).add(curve, 0, 1);
    assertThat(ends).isSorted().endsWith(1.0).hasSizeLessThan(80);
    for (int i = 1; i < ends.size(); i++) {
      Vector middle = curve.at((ends.get(i - 1) + ends.get(i)) / 2);
      assertThat(middle.distance(curve.at(ends.get(i - 1)), curve.at(ends.get(i))))
          .isLessThanOrEqualTo(1e-3);
    }
  }

  @ParameterizedTest
  @EnumSource(Curves.class)
  void fittedSideOfACircleIsALargerCircle(Curves curves) {
    EllipticArc circle = new EllipticArc(vector(2, 0), vector(2, 0), vector(0, 2), 3);
    Offset side = new Offset(circle, 0, 1, -1, Offset.Kind.FORWARD, Affine.IDENTITY);
    List<Piece> pieces = new Fitting(curves, 1e-3, Math.PI).pieces(side, 0, 1);
    assertThat(pieces.get(0).start().distance(vector(3, 0))).isLessThan(1e-12);
    assertThat(
            pieces.get(pieces.size() - 1).end().distance(vector(3 * Math.cos(3), 3 * Math.sin(3))))
        .isLessThan(1e-12);
    for (Piece piece : pieces) {
      assertThat(piece.halves()[0].end().length()).isCloseTo(3, within(1e-3));
      assertThat(piece.halves()[0].halves()[0].end().length()).isCloseTo(3, within(1e-3));
    }
  }

  @Test
  void extremesAreWhereACoordinateTurnsBack() {
    // y = 9t(1 − t)(1 − 2t), whose derivative is 0 at 1/2 ± √3/6.
    Bezier wave = new Bezier(vector(0, 0), vector(1, 3), vector(2, -3), vector(3, 0));
    assertThat(wave.extremes())
        .containsExactly(
            new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}, within(1e-12));
  }
}
