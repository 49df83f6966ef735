package io.github.arcless.redraw.outline;

import static io.github.arcless.redraw.outline.CenterLineSamples.BOX;
import static io.github.arcless.redraw.outline.CenterLineSamples.LINES;
import static io.github.arcless.redraw.outline.CenterLineSamples.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Drawing;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.testing.Cuts;
import io.github.arcless.testing.Polylines;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --redraw lines} makes of the sizes, fills and layers of real plans. */
class PlansTest {
  private static final String ILLUSTRATOR = "<!-- Generator: Adobe Illustrator 27.0.0 -->";

  private static String plan(String before, String root, String content) {
    return (before + "<svg " + root + ">" + content + "<path d='M0 9h90' stroke='red'/></svg>")
        .replace("AI", ILLUSTRATOR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""  | width='180' height='90' inkscape:version='0.48.2 r9819'        | ""          | 50.8mm  | 25.4   | Inkscape
      ""  | width='2in' height='1in' inkscape:version='0.91 r13725'        | ""          | 50.8mm  | 25.4   | Inkscape
      ""  | viewBox='0 0 180 90' inkscape:version='0.47+devel'             | ""          | 50.8mm  | 25.4   | Inkscape
      AI  | width='180' height='90' inkscape:version='0.48'                | ""          | 50.8mm  | 25.4   | Inkscape
      AI  | viewBox='0 0 180 90'                                           | ""          | 63.5mm  | 31.75  | Illustrator
      ""  | width='180px' viewBox='0 0 180 90'                             | <defs/>AI   | 63.5mm  | 31.75  | Illustrator
      ""  | viewBox='0 0 180 90' xmlns:i='http://ns.adobe.com/AdobeIllustrator/10.0/' | "" | 63.5mm | 31.75 | Illustrator
      AI  | width='18mm' viewBox='0 0 180 90'                              | ""          | 18mm    | 9      | ""
      ""  | height='9mm' viewBox='0 0 180 90' inkscape:version='0.48'      | ""          | 18mm    | 9      | ""
      AI  | width='180' height='90' inkscape:version='0.92.1'              | ""          | 180     | 23.8125 | ""
      AI<!-- Created with Inkscape --> | width='180' height='90'           | ""          | 180     | 23.8125 | ""
      ""  | width='180' height='90' inkscape:version='1.0'                 | ""          | 180     | 23.8125 | ""
      ""  | width='180' height='90'                                        | <g>AI</g>   | 180     | 23.8125 | ""
      ""  | viewBox='0 0 180 90'                                           | ""          | ""      | 23.8125 | ""
      """)
  void theSizeIsTrueOrStaysAsWritten(
      String before, String root, String content, String width, double length, String editor) {
    Result<String> result = LINES.convertDocument(plan(before, root, content));
    assertThat(String.join("", Samples.attributes(result.output(), "width"))).isEqualTo(width);
    assertThat(Cuts.of(result.output()).length()).isCloseTo(length, within(1e-3));
    assertThat(result.report().diagnostics()).hasSize(editor.isEmpty() ? 0 : 1);
    assertThat(Redrawn.warnings(result)).contains(editor);
    assertThat(LINES.convertDocument(result.output()).output()).isEqualTo(result.output());
  }

  @Test
  void anEditorsInchHoldsForLengthsWithUnitsAndInADrawing() {
    String svg =
        plan(
            "AI",
            "viewBox='0 0 180 90'",
            "<line x2='1in' stroke='blue' vector-effect='non-scaling-stroke'/>");
    assertThat(Cuts.of(LINES.convertDocument(svg).output()).inColor("#0000ff").length())
        .isCloseTo(25.4, within(1e-3));
    Drawing drawing = LINES.drawDocument(svg.getBytes(UTF_8)).output();
    PathDataSink line = new PathDataSink();
    drawing.figures().get(1).outline().draw(line);
    assertThat(drawing.width()).isEqualTo(240);
    assertThat(line).hasToString("M0 12L120 12");
    assertThat(LINES.withRedraw(Redraw.PATHS).convertDocument(svg).output()).contains("M0 9L90 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M5 5h9v9H5z' paint-order='stroke'/>                       | 1 | 36 | ""
      <path d='M5 5h9v9'/>                                               | 1 | 18 | ""
      <path d='M5 5h9'/><path d='M5 5h4h5'/>                             | 1 | 9  | ""
      <path d='M14 5v9' fill='none'/><path d='M5 5h9v9H5z'/>             | 1 | 36 | ""
      <path d='M5 5h9v9H5z'/><path d='M14 5h9v9h-9z'/>                   | 2 | 72 | shared edge twice
      <path d='M5 5h9v9H5z' stroke-dasharray='9'/>                       | 2 | 18 | one path for its fill
      <path d='M5 15h9v9H5z' clip-path='url(#c)'/>                       | 2 | 17 | one path for its fill
      <path d='M5 5h9v9H5z' paint-order='fill markers' marker-end='url(#m)'/> | 2 | 36 | has its markers between
      <path d='M5 5h9v9H5z' fill='#fafafa'/><path d='M14 5h9v9h-9z' fill='#fff'/> | 2 | 63 | ""
      """)
  void aShapeHasOnePathUnlessItsStrokeIsCut(
      String content, int paths, double length, String warning) {
    Result<String> result =
        page(
            BOX
                + "<marker id='m'><path d='M0 0h1v1z' fill='red' stroke='none'/></marker><g fill='#eee'>"
                + content
                + "</g>");
    assertThat(Samples.attributes(result.output(), "d")).hasSize(paths);
    assertThat(Cuts.of(result.output()).length()).isCloseTo(length, within(1e-3));
    assertThat(result.report().diagnostics()).hasSize(warning.isEmpty() ? 0 : 1);
    assertThat(Redrawn.warnings(result)).contains(warning);
    assertThat(result.output().contains("paint-order=\"stroke\""))
        .isEqualTo(content.contains("order='stroke'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      WHITE<path d='M5 5h9v9z' fill='blue'/>                             | #0000ff
      <path d='M5 5h9v9z' fill='blue'/>WHITE                             | #0000ff #ffffff
      <path d='M5 5h9v9z' fill='blue'/><path d='M5 5v9h9z' fill='#fff'/> | #0000ff
      <path d='M5 5h9v9z' fill='blue'/><g clip-path='url(#c)'><path d='M0 0h40v9H0zM20 20h9v9z' fill='#fff'/></g> | #0000ff
      <path d='M5 5h30v30z' fill='blue' clip-path='url(#c)'/><path d='M0 0h40v9H0z' fill='#fff'/> | #0000ff
      <path d='M5 5h9v9z' fill='#f9ffff'/><path d='M25 5h9v9z' fill='blue'/> | #f9ffff #0000ff
      WHITE                                                              | #ffffff
      WHITE<image href='a.png'/>                                              | ""
      """)
  void whiteIsPaperUnlessItCoversAFillOrIsAllThereIs(String content, String fills) {
    String output =
        page(BOX
                + "<g stroke='none'>"
                + content.replace("WHITE", "<path d='M0 0h40v40H0z' fill='#fff'/>")
                + "</g>")
            .output();
    assertThat(String.join(" ", Samples.attributes(output, "fill"))).isEqualTo(fills);
  }

  @ParameterizedTest
  @CsvSource({"gold, 1", "white, 0"})
  void theBackgroundIsNoPath(String color, int warnings) {
    Result<String> result =
        LINES.convertDocument(plan("", "viewBox='0 0 99 99' style='background:" + color + "'", ""));
    assertThat(result.output()).containsOnlyOnce("<path");
    assertThat(result.report().diagnostics()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <g>LINE</g><g/><g opacity='0'>LINE</g><g display='none'>LINE</g>   | <g>p</g><g></g><g></g>     | 0
      <switch><g>LINE<g>LINE</g></g></switch><svg>LINE</svg>             | <g>p</g><g>p</g>           | 0
      <path d='M5 5h9v9z' fill='blue' opacity='.5'/><g>LINE</g>          | p<g>p</g>                  | 0
      <a opacity='.5'><g>LINE</g><g>LINE</g></a>                         | <g>p</g><g>p</g>           | 1
      """)
  void theGroupsAtTheTopAreThoseOfTheOriginal(String content, String structure, int warnings) {
    Result<String> result = page(content.replace("LINE", "<path d='M5 20h30'/>"));
    assertThat(Redrawn.body(result).replaceAll("<path[^>]*>", "p").replaceAll("<g [^>]*>", "<g>"))
        .isEqualTo(structure);
    assertThat(result.output().contains(" opacity=\"0.5\"")).isEqualTo(content.contains("'.5'"));
    assertThat(result.report().diagnostics()).hasSize(warnings);
  }

  @Test
  void aCircleOverItsCubicsIsCutOnce() {
    String svg =
        Cuts.page(
                "<circle cx='50' cy='50' r='40'/><path d='M90 50C90 72.0914 72.0914 90 50 90S10 72.0914 10 50 27.9086 10 50 10 90 27.9086 90 50Z'/>")
            .replace("'40mm'", "'100mm'")
            .replace("0 0 40 40", "0 0 100 100");
    assertThat(LINES.convertDocument(svg).output()).containsOnlyOnce("<path");
  }

  /** With a copy for each tile, each of these would pass the limit on copies. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M0 .01h.02'/>                                             | 500  | 5000
      <path d='M.02 .01H.01H0M.01 0v.02'/>                               | 1000 | 10000
      <path d='M0 .01L.01 0'/><path d='M.02 .01L.01 .02'/>               | 1000 | 7071.07
      <path d='M0 0h.02v.02H0z' fill='#fff' stroke='none'/><path d='M0 .01h.02'/> | 500 | 5000
      """)
  void aFineHatchCostsOnlyItsLines(String tile, int lines, double length) {
    Result<String> result =
        LINES
            .withMaxSize(1 << 22)
            .withTolerance("0.002mm")
            .convertDocument(Cuts.page(hatched(tile)));
    assertThat(result.report().diagnostics()).isEmpty();
    assertThat(Cuts.of(result.output()).lines()).hasSize(lines);
    assertThat(Cuts.of(result.output()).length()).isCloseTo(length, within(0.5));
  }

  private static String hatched(String tile) {
    return "<pattern id='p' width='.02' height='.02' patternUnits='userSpaceOnUse' stroke-width='.001'>"
        + tile
        + "</pattern><rect x='10' y='10' width='10' height='10' fill='url(#p)' stroke='none'/>";
  }

  @Test
  void fineStripesCostOnlyTheirNumber() {
    String stripes = Cuts.page(hatched("<path d='M0 0h.01v.02H0z' fill='blue' stroke='none'/>"));
    Polylines outline = Redrawn.outline(LINES.withMaxSize(1 << 22).convertDocument(stripes));
    assertThat(outline.contours).isEqualTo(500);
    assertThat(outline.area() / Cuts.PX_IN_A_MM / Cuts.PX_IN_A_MM).isCloseTo(50, within(0.5));
  }

  @Test
  void aPatternThatStaysNamesItsLimit() {
    Result<String> result =
        LINES.withMaxSize(1 << 22).convertDocument(Cuts.page(hatched("<path d='M0 .01h.01'/>")));
    assertThat(Redrawn.warnings(result))
        .contains("keeps its pattern", "would exceed 8 times the document", "--max-size");
  }
}
