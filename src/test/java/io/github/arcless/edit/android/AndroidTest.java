package io.github.arcless.edit.android;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.path.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AndroidTest {
  private static final Arcless ARCLESS = Arcless.defaults();
  private static final String NS = " xmlns:a='http://schemas.android.com/apk/res/android'";
  private static final String SIZE =
      " a:width='20dp' a:height='20dp' a:viewportWidth='20' a:viewportHeight='20'";

  private static String vector(String content) {
    return "<vector" + NS + SIZE + ">" + content + "</vector>";
  }

  private static String path(String data) {
    return vector("<path a:pathData='" + data + "'/>");
  }

  private static String strings(String text) {
    return "<resources><string name='s'>" + text + "</string></resources>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M2,10A8,8 0,0 1,10 2V10Z           | M2,10C2 5.5817 5.5817 2 10 2V10Z
      M2,10A8,8 0,0.0 1.0,10 2           | M2,10C2 5.5817 5.5817 2 10 2
      M2,10A8,8 0,-0 2,10 2              | M2,10C2 5.5817 5.5817 2 10 2
      M2 10A8 8 0 0110 2                 | M2 10C2 5.5817 5.5817 2 10 2
      M,2,,10A,8,8,,0,0,1,10,2           | M,2,,10C2 5.5817 5.5817 2 10 2
      a8 8 0 0 1 8-8                     | c0 -4.4183 3.5817 -8 8 -8
      M.5.5a.5.5 0 01.5-.5s1-1 2 2       | M.5.5c0 -0.27614 0.22386 -0.5 0.5 -0.5c0 0 1-1 2 2
      M2 10&#65;8 8 0 0.0 1 10 2&#32;Z   | M2 10C2 5.5817 5.5817 2 10 2&#32;Z
      @string/a1                         | @string/a1
      """)
  void readsAndroidsGrammarAndWritesThePlainSpelling(String data, String expected) {
    Result<String> result = ARCLESS.convertDocument(path(data));
    assertThat(result.output()).isEqualTo(path(expected));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @Test
  void compactFlagsAreKnownEvenWhenTheirCountCouldBeFloats() {
    assertThat(ARCLESS.convertDocument(path("M0 0a" + "8 8 0 01 8-8 ".repeat(7))).output())
        .isEqualTo(path("M0 0" + "c0 -4.4183 3.5817 -8 8 -8 ".repeat(7)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <path a:pathData='@'/>                                                | 1
      <clip-path a:pathData='@'/>                                           | 1
      <path a:name='n' a:pathData='@'/>                                     | 4
      <objectAnimator a:valueTo='@' a:valueType='pathType' a:valueFrom='@'/> | 8
      <propertyValuesHolder a:valueType='pathType' a:valueTo='@'/>          | 4
      <objectAnimator a:pathData='@'/>                                      | 1
      <pathInterpolator a:pathData='@'/>                                    | 1
      <patternPathMotion a:patternPathData='@'/>                            | 1
      <objectAnimator a:valueType='floatType' a:valueTo='@'/>               | 0
      <path xmlns:a='other' a:pathData='@' pathData='@'/>                   | 0
      """)
  void findsEachPlaceAndFixesThePiecesOfWhatMayMorph(String content, int cubics) {
    assertThat(
            ARCLESS
                .convertDocument(vector(content.replace("@", "M2 10A8 8 0 0 1 10 2")))
                .report()
                .cubics())
        .isEqualTo(cubics);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M2,10 A12,12 0 0,1 18,10",
        "\"M2,10 A8.5,8.5 0 1,1 18,10\"",
        "<![CDATA[M2,10 A0,0 0 0,1 18,10]]>",
        "\n M2,10 A1,1 0 0,1 2,10\n"
      })
  void endsOfAMorphMatchWithoutMeeting(String text) {
    String output = ARCLESS.convertDocument(strings(text)).output();
    assertThat(output.replace("CDATA", "").replaceAll("[^A-Z]", "")).isEqualTo("MCCCC");
    assertThat(ARCLESS.withPieces(6).convertDocument(strings(text)).report().cubics()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M 12 a bag", "A4", "h 12", "M 1 2", "none", "", "a <b>1</b>", "Z"})
  void proseStays(String text) {
    Report report = ARCLESS.withNormalize(true).convertDocument(strings(text)).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics()).isEmpty();
  }

  @Test
  void normalisingWritesTheMissingMoveto() {
    assertThat(
            ARCLESS.withNormalize(true).convertDocument(path("h2v10a8,8,0,0.0,1.0,8,-8")).output())
        .isEqualTo(path("M0 0L2 0L2 10C2 5.5817 5.5817 2 10 2"));
  }

  @ParameterizedTest
  @CsvSource({"32767, true", "32768, false"})
  void valueStaysBelowTheLimitOfAapt(int size, boolean converted) {
    String padding = " ".repeat(size - "M2 10C2 5.5817 5.5817 2 10 2Z".length());
    Report report = ARCLESS.convertDocument(path("M2 10A8 8 0 0 1 10 2" + padding + "Z")).report();
    assertThat(report.changed()).isEqualTo(converted);
    assertThat(report.arcs()).isEqualTo(converted ? 1 : 0);
    assertThat(report.diagnostics()).hasSize(converted ? 0 : 1);
  }

  @Test
  void toleranceIsInDpThroughViewportAndGroups() {
    String arc = "M2 10A8 8 0 1 1 10 18";
    String document =
        vector(
                "<group a:scaleX='10'><group a:rotation='90' a:scaleY='5'><path a:pathData='"
                    + arc
                    + "'/></group></group>")
            .replace("20dp", "40dp");
    Report report = ARCLESS.withTolerance("0.01dp").convertDocument(document).report();
    assertThat(report.cubics())
        .isEqualTo(ARCLESS.withTolerance(0.0001).convertPathWithReport(arc).report().cubics());
    assertThat(report.errorBound()).isBetween(0.001, 0.01);
    assertThat(report.diagnostics()).isEmpty();
    assertThat(
            ARCLESS
                .withTolerance(0.01)
                .convertDocument(document.replace("40dp", "@dimen/a"))
                .report()
                .diagnostics())
        .singleElement()
        .asString()
        .contains("cannot be known");
  }

  @Test
  void optionsThatDoNotFitAreReportedOrRefused() {
    String document = strings("M2 10A8 8 0 1 1 10 18");
    assertThat(ARCLESS.withShapes(true).convertDocument(document).report().diagnostics())
        .singleElement()
        .asString()
        .contains("shapes");
    assertThat(
            ARCLESS.withCurves(Curves.POLYLINES).convertDocument(document).report().diagnostics())
        .singleElement()
        .asString()
        .contains("--pieces");
    assertThatThrownBy(() -> ARCLESS.withFlatten(true).convertDocument(document))
        .hasMessageContaining("only SVG can be flattened");
    assertThatThrownBy(() -> ARCLESS.withTolerance(1e-6).convertDocument(document))
        .hasMessageContaining("4 pieces are too few");
    assertThatThrownBy(() -> ARCLESS.drawDocument(document.getBytes(UTF_8)))
        .hasMessageContaining("only SVG can be drawn");
  }
}
