package io.github.arcless.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arcs outside {@code <path d>}, and the warnings about what a conversion cannot keep. */
class EveryPlaceTest {
  private static final Arcless ARCLESS = Arcless.defaults();
  private static final String HALF = "M0 0A1 1 0 0 1 2 0";

  private static List<String> warnings(String content) {
    return ARCLESS.convertDocument(Samples.svg(content)).report().diagnostics().stream()
        .map(Diagnostic::message)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<font><glyph d='@'/><missing-glyph d='@'/></font>",
        "<g><animateMotion path='@'/></g><text><textPath path='@'>a</textPath></text><g d='~' path='~'/>",
        "<path><animate attributeName='d' values=' @ ;&#10;@;' from='@' to='@' by='@'/><set to='@' attributeName='d'/><set attributeName='id' to='~'/></path>",
        "<g style='offset-path: PATH( \"@\" );clip-path:path(evenodd, &quot;@&quot;)' clip-path='path(\"@\")'/>",
        "<style>/* path('~') */a{content:\"path('~')\";d:path(/*x*/'@');b:my-path('~');c:url(path('~'))}<!-- path('~') --></style>",
        "<style><![CDATA[@keyframes k{from{d:path('@')}}a>b{}]]> a&gt;b{d:path(\"@\")}</style>"
      })
  void pathDataIsFoundAndLookAlikesAreNot(String content) {
    String template = Samples.svg(content.replace("@k", "\\k").replace("~", HALF));
    Result<String> result =
        ARCLESS.convertDocument(template.replace("@", Samples.QUARTER).replace("\\k", "@k"));
    assertThat(result.output())
        .isEqualTo(template.replace("@", Samples.CUBIC).replace("\\k", "@k"));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @Test
  void cssEscapesAndCdataBracketsInsideAnArcAreHandled() {
    assertThat(
            ARCLESS
                .convertDocument(
                    "<svg><style>a{d:path('M2\\20 10\\\n\\41 8 8<![CDATA[ 0 0 1 10 2')}]]></style></svg>")
                .output())
        .isEqualTo(
            "<svg><style>a{d:path('M2\\20 10\\\nC2 5.5817 5.5817 2 10 2<![CDATA[')}]]></style></svg>");
  }

  @Test
  void framesOfTheSampleGetTheSameCubics() {
    String converted =
        ARCLESS.withAllowLoss(true).convertDocument(Samples.testdata("animate-d.svg")).output();
    assertThat(Outlines.commands(Samples.attributes(converted, "d").get(0))).isEqualTo("MCC");
    assertThat(Samples.attributes(converted, "values").get(0).split(";"))
        .extracting(Outlines::commands)
        .containsExactly("MCC", "MCC");
  }

  @Test
  void degenerateFrameFollowsTheOthersThroughAReference() {
    String converted =
        ARCLESS
            .withAllowLoss(true)
            .convertDocument(
                Samples.svg(
                    "<animate href='#p' attributeName='d' from='M0 0A0 0 0 0 1 6 0' to='"
                        + HALF
                        + "'/><path id='p' d='M1.5 1a5 5 0 0 1 0 0'/><path d='"
                        + Samples.QUARTER
                        + "'/>"))
            .output();
    assertThat(Samples.attributes(converted, "from"))
        .containsExactly("M0 0C1 0 2 0 3 0C4 0 5 0 6 0");
    assertThat(Samples.attributes(converted, "d"))
        .containsExactly("M1.5 1c0 0 0 0 0 0c0 0 0 0 0 0", Samples.CUBIC);
  }

  @Test
  void keyframesAndTheElementsOwnPathStayInterpolable() {
    String converted =
        ARCLESS
            .convertDocument(
                Samples.svg(
                    "<path d='"
                        + Samples.QUARTER
                        + "'/><style>@keyframes k{to{d:path('"
                        + HALF
                        + "')}}</style>"))
            .output();
    assertThat(Outlines.commands(Samples.attributes(converted, "d").get(0))).isEqualTo("MCC");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<image x:href=' DATA:image/svg+xml;base64,AA'/>",
        "<g style='mask:url(\"data:image/svg+xml,x\")'/>",
        "<style>a{b:url(data:image/svg+xml;utf8,x)}</style>",
        "<g style='clip-path:shape(from 0 0,arc to 1px 1px of 1px)'/>"
      })
  void whatCannotBeConvertedIsReported(String content) {
    assertThat(warnings(content + "<image href='data:image/png;base64,AA'/>"))
        .singleElement()
        .asString()
        .contains("not converted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path marker-mid='url(#m)' d='@'/>                              | draws
      <g style='MARKER:url(#m)'><path d='@'/></g>                     | draws
      <defs><path id='p' d='@'/></defs><use href='#p' marker-mid='url(#m)'/> | draws
      <style>.a{marker-mid:url(#m)}</style><g class='b a'><path d='@'/></g> | draws
      <g marker-mid='url(#m)'><path style='marker:none' d='@'/></g>   |
      <path marker-end='url(#m)' d='@'/>                              |
      <style>.a{marker-mid:url(#m)}</style><path d='@'/>              |
      """)
  void newJointsUnderMarkersAreReported(String content, String verb) {
    assertThat(warnings(content.replace("@", HALF)))
        .hasSize(verb == null ? 0 : 1)
        .allMatch(message -> message.contains("marker-mid " + verb));
    assertThat(warnings(content.replace("@", Samples.QUARTER))).isEmpty();
  }

  @Test
  void markerSampleIsConvertedWithAWarning() {
    Report report =
        ARCLESS.withAllowLoss(true).convertDocument(Samples.testdata("marker-mid.svg")).report();
    assertThat(report.cubics()).isEqualTo(2);
    assertThat(report.diagnostics())
        .singleElement()
        .extracting("line", "column")
        .containsExactly(4, 14);
  }
}
