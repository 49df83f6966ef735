package io.github.arcless.redraw;

import static io.github.arcless.testing.Redrawn.outline;
import static io.github.arcless.testing.Redrawn.svg;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.arcless.Arcless;
import io.github.arcless.Drawing;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.geometry.Affine;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a redrawing reports of its work, and how near it stays, where no picture could tell. */
class AccuracyTest {
  private static final Arcless PATHS = Arcless.defaults().withRedraw(Redraw.PATHS);
  private static final Arcless FILLS = Arcless.defaults().withRedraw(Redraw.FILLS);
  private static final String DISC = svg("<circle cx='10' cy='10' r='8'/>");
  private static final String STOPS = "<stop/><stop offset='1' stop-color='red'/>";

  private static double number(String document, String attribute) {
    return Double.parseDouble(Samples.attributes(document, attribute).get(0));
  }

  @ParameterizedTest
  @EnumSource(value = Redraw.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void reportCountsTheArcsAndTheCubics(Redraw level) {
    Result<String> result =
        PATHS
            .withRedraw(level)
            .convertDocument(svg("<path d='M2 10A8 8 0 0 1 10 2A8 8 0 0 1 18 10V18H9V12z'/>"));
    assertThat(result.report().arcs()).isEqualTo(2);
    assertThat(result.report().cubics())
        .isEqualTo(result.output().chars().filter(letter -> letter == 'C').count());
  }

  @Test
  void reportedBoundHoldsTheRoundingOfMovedPoints() {
    Result<String> result =
        PATHS.convertDocument(svg("<path d='M0 0H10V10z' transform='rotate(30)'/>"));
    double error =
        outline(result).distance(10 * Math.cos(Math.PI / 6) - 5, 5 + 10 * Math.cos(Math.PI / 6));
    assertThat(result.report().errorBound()).isGreaterThanOrEqualTo(error).isLessThan(1e-3);
  }

  @Test
  void fixedPrecisionTakesItsRoundingFromTheTolerance() {
    Result<String> result = FILLS.withTolerance(0.002).withPrecision(3).convertDocument(DISC);
    assertThat(result.report().errorBound()).isCloseTo(0.002, within(1e-9));
    assertThatThrownBy(() -> FILLS.withTolerance(0.002).withPrecision(1).convertDocument(DISC))
        .hasMessageContaining("decimal");
  }

  @Test
  void outlineIsRoundedToAFixedPrecisionAndItsBoundSaysSo() {
    Result<String> result =
        FILLS.withPrecision(1).convertDocument(svg("<path d='M1.04 1.04H9V9z'/>"));
    assertThat(result.output()).doesNotContain("1.04");
    assertThat(result.report().errorBound())
        .isGreaterThanOrEqualTo(outline(result).distance(9, 1.04))
        .isGreaterThanOrEqualTo(Math.hypot(0.04, 0.04));
  }

  @Test
  void chordsAndTheirRoundingTogetherKeepTheTolerance() {
    Arcless polylines = FILLS.withCurves(Curves.POLYLINES).withTolerance(0.08).withPrecision(1);
    Polylines disc = outline(polylines.convertDocument(DISC));
    for (int degrees = 0; degrees < 360; degrees++) {
      double angle = Math.toRadians(degrees);
      assertThat(disc.distance(10 + 8 * Math.cos(angle), 10 + 8 * Math.sin(angle)))
          .isLessThanOrEqualTo(0.08);
    }
  }

  @Test
  void smallFigureCanKeepAToleranceThatIsTooFineForTheWholePicture() {
    Arcless fine = FILLS.withTolerance(1e-6);
    assertThat(outline(fine.convertDocument(svg("<path d='M9 9h1v1H9z'/>"))).area())
        .isCloseTo(1, within(4e-6));
    assertThatThrownBy(() -> fine.convertDocument(DISC)).hasMessageContaining("too fine");
  }

  @Test
  void strokeThatReachesFarPastThePictureKeepsAFineTolerance() {
    String content = "<path d='M-99 5H99V9' fill='none' stroke='red' transform='scale(1 2)'/>";
    Polylines band = outline(PATHS.withTolerance(8e-6).convertDocument(svg(content)));
    assertThat(band.distance(0, 9)).isLessThanOrEqualTo(8e-6);
    assertThat(band.distance(20, 11)).isLessThanOrEqualTo(8e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 100})
  void strokeThatIsUnevenWithinTheBoundStaysAStrokeAtAnyScale(double scale) {
    String content = "<path d='M2 2H18V18' fill='none' stroke='red' transform='scale(1 1.0001)'/>";
    Drawing drawing =
        PATHS.withTransform(Affine.scaling(scale, scale)).drawDocument(svg(content)).output();
    assertThat(drawing.figures().get(0).stroke()).isPresent();
  }

  @Test
  void outlineOfQuadraticsHasTheBoundsOfItsShape() {
    Drawing drawing = FILLS.withCurves(Curves.QUADRATICS).drawDocument(DISC).output();
    assertThat(drawing.figures().get(0).bounds().width()).isCloseTo(16, within(0.008));
  }

  @Test
  void coarseToleranceGivesFewerLines() {
    // A chord that is 0.5 from a circle of radius 8 spans 41°, so 9 would do.
    assertThat(
            outline(FILLS.withCurves(Curves.POLYLINES).withTolerance(0.5).convertDocument(DISC))
                .segments)
        .isBetween(9, 16);
  }

  @ParameterizedTest
  @CsvSource({"0.01, false", "100, false", "0.01, true", "100, true"})
  void toleranceOfADrawingIsInItsOwnUnits(double scale, boolean isTile) {
    String tiled =
        svg(
            "<pattern id='p' width='1' height='1'><circle cx='10' cy='10' r='8'/></pattern><path d='M0 0H20V20H0z' fill='url(#p)'/>");
    double tolerance = 1e-4 * scale;
    Result<Drawing> result =
        FILLS
            .withTransform(Affine.scaling(scale, scale))
            .withTolerance(tolerance)
            .drawDocument((isTile ? tiled : DISC).getBytes(UTF_8));
    assertThat(result.report().errorBound()).isCloseTo(tolerance, withinPercentage(1));
    Polylines circle = new Polylines();
    result.output().figures().get(0).outline().draw(circle);
    for (double[] chord : circle.chords) {
      assertThat(Math.hypot(chord[0] - 10 * scale, chord[1] - 10 * scale))
          .isCloseTo(8 * scale, within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 30, 77})
  void shortEndOfAStrokeKeepsItsDirection(double degrees) {
    String data =
        "<path d='M0 9V0H15h.001' fill='none' stroke='red' transform='rotate(" + degrees + ")'/>";
    double[] end = outline(PATHS.convertDocument(svg(data))).chords.get(2);
    assertThat(Math.atan2(end[3] - end[1], end[2] - end[0]))
        .isCloseTo(Math.toRadians(degrees), within(0.004));
  }

  @Test
  void tinyGradientThatIsScaledUpKeepsItsRadius() {
    String content =
        "<radialGradient id='g' gradientUnits='userSpaceOnUse' cx='0' cy='0' r='.00123456789'>"
            + STOPS
            + "</radialGradient><path d='M0 0H.009V.009z' fill='url(#g)' transform='scale(1000)'/>";
    assertThat(number(PATHS.convertDocument(svg(content)).output(), "r"))
        .isCloseTo(1.23456789, within(2e-6));
  }

  @Test
  void smallGradientFarFromTheOriginKeepsItsSize() {
    String linear =
        "<linearGradient id='g' gradientUnits='userSpaceOnUse' x1='1e4' y1='1e4' x2='10000.001' y2='1e4'>"
            + STOPS
            + "</linearGradient>";
    String radial =
        "<radialGradient id='g' gradientUnits='userSpaceOnUse' cx='1e4' cy='1e4' r='1000'>"
            + STOPS
            + "</radialGradient>";
    String user = "<path d='M0 0H9V9z' fill='url(#g)' transform='scale(.00123456789)'/>";
    String output = PATHS.convertDocument(svg(linear + user)).output();
    assertThat(number(output, "x2") - number(output, "x1"))
        .isCloseTo(1.23456789e-6, withinPercentage(0.01));
    assertThat(number(PATHS.convertDocument(svg(radial + user)).output(), "r"))
        .isCloseTo(1.23456789, within(2e-6));
  }

  /** Many readers ignore a gradientTransform, so only a stretched radial gradient has one. */
  @ParameterizedTest
  @CsvSource({"rotate(30) scale(7), false", "scale(1e-6 1.1e-6), true", "skewX(1), true"})
  void radialGradientIsMappedWhereItStaysRound(String transform, boolean keepsTransform) {
    String content =
        "<radialGradient id='g'>"
            + STOPS
            + "</radialGradient><path d='M0 0H9V9z' fill='url(#g)' transform='"
            + transform
            + "'/>";
    assertThat(PATHS.convertDocument(svg(content)).output().contains("gradientTransform"))
        .isEqualTo(keepsTransform);
  }

  @ParameterizedTest
  @CsvSource({
    "M.1 .2l.2 123456.78901234567, M0.1 0.2L0.3 123456.98901234567",
    "M1 1L2 2ZZl1 2M5 5, M1 1L2 2ZZM1 1L2 3"
  })
  void aPathThatDidNotMoveKeepsItsDigitsAndOnlyWhatDraws(String data, String expected) {
    String output =
        Arcless.defaults()
            .withRedraw(Redraw.PATHS)
            .convertDocument(Redrawn.svg("<path stroke='red' d='" + data + "'/>"))
            .output();
    assertThat(Samples.attributes(output, "d")).containsExactly(expected);
  }
}
