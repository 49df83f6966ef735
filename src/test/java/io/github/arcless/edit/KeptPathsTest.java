package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What would look or move differently stays, unless the loss is allowed; and nothing else does. */
class KeptPathsTest {
  private static final Arcless ARCLESS = Arcless.defaults();
  private static final String HALF = "M2 10A8 8 0 0 1 18 10";

  /** In the cases, ~ is a half circle. */
  private static Result<byte[]> convert(Arcless arcless, String name, String content) {
    String text = content.replace("~", HALF);
    return arcless.convertDocument(
        (name.endsWith("svg") ? Samples.svg(text) : text).getBytes(UTF_8), Path.of(name));
  }

  private static void assertStays(
      Arcless arcless, String name, String content, int leftovers, String cause) {
    Result<byte[]> kept = convert(arcless, name, content);
    assertThat(kept.report().leftovers()).isEqualTo(leftovers);
    assertThat(kept.report().arcs()).isZero();
    assertThat(Redrawn.warnings(kept)).contains("stays, because", cause, "--allow-loss");
    Result<byte[]> converted = convert(arcless.withAllowLoss(true), name, content);
    assertThat(converted.report().leftovers()).isZero();
    assertThat(converted.report().arcs()).isPositive();
    assertThat(Redrawn.warnings(converted)).contains("is converted, although", cause);
  }

  private static void assertConverts(Arcless arcless, String name, String content) {
    Result<byte[]> result = convert(arcless, name, content);
    assertThat(Redrawn.warnings(result)).isEmpty();
    assertThat(result.report().arcs()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      a.svg  ¦ <marker id='m'/><path d='~' marker-mid='url(#m)'/> ¦ 1 ¦ marker-mid draws
      a.svg  ¦ <path d='~'/><script>p.setAttribute('marker-mid', m)</script> ¦ 1 ¦ use --standalone
      a.svg  ¦ <path d='~'/><script>p.style.marker = m</script> ¦ 1 ¦ the script at line 1, column 94,
      a.svg  ¦ <marker id='m'/><style>@import 'a.css';</style><path d='~'/> ¦ 1 ¦ use --standalone
      a.svg  ¦ <style>@media print{path{m\\61rker-mid:url(#m)}}</style><path d='~'/> ¦ 1 ¦ @media
      a.svg  ¦ <path marker-mid='url(#m)'><animate attributeName='d' values='M0 0A8 8 0 0 1 8 8;M1 1A8 8 0 0 1 9 9;~'/></path> ¦ 3 ¦ marker-mid draws
      a.svg  ¦ <style>[d*=A]{fill:red}</style><path d='~'/> ¦ 1 ¦ selects by the text of d
      a.svg  ¦ <path><animate attributeName='d' values='~;M2 10A9 9 0 0 1 18 10'/></path> ¦ 2 ¦ between the frames
      a.svg  ¦ <path d='~'><animate attributeName='d' to='M2 10A8 8 0 0 0 18 10'/></path> ¦ 2 ¦ between the frames
      a.svg  ¦ <path><animate attributeName='d' values='M0 0a8 8 0 0 1 8 8;M0 0c1 1 2 2 8 8'/></path> ¦ 1 ¦ instead of jumping
      a.svg  ¦ <style>path{transition:1s} path:hover{d:path('M2 10A9 9 0 0 1 18 10')}</style><path d='~'/> ¦ 2 ¦ between the frames
      a.css  ¦ @keyframes k{from{d:path('~')}to{d:path('M2 10A9 9 0 0 1 18 10')}} ¦ 2 ¦ between the frames
      a.css  ¦ .a{d:path('~');animation:k 1s} @keyframes k{to{d:path('M2 10A9 9 0 0 1 18 10')}} ¦ 2 ¦ between the frames
      a.scss ¦ .a{d:path('~');transition:d 1s ease-in;&:hover{d:path('M2 10A9 9 0 0 1 18 10')}} ¦ 2 ¦ between the frames
      a.vue  ¦ <template><path d="~" marker-mid="url(#m)"/></template> ¦ 1 ¦ in a template
      a.vue  ¦ <path d="~"/><style>path[d*="A"]{fill:red}</style> ¦ 1 ¦ selects by the text of d
      a.vue  ¦ <svg><g :marker-mid="m"><path d="~"/></g></svg> ¦ 1 ¦ a template may style it
      a.jsx  ¦ const a = <svg><path markerMid="url(#m)" d="~"/></svg>; ¦ 1 ¦ a template may style it
      a.jsx  ¦ const a = <svg><g className="x"><path d="~"/></g></svg>, markerMid = m; ¦ 1 ¦ a template may style it
      a.svg  ¦ <path d='~' onclick="this.style.markerMid = m"/> ¦ 1 ¦ use --standalone
      a.svg  ¦ <g style='marker-mid:url(#m)'><path d='~'/></g> ¦ 1 ¦ marker-mid draws
      a.svg  ¦ <path d='~'><set attributeName='marker-mid' to='url(#m)'/></path> ¦ 1 ¦ may draw a marker
      a.svg  ¦ <path><animate attributeName='d' values='M0 0a5 9 0 0 1 8 0;M0 0a5 9 90 0 1 8 0'/></path> ¦ 2 ¦ between the frames
      a.svg  ¦ <path><animate attributeName='d' values='M0 0a5 5 0 0 1 8 0;M0 0a5 5 0 1 1 8 0'/></path> ¦ 2 ¦ between the frames
      """)
  void changeOfThePictureNeedsConsent(String name, String content, int leftovers, String cause) {
    assertStays(ARCLESS, name, content, leftovers, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      a.svg ¦ <marker id='m'/><path d='~' onclick='go()' style='marker:none'/>
      a.svg ¦ <style>@import 'a.css';</style><path d='~'/>
      a.svg ¦ <path d='M2 10A8 8 0 0 1 10 2' marker-mid='url(#m)'/>
      a.svg ¦ <path><animate attributeName='d' values='~;M5 5a8 8 0 0 1 16 0'/></path>
      a.svg ¦ <path><animate attributeName='d' values='M0 0a5 5 0 0 1 6 8;M0 0a10 10 0 0 1 12 16'/></path>
      a.svg ¦ <path><animate attributeName='d' values='M0 0a5 5 0 0 1 8 0;M0 0a5 9 0 0 1 8 0'/></path>
      a.svg ¦ <path><animate attributeName='d' values='M0 0a1 1 0 0 1 8 0;M0 0a1 1 0 1 1 12 0'/></path>
      a.svg ¦ <path><animate attributeName='d' values='M9 9a0 0 0 0 1 0 0;~'/></path>
      a.svg ¦ <path><animate attributeName='d' values='~;M0 0h1;M2 10A9 9 0 0 1 18 10'/></path>
      a.svg ¦ <path><animate attributeName='d' calcMode='discrete' values='~;M2 10A9 9 0 0 1 18 10'/></path>
      a.svg ¦ <style>path{transition:fill 1s} path:hover{d:path('M2 10A9 9 0 0 1 18 10')}</style><path d='~'/>
      a.css ¦ .a{d:path('~');transition:all 1s} .b{d:path('M2 10A9 9 0 0 1 18 10')}
      a.jsx ¦ const a = <svg><path markerEnd="url(#m)" d="~"/></svg>;
      a.jsx ¦ const a = <svg><path d="~"/><line markerMid="url(#m)"/></svg>;
      a.svg ¦ <path><animate attributeName='d' values='M0 0a5 5 0 0 1 8 0;M0 0a5 5 90 0 1 8 0'/></path>
      a.svg ¦ <path><animate attributeName='d' values='M0 0a5 9 90 0 1 0 8;M0 0a5 4 90 0 1 0 8'/></path>
      a.svg ¦ <path><animate attributeName='d' values='M0 0a0 5 0 0 1 8 0;M0 0a0 9 0 0 0 3 3'/></path>
      """)
  void samePictureIsConvertedWithoutAWord(String name, String content) {
    assertConverts(ARCLESS, name, content);
  }

  @Test
  void restOfTheFileIsConverted() {
    String output =
        new String(
            convert(
                    ARCLESS,
                    "a.svg",
                    "<path d='~' marker-mid='url(#m)'/><path d='" + Samples.QUARTER + "'/>")
                .output(),
            UTF_8);
    assertThat(Samples.attributes(output, "d")).containsExactly(HALF, Samples.CUBIC);
  }

  @Test
  void standaloneIsNamedOnlyWhereItSettlesTheDoubt() {
    String linked = "<marker id='m'/><style>@import 'a.css';</style><path d='~'/>";
    assertConverts(ARCLESS.withStandalone(true), "a.svg", linked);
    assertThat(
            Redrawn.warnings(
                convert(ARCLESS, "a.svg", linked.replace("d='~'", "d='~' marker-mid='url(#m)'"))))
        .contains("stays")
        .doesNotContain("--standalone");
  }

  @Test
  void piecesConvertAllFramesButKeepMarkers() {
    String frames = "<animate attributeName='d' values='~;M2 10A9 9 0 0 1 18 10'/></path>";
    Report report = convert(ARCLESS.withPieces(4), "a.svg", "<path>" + frames).report();
    assertThat(List.of(report.cubics(), report.leftovers())).containsExactly(8L, 0L);
    assertThat(
            convert(ARCLESS.withPieces(4), "a.svg", "<path marker-mid='url(#m)'>" + frames)
                .report()
                .leftovers())
        .isEqualTo(2);
  }

  @Test
  void optionsAreHeldToTheSame() {
    Arcless flatten = ARCLESS.withFlatten(true);
    for (Arcless arcless : List.of(ARCLESS.withShapes(true), flatten)) {
      assertStays(
          arcless,
          "a.svg",
          "<g transform='scale(2)'><ellipse rx='auto' ry='2'/></g>",
          1,
          "radius of auto");
    }
    assertStays(
        flatten,
        "a.svg",
        "<path d='~' marker-mid='url(#m)' transform='scale(2)'/>",
        1,
        "marker-mid draws");
    assertStays(
        flatten,
        "a.svg",
        "<path style='d:path(\"~\")' marker-mid='url(#m)'/>",
        1,
        "marker-mid draws");
    assertConverts(flatten, "a.svg", "<style>[d*=A]{fill:red}</style><path d='~'/>");
    assertStays(
        ARCLESS.withPrecision(0),
        "a.svg",
        "<marker id='m' orient='auto'/><path d='M0 0a5 5 0 0 1 6 1' marker-end='url(#m)'/>",
        1,
        "rounding turns its marker");
    assertStays(
        ARCLESS.withCurves(Curves.POLYLINES).withPieces(4),
        "a.svg",
        "<path stroke='red' d='M2 10a8 8 0 0 1 16 0l2-9'/>",
        1,
        "pointed and bevelled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      a.svg ¦ <path d='~'><animate attributeName='d' by='M0 0A1 1 0 0 0 0 0'/></path> ¦ 2
      a.svg ¦ <g style='clip-path:shape(from 0 0,arc to 1px 1px of 1px)'/> ¦ 1
      a.svg ¦ <image href='data:image/svg+xml,%3Csvg%3E%3Cpath d="M0 0 x ~"/%3E%3C/svg%3E'/> ¦ 1
      a.svg ¦ <path d='M0 0L1 xA1 1 0 0 1 2 2'/> ¦ 1
      a.svg ¦ <path d='M0 0a1 1 0 0 1 2 0 5'/> ¦ 1
      a.svg ¦ <path d='M0 0ANaN,NaN,0,0,1,2,2'/> ¦ 1
      a.svg ¦ <path d='M0 0a1 1 0 0 1 2 0L1 NaN C1 1 2 2 3 3'/> ¦ 0
      a.vue ¦ <path :d="'M0 0a' + r + ' 1 0 0 1 2 0'"/> ¦ 1
      a.vue ¦ <svg><path d="~"><animate attributeName="d" to="M0 0A{{r}} 1 0 0 1 2 0"/></path></svg> ¦ 2
      """)
  void whatCannotBeConvertedIsLeftEvenWithConsent(String name, String content, int leftovers) {
    Report report = convert(ARCLESS.withAllowLoss(true), name, content).report();
    assertThat(report.leftovers()).isEqualTo(leftovers);
    assertThat(report.diagnostics()).isNotEmpty();
    assertThat(convert(ARCLESS, name, "<!-- arcless-ignore -->\n" + content).report().leftovers())
        .isZero();
  }

  @Test
  void curvesAndRoundShapesAreLeftButTransformsAreNot() {
    Arcless lines = ARCLESS.withCurves(Curves.POLYLINES);
    assertThat(
            convert(
                    lines,
                    "a.svg",
                    "<circle r='1'/><rect rx='1'/><rect/><path d='M0 0 x C1 1 2 2 3 3'/>")
                .report()
                .leftovers())
        .isEqualTo(3);
    Arcless flatten = ARCLESS.withFlatten(true);
    assertThat(
            convert(
                    flatten,
                    "a.svg",
                    "<circle r='1' new='1' transform='scale(2)'/><rect width='1' height='1' new='1'/>")
                .report()
                .leftovers())
        .isEqualTo(1);
    Report kept =
        convert(flatten, "a.svg", "<text transform='scale(2)'>a</text><use href='b.svg#a'/>")
            .report();
    assertThat(List.of(kept.diagnosticCount(), kept.leftovers())).containsExactly(2L, 0L);
  }

  @Test
  void disagreementOfRenderersIsOnlyAWarning() {
    for (Arcless arcless :
        List.of(ARCLESS, ARCLESS.withRedraw(Redraw.PATHS), ARCLESS.withFlatten(true))) {
      assertThat(
              Redrawn.warnings(
                  convert(
                      arcless, "a.svg", "<path transform='scale(2)' d='M2 10A8. 8. 0 0 1 9 9'/>")))
          .contains("ends in a point");
    }
    for (String loop : List.of("<circle r='1'", "<path d='M0 0a1 1 0 1 1 0 1z'")) {
      Result<byte[]> result =
          convert(
              ARCLESS.withCurves(Curves.POLYLINES).withShapes(true),
              "a.svg",
              loop + " stroke='red' stroke-width='5'/>");
      assertThat(Redrawn.warnings(result)).contains("narrower than its stroke");
      assertThat(result.report().leftovers()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "marker-start, M0 0A1 1 0 0 1 1 .4h9",
    "marker-end, M-9 0H0A1 1 0 0 1 1 .4",
    "marker-mid, M-9 0H0A1 1 0 0 1 1 .4"
  })
  void roundingMustNotTurnAMarkerThatFollowsItsPath(String property, String data) {
    String path = "<path d='" + data + "' " + property + "='url(#m)'/>";
    assertStays(
        ARCLESS.withPrecision(0),
        "a.svg",
        "<marker id='m' orient='auto'/>" + path,
        1,
        "rounding turns");
    assertConverts(ARCLESS.withPrecision(0), "a.svg", "<marker id='m'/>" + path);
    assertConverts(ARCLESS.withPrecision(6), "a.svg", "<marker id='m' orient='auto'/>" + path);
  }
}
