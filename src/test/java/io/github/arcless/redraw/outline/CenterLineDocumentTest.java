package io.github.arcless.redraw.outline;

import static io.github.arcless.redraw.outline.CenterLineSamples.BOX;
import static io.github.arcless.redraw.outline.CenterLineSamples.LINES;
import static io.github.arcless.redraw.outline.CenterLineSamples.icon;
import static io.github.arcless.redraw.outline.CenterLineSamples.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Figure;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.testing.Cuts;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The document that {@code --redraw lines} writes around its lines. */
class CenterLineDocumentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      width='6cm' height='1in'                        | 60mm            | 25.4mm | 226.771653543 96
      width='72pt' viewBox='0 0 2 1'                  | 25.4mm          | 12.7mm | 96 48
      width='7.5in' height='96' viewBox='0 0 15 2'    | 190.5mm         | 25.4mm | 720 96
      """)
  void theSizeIsInMillimetresAndTheUnitIsAPx(
      String root, String width, String height, String viewBox) {
    String output =
        LINES.convertDocument("<svg " + root + "><path d='M9 9h9' stroke='red'/></svg>").output();
    assertThat(output)
        .contains(
            " width=\"%s\" height=\"%s\" viewBox=\"0 0 %s\">".formatted(width, height, viewBox));
    assertThat(LINES.convertDocument(output).output()).isEqualTo(output);
  }

  @Test
  void aLineKeepsItsColourWidthCapsAndJoins() {
    assertThat(
            Redrawn.body(
                icon(
                    "<path d='M1 1h4v4' transform='scale(2)' stroke='#123' stroke-opacity='.5' fill='none'"
                        + " stroke-linecap='square' stroke-miterlimit='9'/>")))
        .isEqualTo(
            "<path d='M2 2L10 2L10 10' fill='none' stroke='#112233' stroke-opacity='0.5' stroke-width='2'"
                + " stroke-linecap='square' stroke-miterlimit='9'/>");
  }

  @Test
  void aClosedPathThatNothingCutsKeepsItsSegmentsAndItsFill() {
    assertThat(
            Redrawn.body(
                icon(
                    BOX
                        + "<path id='a' d='M11 11h2h2C16 12 16 14 15 15zM13 12h1v1z' fill='blue'"
                        + " fill-rule='evenodd' stroke='red' clip-path='url(#c)'/>")))
        .isEqualTo(
            "<path id='a' d='M11 11L13 11L15 11C16 12 16 14 15 15ZM13 12L14 12L14 13Z' fill='#0000ff'"
                + " fill-rule='evenodd' stroke='#ff0000' stroke-width='1'/>");
  }

  @Test
  void aClosedPathWithoutAClipStaysOnePath() {
    String output = icon("<path d='M1 1h9v9z' fill='blue' stroke='red'/>").output();
    assertThat(output).containsOnlyOnce("<path").contains("fill=\"#0000ff\" stroke=\"#ff0000\"");
  }

  @Test
  void aCutPathIsJoinedAcrossItsStartAndItsFillComesFirst() {
    assertThat(
            Redrawn.body(
                icon(
                    BOX
                        + "<path d='M15 12v3H5v-3z' fill='blue' stroke='red' clip-path='url(#c)'/>")))
        .matches(
            "<path d='[^']*Z' fill='#0000ff'/><path d='M10 12L15 12L15 15L10 15' fill='none' stroke='#ff0000'[^>]*>");
  }

  @Test
  void aHoleInAMaskCutsTheFillOfALineThatItDoesNotTouch() {
    Result<String> result =
        icon(
            "<mask id='m'><path d='M0 0h20v20H0z' fill='#fff'/><path d='M8 8h4v4H8z'/></mask>"
                + "<path d='M5 5h10v10H5z' stroke='red' mask='url(#m)'/>");
    assertThat(Samples.attributes(result.output(), "fill")).containsExactly("#000000", "none");
    assertThat(Polylines.of(Samples.attributes(result.output(), "d").get(0)).area()).isEqualTo(84);
  }

  @Test
  void anOpenLineHasNoFillThatAMachineCouldEngrave() {
    assertThat(Samples.attributes(icon("<path d='M1 1h9' stroke='red'/>").output(), "fill"))
        .containsExactly("none");
  }

  @Test
  void aMaskWithGreysStaysWithOutlinesInIt() {
    Result<String> result =
        icon(
            "<mask id='m'><path d='M0 9h20' stroke='gray' stroke-width='9' stroke-dasharray='3'/></mask>"
                + "<path d='M5 5l9 9' stroke='red' mask='url(#m)'/><path d='M5 5l9 9' stroke='red'/>");
    assertThat(Samples.attributes(result.output(), "stroke")).containsExactly("#ff0000", "#ff0000");
    assertThat(result.output()).contains("fill=\"#808080\"").doesNotContain("dash");
    assertThat(Redrawn.warnings(result)).contains("keeps its mask");
  }

  @Test
  void layersStayInTheirOrder() {
    Result<String> result =
        icon(
            """
        <g xmlns:i='http://www.inkscape.org/namespaces/inkscape' xmlns:o='urn:other' stroke='red' stroke-width='.1'>
          <g id='cut' i:groupmode='layer' i:label='1 &lt;Cut&gt;' transform='translate(1)'>
            <g id='plain'><path d='M1 1h1'/></g>
            <g i:groupmode='layer' i:label='Inner' opacity='.5'><path d='M1 2h1'/></g>
          </g>
          <g o:groupmode='layer'><path d='M1 3h1'/></g>
        </g>
        <g id='empty' inkscape:label='Empty'/><g id='hidden' display='none'/>
        <use href='#cut' y='9' opacity='.5' stroke='blue' stroke-width='.1'/>""");
    assertThat(result.output())
        .contains("xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"");
    assertThat(Redrawn.body(result).replaceAll(" (fill|stroke)[^/]*", ""))
        .isEqualTo(
            "<g><g id='cut' inkscape:groupmode='layer' inkscape:label='1 &lt;Cut&gt;'><path d='M2 1L3 1'/>"
                + "<g inkscape:groupmode='layer' inkscape:label='Inner' opacity='0.5'><path d='M2 2L3 2'/></g></g>"
                + "<path d='M1 3L2 3'/></g><g id='empty' inkscape:label='Empty'></g>"
                + "<path d='M2 10L3 10'/><path d='M2 11L3 11'/>");
  }

  @ParameterizedTest
  @CsvSource({"id='a', false", "inkscape:groupmode='layer' inkscape:label='Cut', true"})
  void inkscapesPrefixIsDeclaredOnlyIfALayerUsesIt(String attributes, boolean isDeclared) {
    String output = page("<g " + attributes + "><path d='M1 1h9'/></g>").output();
    assertThat(output.contains("xmlns:inkscape=")).isEqualTo(isDeclared);
  }

  @Test
  void aLayerKeepsItsIdBesideACopyOfIt() {
    String output =
        page("<g id='a' opacity='.5'><path d='M1 1h9M1 2h9'/><path d='M5 0v3'/></g><g><use href='#a' y='9'/></g>")
            .output();
    assertThat(Samples.attributes(output, "opacity")).hasSize(2);
    assertThat(output).containsOnlyOnce("id=\"a\"");
  }

  @Test
  void undeclaredPrefixOtherThanInkscapeMakesNoLayer() {
    String svg =
        Redrawn.svg("<g><g other:groupmode='layer'><path d='M1 1h1' stroke='red'/></g></g>");
    assertThat(LINES.convertDocument(svg).output()).contains("<path").containsOnlyOnce("<g");
  }

  @Test
  void otherLevelsHaveNoLayers() {
    String svg = Redrawn.svg("<g id='a' inkscape:groupmode='layer'><path d='M0 0h9v9z'/></g>");
    assertThat(LINES.withRedraw(Redraw.FILLS).convertDocument(svg).output())
        .doesNotContain("<g", "inkscape");
  }

  @Test
  void anUnevenStrokeTakesItsMeanWidth() {
    String output =
        icon("<path d='M1 1h5v5' transform='scale(3 1)' stroke='red' fill='none'/>").output();
    assertThat(Samples.attributes(output, "stroke-width")).containsExactly("2");
  }

  @Test
  void aNonScalingStrokeIsDashedInThePicture() {
    String output =
        icon("<path d='M0 1h2' transform='scale(4)' stroke='red' stroke-dasharray='3' vector-effect='non-scaling-stroke'/>")
            .output();
    assertThat(output).contains("d=\"M0 4L3 4M6 4L8 4\"", "stroke-width=\"1\"");
  }

  @ParameterizedTest
  @CsvSource({
    "CUBICS,,0.02",
    "POLYLINES,,0.02",
    "QUADRATICS,,0.02",
    "POLYLINES,0.5mm,0.5",
    "CUBICS,0.001mm,0.001"
  })
  void aLargeCircleKeepsTheBound(Curves curves, String tolerance, double bound) {
    Arcless arcless =
        (tolerance == null ? LINES : LINES.withTolerance(tolerance)).withCurves(curves);
    Result<String> result =
        arcless.convertDocument(
            Cuts.page("<circle cx='500' cy='500' r='450'/>").replace("40", "1000"));
    double worst = 0;
    for (double[] chord : Cuts.of(result.output()).lines().get(0).chords().chords) {
      double share = curves == Curves.POLYLINES ? 0.5 : 0;
      double x = chord[0] + share * (chord[2] - chord[0]);
      double y = chord[1] + share * (chord[3] - chord[1]);
      worst = Math.max(worst, Math.abs(Math.hypot(x - 500, y - 500) - 450));
    }
    assertThat(worst).isBetween(bound / 10, bound);
    assertThat(result.report().errorBound() / Cuts.PX_IN_A_MM).isBetween(worst, bound * (1 + 1e-9));
    assertThat(result.report().arcs()).isEqualTo(4);
    assertThat(Samples.attributes(result.output(), "d").get(0).contains("C"))
        .isEqualTo(curves == Curves.CUBICS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void aClipCutsALineWithinTheTolerance(double tolerance) {
    String content =
        "<clipPath id='c'><circle cx='20' cy='20' r='13.37'/></clipPath>"
            + "<path d='M0 11H40M0 17.3H40M0 23.9H40M0 30.1H40' clip-path='url(#c)'/>";
    Result<String> result =
        LINES.withTolerance(tolerance + "mm").convertDocument(Cuts.page(content));
    assertThat(Cuts.of(result.output()).lines())
        .hasSize(4)
        .flatExtracting(line -> line.chords().chords)
        .allSatisfy(
            chord ->
                assertThat(Math.hypot(chord[0] - 20, chord[1] - 20))
                    .isCloseTo(13.37, within(tolerance)));
  }

  @Test
  void theArcsOfAFilledAndDashedShapeCountOnce() {
    assertThat(
            page("<circle cx='9' cy='9' r='5' fill='blue' stroke-dasharray='1'/>").report().arcs())
        .isEqualTo(4);
  }

  @Test
  void aDrawingHasTheSameLinesUnderItsTransform() {
    String svg =
        Redrawn.svg(
            "<g stroke='red' stroke-width='.2'><path d='M1 1h9'/><path d='M1 1h9'/>"
                + "<g id='inner'/></g><g id='top' stroke='red' stroke-width='.2'><path d='M1 1h99' stroke-dasharray='15 1'/></g>");
    List<Figure> figures =
        LINES.withTransform("scale(2)").drawDocument(svg.getBytes(UTF_8)).output().figures();
    assertThat(figures).hasSize(2);
    PathDataSink data = new PathDataSink();
    figures.get(1).outline().draw(data);
    assertThat(data).hasToString("M2 2L32 2M34 2L40 2");
    assertThat(figures.get(1).stroke().orElseThrow().width()).isEqualTo(0.4);
    assertThat(figures.get(1).stroke().orElseThrow().dashes()).isEmpty();
  }

  @Test
  void aSquareDotTurnsWithItsTransform() {
    Result<String> result =
        icon(
            "<path d='M0 0z' transform='translate(10 10) rotate(45)' stroke='red' stroke-width='8' stroke-linecap='square'/>");
    Polylines outline =
        Redrawn.outline(LINES.withRedraw(Redraw.FILLS).convertDocument(result.output()));
    assertThat(outline.winding(10, 15.4)).isEqualTo(1);
    assertThat(outline.winding(13.5, 13.5)).isZero();
  }

  @Test
  void aTurnedSquareDotIsShorterThanTheBound() {
    Result<String> result =
        page("<path d='M0 0z' transform='translate(10 10) rotate(45)' stroke-linecap='square'/>");
    assertThat(Cuts.of(result.output()).length())
        .isPositive()
        .isLessThan(result.report().errorBound() / Cuts.PX_IN_A_MM);
  }

  @Test
  void aPatternInAMaskCutsTheLines() {
    Result<String> result =
        page(
            "<pattern id='p' width='10' height='40' patternUnits='userSpaceOnUse'><path d='M0 0h4v40H0z' fill='#fff' stroke='none'/></pattern>"
                + "<mask id='m' maskUnits='userSpaceOnUse'><path d='M0 0h40v40H0z' fill='url(#p)' stroke='none'/></mask>"
                + "<path d='M0 20h40' mask='url(#m)'/>");
    assertThat(Cuts.of(result.output()).lines()).hasSize(4);
    assertThat(Cuts.of(result.output()).length()).isCloseTo(16, within(0.05));
    assertThat(result.output()).doesNotContain("<mask", "<pattern");
  }
}
