package io.github.arcless.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ArcPropertiesTest {
  @Provide
  Arbitrary<TrueArc> arcs() {
    return TrueArc.any();
  }

  @Provide
  Arbitrary<Affine> transforms() {
    return Arbitraries.integers()
        .between(-6, 6)
        .list()
        .ofSize(6)
        .map(
            n ->
                new Affine(n.get(0) / 2.0, n.get(1), n.get(2), n.get(3) / 2.0, n.get(4), n.get(5)));
  }

  @Property(seed = "1")
  void boundHoldsAndEndsAreExact(
      @ForAll("arcs") TrueArc truth, @ForAll @IntRange(min = 1, max = 9) int digits) {
    Arc arc = truth.arc();
    double tolerance = truth.radius() * Math.pow(10, -digits);
    int pieces = arc.piecesForTolerance(tolerance);
    List<Recorder.Step> cubics = Recorder.of(arc, pieces).cubics();
    assertThat(arc.errorBound(pieces)).isLessThanOrEqualTo(tolerance);
    assertThat(truth.deviation(cubics)).isLessThan(arc.errorBound(pieces) + 1e-13 * truth.radius());
    assertThat(cubics.get(0).point(0)).isEqualTo(arc.start());
    assertThat(cubics.get(pieces - 1).end()).isEqualTo(arc.end());
  }

  @Property(seed = "2")
  void onACircleOnePieceFewerBreaksTheTolerance(
      @ForAll("arcs") TrueArc any, @ForAll @IntRange(min = 2, max = 9) int digits) {
    TrueArc circle = new TrueArc(new Point(0, 0), any.rx(), any.rx(), 0, any.start(), any.sweep());
    double tolerance = circle.radius() * Math.pow(10, -digits);
    int pieces = circle.arc().piecesForTolerance(tolerance);
    Assume.that(pieces > 1);
    assertThat(circle.deviation(Recorder.of(circle.arc(), pieces - 1).cubics()))
        .isGreaterThan(tolerance);
  }

  @Property(seed = "3")
  void tangentsAreContinuous(
      @ForAll("arcs") TrueArc truth, @ForAll @IntRange(min = 2, max = 12) int pieces) {
    List<Recorder.Step> cubics = Recorder.of(truth.arc(), pieces).cubics();
    for (int i = 1; i < pieces; i++) {
      Point joint = cubics.get(i).point(0);
      Point before = cubics.get(i - 1).point(2);
      Point mirrored = new Point(2 * joint.x() - before.x(), 2 * joint.y() - before.y());
      assertThat(TrueArc.distance(mirrored, cubics.get(i).point(1)))
          .isLessThan(1e-13 * truth.radius());
    }
  }

  @Property(seed = "4")
  void mappingCommutesWithConverting(
      @ForAll("arcs") TrueArc truth, @ForAll("transforms") Affine transform) {
    List<Recorder.Step> plain = Recorder.of(truth.arc(), 3).cubics();
    List<Recorder.Step> mapped = Recorder.of(truth.arc().transform(transform), 3).cubics();
    for (int i = 0; i < 12; i++) {
      assertThat(
              TrueArc.distance(
                  transform.apply(plain.get(i / 4).point(i % 4)), mapped.get(i / 4).point(i % 4)))
          .isLessThan(1e-12 * truth.radius() + 1e-14);
    }
  }

  @Property(seed = "5")
  void endpointFormRoundTrips(@ForAll("arcs") TrueArc truth) {
    Arc arc = truth.endpointForm().toArc().orElseThrow();
    assertThat(arc.start()).isEqualTo(truth.at(0));
    assertThat(arc.end()).isEqualTo(truth.at(1));
    for (Arc same : List.of(arc, truth.arc())) {
      Arc again = same.toEndpointArcs().get(0).toArc().orElseThrow();
      assertThat(again.sweepAngle()).isCloseTo(Math.abs(truth.sweep()), within(1e-7));
      assertThat(TrueArc.distance(again.ellipse().center(), truth.center()))
          .isLessThan(1e-7 * truth.radius());
      assertThat(
              TrueArc.distance(again.ellipse().pointAt(again.sweepAngle() / 3), truth.at(1.0 / 3)))
          .isLessThan(1e-7 * truth.radius());
    }
  }

  @Property(seed = "6")
  void largestAngleInvertsTheBound(@ForAll @DoubleRange(min = 0.01, max = 3.14) double angle) {
    assertThat(ErrorBound.largestAngle(ErrorBound.onUnitCircle(angle)))
        .isCloseTo(angle, withinPercentage(1e-12));
  }

  @Property(seed = "7", tries = 5000)
  void ownArctangentAgreesWithTheJdks(@ForAll Random random) {
    double t = Math.pow(random.nextDouble(), random.nextInt(9));
    assertThat(Doubles.atan(t)).isCloseTo(Math.atan(t), within(2 * Math.ulp(Math.atan(t))));
  }
}
