package io.github.arcless.redraw.outline;

import static io.github.arcless.testing.Redrawn.outline;
import static io.github.arcless.testing.Redrawn.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SilhouetteTest {
  private static final Arcless SILHOUETTE =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.SILHOUETTE);

  /** Browsers leave a hole in this disc, so it has a warning. */
  private static final String TIGHT_LOOP = "stroke-wider-than-its-curve.svg";

  @ParameterizedTest
  @CsvFileSource(files = "testdata/silhouette/areas.tsv", delimiter = '\t', numLinesToSkip = 1)
  void caseHasItsTrueAreaInFewSegments(String file, double area, int contours, int mostSegments) {
    for (Curves curves : Curves.values()) {
      Result<String> result =
          SILHOUETTE.withCurves(curves).convertDocument(Samples.testdata("silhouette/" + file));
      assertThat(result.output()).matches("<svg [^>]*>\n<path d=\"[^\"]*\"/>\n</svg>\n");
      assertThat(result.report().diagnostics()).hasSize(file.equals(TIGHT_LOOP) ? 1 : 0);
      assertThat(result.report().errorBound()).isEqualTo(0.004, within(1e-12));
      Polylines outline = outline(result);
      assertThat(outline.area()).isCloseTo(area, within(0.004 * outline.length()));
      assertThat(outline.contours).isEqualTo(contours);
      if (curves == Curves.CUBICS) {
        assertThat(outline.segments).isLessThanOrEqualTo(mostSegments);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path d='M2 2H9V18H2z'/><path d='M9.0002 2H18V18H9.0002z'/> | 1 | 4
      <path d='M2 2H18L2 18z'/><path d='M18 2V18H2L7 13.0006 13 7.0006z'/> | 1 | 4
      <circle cx='10' cy='10' r='5'/><circle cx='10' cy='10' r='6' fill='none' stroke='#000' stroke-width='2' transform='rotate(7 10 10)'/> | 1 | 4
      <path d='M2 2C10 2 10 18 18 18H2z'/><path d='M2 2H18V18C14 18 12 14 10 10S6 2 2 2z'/> | 1 | 4
      <path d='M2 2H18V18H2z'/><circle cx='9' cy='9' r='3' fill='#fff'/><circle cx='9' cy='9' r='2.9998' transform='rotate(9 9 9)'/> | 1 | 4
      <path d='M2 2H18V18H2z'/><path d='M18.5 18.5h1v1h-1z'/><path d='M18.503 18.2H20V20H18.2V18.503h.303z' fill='#fff'/> | 1 | 4
      <path d='M4 4H16M16 4V16' fill='none' stroke='#000' stroke-linecap='round'/> | 1 | 9
      """)
  void shapesThatTouchLeaveNoCracksOrSpecks(String content, int contours, int mostSegments) {
    Polylines outline = outline(SILHOUETTE.convertDocument(svg(content)));
    assertThat(outline.contours).isEqualTo(contours);
    assertThat(outline.segments).isLessThanOrEqualTo(mostSegments);
  }

  @Test
  void tilesBecomeOneRectangle() {
    StringBuilder tiles = new StringBuilder();
    for (int i = 0; i < 900; i++) {
      tiles.append(
          "<path d='M%d %dl1 0 .5 1-1 0z' transform='translate(1 1) scale(.3) skewX(-26.565051177)'/>"
              .formatted(i % 30, i / 30)
              .replace("d='M", "d='m" + i / 30 * 0.5 + " 0m"));
    }
    assertThat(Samples.attributes(SILHOUETTE.convertDocument(svg(tiles.toString())).output(), "d"))
        .containsExactly("M1 1L10 1L10 10L1 10Z");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-3, 0.1})
  void toleranceReplacesTheBound(double tolerance) {
    for (Curves curves : Curves.values()) {
      Result<String> result =
          SILHOUETTE
              .withTolerance(tolerance)
              .withCurves(curves)
              .convertDocument(
                  svg(
                      "<path d='M4 10Q10 0 16 10' fill='none' stroke='#000' stroke-width='3' stroke-linecap='round'/>"));
      Polylines center = new Polylines();
      center.moveTo(4, 10);
      for (int i = 1; i <= 4000; i++) {
        center.lineTo(4 + 12 * i / 4000.0, 10 - 20 * i / 4000.0 * (1 - i / 4000.0));
      }
      Polylines outline = outline(result);
      Random random = new Random(1);
      for (int i = 0; i < 300; i++) {
        double[] point = outline.beside(random, 0);
        assertThat(center.distance(point[0], point[1])).isCloseTo(1.5, within(tolerance));
      }
      assertThat(result.report().errorBound()).isLessThanOrEqualTo(tolerance);
    }
  }

  @Test
  void tooMuchIsRefusedAtItsPlace() {
    assertThatThrownBy(
            () ->
                SILHOUETTE.convertDocument(
                    svg("\n<path d='M0 0H20' stroke='red' stroke-dasharray='1e-9'/>")))
        .isInstanceOfSatisfying(
            SvgException.class, refusal -> assertThat(refusal.diagnostic().line()).isEqualTo(2))
        .hasMessageContaining("more than 250,000 dashes");
    StringBuilder mesh = new StringBuilder();
    for (int i = 0; i < 800; i++) {
      mesh.append("M0 Nh20v.01H0zMN 0v20h.01V0z".replace("N", String.valueOf(i / 40.0)));
    }
    assertThatThrownBy(() -> SILHOUETTE.convertDocument(svg("<path d='" + mesh + "'/>")))
        .hasMessageContaining("more than 2,000,000 crossings");
    assertThatThrownBy(() -> SILHOUETTE.withTolerance(1e-7).convertDocument(svg("<circle r='9'/>")))
        .hasMessageContaining("use 0.000004 or more");
    assertThatThrownBy(() -> SILHOUETTE.withPieces(4).convertDocument(svg("")))
        .isInstanceOf(IllegalStateException.class);
  }
}
