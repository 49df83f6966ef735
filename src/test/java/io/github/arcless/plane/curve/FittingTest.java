package io.github.arcless.plane.curve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.path.Curves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingTest {
  private static final double BUDGET = 1e-3;

  private static CubicFitter fitterOf(Fitting fitting, double degrees) {
    CubicFitter fitter = fitting.fitter();
    fitter.add(
        new EllipticArc(
            new Vector(1, 0), new Vector(1, 0), new Vector(0, 1), Math.toRadians(degrees)),
        0,
        1);
    return fitter;
  }

  /**
   * The best cubic strays 2e-4 from a quarter of the unit circle, and 2e-3 from 135 degrees of it.
   */
  @ParameterizedTest
  @CsvSource({"90, 1", "180, 2", "270, 3", "360, 4"})
  void fitGivesUpExactlyWhenItNeedsMorePiecesThanAllowed(double degrees, int needed) {
    Fitting fitting = new Fitting(Curves.CUBICS, BUDGET, Math.PI);
    assertThat(fitting.pieces(fitterOf(fitting, degrees))).hasSize(needed);
    assertThat(fitting.pieces(fitterOf(fitting, degrees), needed)).hasSize(needed);
    for (int most = 1; most < needed; most++) {
      assertThat(fitterOf(fitting, degrees).cubics(most)).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({"QUADRATICS", "POLYLINES"})
  void limitCountsThePiecesAndNotTheCubicsThatTheyAreCutFrom(Curves curves) {
    Fitting fitting = new Fitting(curves, BUDGET, Math.PI);
    int needed = fitting.pieces(fitterOf(fitting, 80)).size();
    assertThat(fitterOf(fitting, 80).cubics(needed - 1)).isNotNull();
    assertThat(fitting.pieces(fitterOf(fitting, 80), needed)).hasSize(needed);
    assertThat(fitting.pieces(fitterOf(fitting, 80), needed - 1)).isNull();
  }
}
