package io.github.arcless.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An arc's reverse, tangent, box and length, and a transform's determinant and inverse. */
class MeasuresTest {
  private static final Point ORIGIN = new Point(0, 0);

  @Provide
  Arbitrary<TrueArc> arcs() {
    return TrueArc.any();
  }

  @Property(seed = "1")
  void reverseRunsBackOverTheSamePoints(@ForAll("arcs") TrueArc truth) {
    Arc arc = truth.arc();
    Arc back = arc.reversed();
    assertThat(back.start()).isEqualTo(arc.end());
    assertThat(back.end()).isEqualTo(arc.start());
    assertThat(back.reversed()).isEqualTo(arc);
    List<Recorder.Step> forth = Recorder.of(arc, 3).cubics();
    List<Recorder.Step> backward = Recorder.of(back, 3).cubics();
    for (int i = 0; i < 12; i++) {
      assertThat(
              TrueArc.distance(
                  forth.get(i / 4).point(i % 4), backward.get(2 - i / 4).point(3 - i % 4)))
          .isLessThan(1e-13 * truth.radius());
    }
  }

  @Property(seed = "2", tries = 100)
  void tangentBoxAndLengthAgreeWithAFinePolygon(@ForAll("arcs") TrueArc truth) {
    Arc arc = truth.arc();
    int steps = 20_000;
    Point first = truth.at(0);
    Bounds box = new Bounds(first.x(), first.y(), first.x(), first.y());
    double length = 0;
    for (int i = 1; i <= steps; i++) {
      box = box.including(truth.at((double) i / steps));
      length += TrueArc.distance(truth.at((i - 1.0) / steps), truth.at((double) i / steps));
    }
    assertThat(arc.length()).isCloseTo(length, withinPercentage(1e-5));
    Bounds own = arc.bounds();
    assertThat(new double[] {own.minX(), own.minY(), own.width(), own.height()})
        .containsExactly(
            new double[] {box.minX(), box.minY(), box.width(), box.height()},
            within(1e-7 * truth.radius()));
    double step = 1e-4 / Math.abs(truth.sweep());
    Point ahead = truth.at(0.5 + step);
    Point behind = truth.at(0.5 - step);
    Point slope = new Point((ahead.x() - behind.x()) / 2e-4, (ahead.y() - behind.y()) / 2e-4);
    assertThat(TrueArc.distance(arc.tangentAt(truth.start() + truth.sweep() / 2), slope))
        .isLessThan(1e-7 * truth.radius());
  }

  /** The perimeters are 4 E(m) by the arithmetic-geometric mean. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, 1e-2, 1e-4, 1e-6, 1e-9})
  void perimeterHasTwelveDigits(double minor) {
    double a = 1;
    double b = minor;
    double sum = (1 + minor * minor) / 2;
    for (int n = 0; n < 12; n++) {
      sum -= Math.scalb((a - b) * (a - b) / 4, n);
      double mean = (a + b) / 2;
      b = Math.sqrt(a * b);
      a = mean;
    }
    assertThat(Ellipse.fromRadii(ORIGIN, 1, minor, 2).turn(1).arc(3, -7).length())
        .isCloseTo(2 * Math.PI * sum / a, within(4e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void inverseUndoesAMapOfAnySize(double size) {
    Affine transform = new Affine(2 * size, size, -3 * size, 5 * size, 7 * size, -size);
    Point back = transform.inverse().orElseThrow().apply(transform.apply(new Point(3, 4)));
    assertThat(TrueArc.distance(back, new Point(3, 4))).isLessThan(1e-14);
  }

  @Test
  void singularMapHasNoInverse() {
    assertThat(new Affine(2, 1, 3, -5, 9, 9).determinant()).isEqualTo(-13);
    assertThat(new Affine(0.1, 0.3, 0.1, 0.3, 1, 1).inverse()).isEmpty();
    assertThat(Affine.scaling(0, 0).inverse()).isEmpty();
    assertThat(Affine.scaling(1e-320, 1).inverse()).isEmpty();
  }
}
