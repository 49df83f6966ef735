package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.geometry.ErrorBound;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound in a report is a bound, also where doubles alone would misplace an arc. */
class ReportedBoundTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  private static void assertKeeps(double tolerance, String data, TrueArc truth) {
    Result<String> result = ARCLESS.withTolerance(tolerance).convertPathWithReport(data);
    assertThat(truth.deviation(Outlines.read(result.output()).cubics()))
        .isLessThan(result.report().errorBound());
    assertThat(result.report().errorBound()).isLessThanOrEqualTo(tolerance);
  }

  @Test
  void turnedHalfEllipseKeepsAFineTolerance() {
    assertKeeps(
        1e-6,
        "M0 0A50 .5 180 0 1 60 -.8",
        new TrueArc(new Point(30, -0.4), 50, 0.5, 0, Math.atan2(0.8, -0.6), Math.PI));
  }

  /** A chord of 200 − g puts the centre √(100 g − g²/4) below itself. */
  @ParameterizedTest
  @CsvSource({"6e-14,1e-7", "1e-14,1e-9", "1e-20,1e-9", "3e-12,1e-8", "0,1e-9"})
  void nearlyHalfCircleKeepsAFineTolerance(BigDecimal gap, double tolerance) {
    double drop = Math.sqrt(100 * gap.doubleValue());
    double lack = Math.asin(drop / 100);
    assertKeeps(
        tolerance,
        "M0 0A100 100 0 0 1 " + new BigDecimal(200).subtract(gap).toPlainString() + " 0",
        new TrueArc(new Point(100, drop), 100, 100, 0, Math.PI + lack, Math.PI - 2 * lack));
  }

  /** The end is 200 (cos 30°, sin 30°) to 40 digits, which doubles would see 1e-7 off the axis. */
  @ParameterizedTest
  @ValueSource(strings = {"100 1e-9 30", "1e-9 100 -60", "100 1e-9 360000000000000000000210"})
  void thinRotatedEllipseIsFoundInMoreDigits(String ellipse) {
    String x = new BigDecimal(30_000).sqrt(new MathContext(40)).toPlainString();
    assertKeeps(
        1e-6,
        "M0 0A" + ellipse + " 0 1 " + x + " 100",
        new TrueArc(new Point(Math.sqrt(7500), 50), 100, 1e-9, 30, Math.PI, Math.PI));
  }

  @Test
  void arithmeticIsCounted() {
    double curve = 8 * ErrorBound.onUnitCircle(Math.PI / 2);
    assertThat(
            ARCLESS.withPrecision(12).convertPathWithReport(Samples.QUARTER).report().errorBound())
        .isCloseTo(curve + 0.01 * 8 * 3e-4, within(1e-11));
  }

  @Test
  void movedPointsOfLinesAndQuadraticsAreCounted() {
    Arcless whole = ARCLESS.withNormalize(true).withPrecision(0);
    assertThat(whole.convertPathWithReport("M0 0L.5 .5").report().errorBound())
        .isBetween(Math.sqrt(0.5), 0.71);
    assertThat(whole.convertPathWithReport("M0 0L1.00 2").report().errorBound()).isZero();
    assertThat(
            ARCLESS.withNormalize(true).convertPathWithReport("M0 0Q1 1 2 0").report().errorBound())
        .isBetween(4e-6, 1e-5);
    assertThat(
            ARCLESS
                .withTransform("rotate(30)")
                .convertPathWithReport("M1e9 0")
                .report()
                .errorBound())
        .isBetween(1e-6, 1e-4);
  }

  @Test
  void toleranceThatCannotBeKeptCanBeCaughtWithItsPlace() {
    Arcless tooFine = ARCLESS.withTolerance(1e-17);
    assertThat(
            catchThrowableOfType(
                    AccuracyException.class, () -> tooFine.convertPath(Samples.QUARTER))
                .offset())
        .isEqualTo(5);
    assertThatThrownBy(() -> tooFine.convertDocument(Samples.ICON))
        .isInstanceOf(SvgException.class)
        .hasCauseInstanceOf(AccuracyException.class);
  }
}
