package io.github.arcless.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.TrueArc;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of Van Aken's paper, measured from the cubics that we draw. */
class PaperTest {
  private static final Point ORIGIN = new Point(0, 0);

  private static double radialError(double radius, double sweep, int pieces) {
    double worst = 0;
    for (Recorder.Step cubic :
        Recorder.of(Ellipse.fromRadii(ORIGIN, radius, radius, 0).arc(0, sweep), pieces).cubics()) {
      for (int i = 0; i <= 2000; i++) {
        double error = TrueArc.distance(cubic.at(i / 2000.0), ORIGIN) - radius;
        assertThat(error).as("never inside the circle").isGreaterThan(-1e-14 * radius);
        worst = Math.max(worst, error);
      }
    }
    return worst;
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,1.7e-8",
    "0.2,1.1e-6",
    "0.3,1.3e-5",
    "0.4,7.1e-5",
    "0.5,2.7e-4",
    "0.6,8.2e-4",
    "0.7,2.1e-3",
    "0.8,4.7e-3",
    "0.9,9.6e-3"
  })
  void tableOneHolds(double halfTurns, BigDecimal printed) {
    double measured = radialError(1, halfTurns * Math.PI, 1);
    assertThat(new BigDecimal(measured, new MathContext(2))).isEqualByComparingTo(printed);
    assertThat(ErrorBound.onUnitCircle(halfTurns * Math.PI))
        .isCloseTo(measured, withinPercentage(0.001));
  }

  @ParameterizedTest
  @CsvSource({"4,0.5522847498307934", "8,0.2652164898395440"})
  void controlPointsUseThePapersConstants(int pieces, double tau) {
    Recorder recorder = new Recorder();
    Ellipse.fromRadii(ORIGIN, 1, 1, 0).draw(recorder, pieces);
    assertThat(recorder.cubics().get(0).point(1).y()).isCloseTo(tau, within(3e-16));
  }

  @Test
  void thousandPixelCircleIsOffByAQuarterOrA236thOfAPixel() {
    assertThat(radialError(1000, 2 * Math.PI, 4)).isCloseTo(0.27, within(0.005));
    assertThat(1 / radialError(1000, 2 * Math.PI, 8)).isCloseTo(236, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5, 8, 360})
  void wholeEllipseRunsFromPTowardQAndClosesExactly(int pieces) {
    Point p = new Point(3.3, 0.7);
    Recorder recorder = new Recorder();
    Ellipse.of(new Point(0.1, 0.2), p, new Point(0.1, -5)).draw(recorder, pieces);
    assertThat(recorder.kinds()).isEqualTo("M" + "C".repeat(pieces) + "Z");
    assertThat(recorder.cubics().get(0).point(0)).isEqualTo(p);
    assertThat(recorder.cubics().get(0).point(1).x()).isEqualTo(p.x());
    assertThat(recorder.cubics().get(0).point(1).y()).isLessThan(p.y());
    assertThat(recorder.cubics().get(pieces - 1).end()).isEqualTo(p);
  }
}
