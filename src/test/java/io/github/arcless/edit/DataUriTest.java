package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Format;
import io.github.arcless.Report;
import io.github.arcless.Result;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Style sheets, and the SVG that they and documents hold in addresses. */
class DataUriTest {
  private static final Arcless CSS = Arcless.defaults().withFormat(Format.CSS);
  private static final String ARC = "M2 10A8 8 0 0 1 10 2";
  private static final String CUBIC = "M2 10C2 5.5817 5.5817 2 10 2";
  private static final String SVG = "<svg><path id='é' d='~'/></svg>";

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  private static String image(String svg) {
    return "<svg><image href='data:image/svg+xml;base64," + base64(svg) + "'/></svg>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` ` | a{clip-path:path('~')}/* path('M0 0A1 1 0 0 1 1 1') */
      ` ` | @media print{a{b:url("data:image/svg+xml,%3csvg%3e%3cpath fill='%23000' d='~'/%3e%3c/svg%3e")}}
      %20 | a{b:url(data:image/svg+xml;charset=utf-8,%3Csvg%3E%3Cpath%20id=%22%C3%A9%22%20d=%22~%22/%3E%3C/svg%3E#a)}
      ` ` | a{b:image-set('data:image/svg+xml;utf8,<svg><path fill="#fff" d="~"/></svg>' 1x)}
      ` ` | a{--b:"data:image/svg+xml,<svg><path d=\\"~\\"/></svg>"}
      """)
  void sheetKeepsItsStyleOfEscaping(String space, String sheet) {
    Result<String> result = CSS.convertDocument(sheet.replace("~", ARC.replace(" ", space)));
    assertThat(result.output()).isEqualTo(sheet.replace("~", CUBIC.replace(" ", space)));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @Test
  void spaceThatOnlyCssHadEscapedIsNotWrittenBare() {
    assertThat(
            CSS.convertDocument(
                    "a{b:url(data:image/svg+xml,<svg><path\\ d=%22M2,10A8,8,0,0,1,10,2%22/></svg>)}")
                .output())
        .contains("M2,10C2%205.5817%205.5817%202%2010%202%22");
  }

  @Test
  void stringThatIsTextStays() {
    String uri = "\"data:image/svg+xml," + SVG.replace("~", ARC) + "\"";
    assertThat(CSS.convertDocument("a[b=" + uri + "]{content:" + uri + "}").report().changed())
        .isFalse();
  }

  @Test
  void base64KeepsItsLines() {
    UnaryOperator<String> document =
        data ->
            "<svg><image href='data:image/svg+xml;base64,"
                + base64(SVG.replace("~", data)).replaceAll("(.{20})(?=.)", "$1&#10;")
                + "'/></svg>";
    assertThat(Arcless.defaults().convertDocument(document.apply(ARC)).output())
        .isEqualTo(document.apply(CUBIC));
  }

  @Test
  void oneWithoutArcsKeepsItsBytesInSilence() {
    Report report = Arcless.defaults().convertDocument(image(SVG.replace("~", CUBIC))).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics()).isEmpty();
  }

  @Test
  void nestingEndsAtFour() {
    UnaryOperator<String> four = data -> image(image(image(image(SVG.replace("~", data)))));
    assertThat(Arcless.defaults().convertDocument(four.apply(ARC)).output())
        .isEqualTo(four.apply(CUBIC));
    Report deeper = Arcless.defaults().convertDocument(image(four.apply(ARC))).report();
    assertThat(deeper.changed()).isFalse();
    assertThat(deeper.diagnostics()).singleElement().asString().contains("nested in 4 other");
  }

  @Test
  void decodedBytesCountTowardTheSizeLimit() {
    String inner = "<svg><path d='" + ARC + "'/></svg>";
    int size = image(inner).length() + inner.length();
    assertThat(Arcless.defaults().withMaxSize(size).convertDocument(image(inner)).report().arcs())
        .isEqualTo(1);
    assertThatThrownBy(() -> Arcless.defaults().withMaxSize(size - 1).convertDocument(image(inner)))
        .hasMessageContaining("size limit");
  }

  @Test
  void scaleOfAnEmbeddedPictureIsUnknown() {
    assertThat(
            Arcless.defaults()
                .withTolerance(1)
                .convertDocument(image(SVG.replace("~", ARC)))
                .report()
                .diagnostics())
        .singleElement()
        .asString()
        .contains("cannot be known");
  }

  @Test
  void sheetKeepsItsEncoding() {
    Charset charset = Charset.forName("Shift_JIS");
    String sheet = "@charset \"shift_jis\";a{content:'表';clip-path:path('~')}";
    assertThat(CSS.convertDocument(sheet.replace("~", ARC).getBytes(charset)).output())
        .isEqualTo(sheet.replace("~", CUBIC).getBytes(charset));
  }
}
