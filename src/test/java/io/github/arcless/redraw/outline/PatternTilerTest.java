package io.github.arcless.redraw.outline;

import static io.github.arcless.testing.Redrawn.loss;
import static io.github.arcless.testing.Redrawn.outline;
import static io.github.arcless.testing.Redrawn.svg;
import static io.github.arcless.testing.Redrawn.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Drawing;
import io.github.arcless.Figure;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternTilerTest {
  private static final Arcless FILLS =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.FILLS);
  private static final Arcless SILHOUETTE =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.SILHOUETTE);
  private static final String SQUARE = "<path d='M4 4h12v12H4z' fill='url(#p)'/>";

  /** A document with the pattern p, whose tile is 4 by 4. */
  private static String patterned(String tile, String user) {
    return svg(
        "<pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse'>"
            + tile
            + "</pattern>"
            + user);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path d='M1 1h2v2H1z'/>                    | <path d='M4 4h12v12H4z' fill='url(#p)'/> | 36 | 9
      <path d='M1 1h2v2H1z'/>                    | <path d='M2 4h4v4H2z' fill='url(#p)'/>   | 4  | 2
      <path d='M1 1h2v2H1z'/>                    | <path d='M-1e6 -1e6H1e6V1e6H-1e6z' fill='url(#p)'/> | 100 | 25
      <path d='M0 0h4v4H0z'/>                    | <path d='M3 3h12v12H3z' fill='url(#p)'/> | 144 | 1
      <path d='M-9 2H9' stroke='red'/>           | <path d='M4 4h12v12H4z' fill='url(#p)'/> | 36 | 3
      <path d='M3 3h2v2H3z'/>                    | <path d='M4 4h12v12H4z' fill='url(#p)'/> | 9  | 9
      <path d='M1 1h2v2H1z'/>                    | <path d='M4 6h12' stroke='url(#p)'/>     | 6  | 3
      <path d='M1 1h2v2H1z'/>                    | <path d='M0 0h8v4H0z' fill='url(#p)' transform='scale(2 3)'/> | 48 | 2
      <path d='M0 0h4v4H0z' fill='url(#q)'/><pattern id='q' width='2' height='2' patternUnits='userSpaceOnUse'><path d='M0 0h1v1H0z'/></pattern> | <path d='M4 4h12v12H4z' fill='url(#p)'/> | 36 | 36
      <path d='M1 1h2v2H1z' fill='#fff'/>        | <mask id='m'><path d='M4 4h12v12H4z' fill='url(#p)'/></mask><path d='M0 0H20V20H0z' mask='url(#m)'/> | 36 | 9
      """)
  void copiesOfOneFigureAreOnePathWithoutSeams(
      String tile, String user, double area, int contours) {
    for (Arcless arcless : List.of(FILLS, SILHOUETTE)) {
      Result<String> result = arcless.convertDocument(patterned(tile, user));
      assertThat(warnings(result)).isEmpty();
      assertThat(result.output()).containsOnlyOnce("<path").doesNotContain("pattern", "mask");
      assertThat(outline(result).area()).isCloseTo(area, within(1e-6));
      assertThat(outline(result).contours).isEqualTo(contours);
      assertThat(result.report().errorBound()).isLessThanOrEqualTo(0.004 + 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 30, 45, 101})
  void turnedStripesHaveNoCracks(double degrees) {
    String document =
        patterned("<path d='M0 0h4v4H0z'/>", SQUARE)
            .replace("id='p'", "id='p' patternTransform='rotate(" + degrees + ")'");
    Polylines outline = outline(FILLS.convertDocument(document));
    assertThat(outline.contours).isEqualTo(1);
    assertThat(outline.length()).isCloseTo(48, within(0.01));
  }

  @Test
  void figuresKeepTheirOrderColoursAndOpacity() {
    String tile = "<path d='M0 0h2v2H0z' fill='red'/><path d='M1 1h2v2H1z' fill='blue'/>";
    String user = "<path d='M4 4h8v4H4z' fill='url(#p)' fill-opacity='.5' stroke='lime'/>";
    assertThat(
            Redrawn.body(FILLS.convertDocument(patterned(tile, user))).replaceAll(" d='[^']*'", ""))
        .isEqualTo(
            "<g opacity='0.5'><path fill='#ff0000'/><path fill='#0000ff'/></g><path fill='#00ff00'/>");
  }

  @Test
  void eachCopyHasItsOwnGradient() {
    String tile =
        "<linearGradient id='g'><stop stop-color='red'/><stop offset='1'/></linearGradient><path d='M1 1h2v2H1z' fill='url(#g)'/>";
    String output =
        FILLS.convertDocument(patterned(tile, "<path d='M4 4h8v4H4z' fill='url(#p)'/>")).output();
    assertThat(Samples.attributes(output, "x1")).containsExactly("5", "9");
    assertThat(Samples.attributes(output, "x2")).containsExactly("7", "11");
  }

  @Test
  void copiesKeepATolerance() {
    Result<String> result =
        FILLS
            .withTolerance(1e-4)
            .convertDocument(patterned("<circle cx='2' cy='2' r='1.5'/>", SQUARE));
    assertThat(result.report().errorBound()).isLessThanOrEqualTo(1e-4);
    assertThat(outline(result).contours).isEqualTo(9);
    for (double[] chord : outline(result).chords) {
      assertThat(Math.hypot(chord[0] % 4 - 2, chord[1] % 4 - 2)).isCloseTo(1.5, within(1e-4));
    }
  }

  @Test
  void drawingHasTheTilesToo() {
    byte[] document = patterned("<path d='M1 1h2v2H1z'/>", SQUARE).getBytes(UTF_8);
    Result<Drawing> result = FILLS.drawDocument(document);
    assertThat(warnings(result)).isEmpty();
    assertThat(result.output().figures())
        .extracting(Figure::bounds)
        .containsExactly(new Bounds(5, 5, 15, 15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <circle cx='2' cy='2' r='1'/> | scale(.001)
      <path d='M0 0H3V3z'/> | scale(1e5)
      <mask id='m'><circle r='3' fill='#888'/></mask><path d='M0 0H3V3z' mask='url(#m)'/> | scale(1)
      """)
  void patternThatCannotBeDrawnOutStaysWithAWarning(String tile, String transform) {
    String document =
        patterned(tile, SQUARE).replace("id='p'", "id='p' patternTransform='" + transform + "'");
    Result<String> fills = FILLS.convertDocument(document);
    assertThat(fills.output()).contains("<pattern");
    assertThat(warnings(fills)).contains("keeps its pattern");
    assertThat(loss(fills)).isEmpty();
    Result<String> silhouette = SILHOUETTE.convertDocument(document);
    assertThat(outline(silhouette).area()).isCloseTo(144, within(1e-9));
    assertThat(loss(silhouette)).contains("counts as solid ink");
  }

  @Test
  void patternThatStaysHasItsClipsApplied() {
    String tile =
        "<clipPath id='c'><path d='M1 1h2v2H1z'/></clipPath><circle r='3' clip-path='url(#c)'/>";
    String document =
        patterned(tile, SQUARE).replace("id='p'", "id='p' patternTransform='scale(.001)'");
    assertThat(FILLS.convertDocument(document).output())
        .contains("<pattern")
        .doesNotContain("clip");
  }

  @ParameterizedTest
  @CsvSource({"FILLS, fill='red'", "LINES, fill='none' stroke='red' stroke-width='.01'"})
  void patternStaysIfOnlyItsOutlinesPassALimit(Redraw level, String paint) {
    String document = patterned("<circle cx='2' cy='2' r='1.9' " + paint + "/>", SQUARE);
    Arcless small = FILLS.withRedraw(level).withMaxSize(120_000).withTolerance(1e-4);
    assertThat(small.convertDocument(document).output()).doesNotContain("<pattern");
    assertThat(warnings(small.withCurves(Curves.POLYLINES).convertDocument(document)))
        .contains("keeps its pattern");
  }
}
