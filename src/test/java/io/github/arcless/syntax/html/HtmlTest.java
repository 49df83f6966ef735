package io.github.arcless.syntax.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Format;
import io.github.arcless.Report;
import io.github.arcless.Result;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTest {
  private static final Arcless HTML = Arcless.defaults().withFormat(Format.HTML);
  private static final String ARC = "M2 10A8 8 0 0 1 10 2";
  private static final String CUBIC = "M2 10C2 5.5817 5.5817 2 10 2";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>é😀<br><SVG viewbox='0 0 9 9'><PATH hidden x='' D='~'>",
        "\uFEFF<template><svg><path d=\"~\"/></svg></template>",
        "<table><tr><td><svg><path d='~'/></svg></td></tr><svg><path d='~'/></svg></table>",
        "<p><b style='clip-path:path(&quot;~&quot;)'>a<p>b</b><p><i style=\"offset-path:path('~')\"><div>c</i>",
        "<style>a>b{content:'&amp;<i>';clip-path:path('~')}</style>",
        "<svg><style><![CDATA[a{}]]>a&gt;b{d:path(&#39;~&#39;)}<!-- -->c{d:path('~')}</style></svg>",
        "<svg><foreignObject><p style='clip-path:path(\"~\")'></p></foreignObject><ANIMATEMOTION path='~'/></svg>",
        "<p><noscript><svg><path d='~'/><path d='~'/></svg></noscript>",
        "<p>a</p><body style='clip-path:path(\"~\")'>",
        "<img src=\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><path d='~'/></svg>\">",
        "<p>\r\n\r\n<svg>\r\n<path\r\nd\r\n=\r\n'~'/>",
      })
  void onlyTheArcsChange(String page) {
    Result<String> result = HTML.convertDocument(page.replace("~", ARC));
    assertThat(result.output()).isEqualTo(page.replace("~", CUBIC));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<!--~-->", "<textarea>~</textarea>", "<title>~</title>"})
  void textStays(String page) {
    Report report =
        HTML.convertDocument(page.replace("~", "<svg><path d='" + ARC + "'/></svg>")).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg><path d='~L{{ x }} 0'/></svg>",
        "<svg><path d='~<?= $rest ?>'/></svg>",
        "<p style='color:${c};clip-path:path(\"~\")'>",
        "<style>a{clip-path:path('~{% if a %}Z{% endif %}')}</style>",
        "<path d='~ x'/>",
        "<iframe srcdoc=\"<svg><path d='~'/></svg>\"></iframe>",
      })
  void whatStaysIsReported(String page) {
    Report report = HTML.convertDocument(page.replace("~", ARC)).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics()).hasSize(1);
  }

  @Test
  void valueWithoutQuotesGetsNoSpaces() {
    assertThat(HTML.convertDocument("<svg><path d=M2,10A8,8,0,0,1,10,2 id=a></svg>").output())
        .isEqualTo("<svg><path d=M2,10C2,5.5817,5.5817,2,10,2 id=a></svg>");
  }

  @Test
  void shapeKeepsItsOtherAttributesApart() {
    assertThat(
            HTML.withShapes(true)
                .withPrecision(0)
                .convertDocument("<svg><CIRCLE R=1 fill=red cx='0'/><circle r='1'></Circle></svg>")
                .output()
                .replaceAll("M[^Z]*Z", "~"))
        .isEqualTo("<svg><path d=\"~\" fill=red /><path d='~'></path></svg>");
  }

  @Test
  void sheetsOfThePageCountForShapes() {
    String page =
        "<!DOCTYPE html><html><head><style>.a CIRCLE{fill:red}</style></head><body><p class='a'><svg><circle r='1'/></svg></p><svg><circle r='1'/></svg></body></html>";
    Result<String> result =
        Arcless.defaults().withShapes(true).convertDocument(page.replace("CIRCLE", "circle"));
    assertThat(result.output()).contains("class='a'><svg><circle", "</p><svg><path");
    assertThat(result.report().diagnostics()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS, 表", "windows-1251, ж", "UTF-16LE, ж", "ISO-2022-JP, 七次"})
  void encodingStays(String label, String word) {
    String page =
        "<!--<meta charset=utf-8>--><meta http-equiv=content-type content='text/html; charset="
            + label
            + "'><p title=\""
            + word
            + "\"><svg><path d='~'/>"
            + word;
    Charset charset = Charset.forName(label);
    assertThat(HTML.convertDocument(page.replace("~", ARC).getBytes(charset)).output())
        .isEqualTo(page.replace("~", CUBIC).getBytes(charset));
  }

  @Test
  void pageThatNeedsXmlIsStillReadAsThat() {
    String page =
        "<html><script src='a'/><s:svg xmlns:s='http://www.w3.org/2000/svg'><s:path d='~'/></s:svg></html>";
    assertThat(Arcless.defaults().convertDocument(page.replace("~", ARC)).output())
        .isEqualTo(page.replace("~", CUBIC));
  }

  @Test
  void scaleOfThePageCountsOrIsReported() {
    String svg = "<svg width=10 height=10 viewBox='0 0 10 10'><path d='" + ARC + "'/></svg>";
    assertThat(
            HTML.withTolerance(0.1).convertDocument(svg.replace("=10", "=1000")).report().cubics())
        .isEqualTo(2);
    Report scaled =
        HTML.withTolerance(0.1)
            .convertDocument("<div style='transform:scale(100)'>" + svg)
            .report();
    assertThat(scaled.cubics() + scaled.diagnosticCount()).isGreaterThan(1);
  }

  @Test
  void nestingHasItsLimit() {
    assertThatThrownBy(() -> HTML.convertDocument("<div>".repeat(5000)))
        .hasMessageContaining("4096 levels");
  }

  @Test
  void pathOutsideSvgIsReportedInXmlToo() {
    Result<String> result =
        Arcless.defaults()
            .convertDocument("<div><svg><path d='~'/></svg><path d='~'/></div>".replace("~", ARC));
    assertThat(result.output()).contains("<svg><path d='" + CUBIC, "</svg><path d='" + ARC);
    assertThat(result.report().diagnostics())
        .singleElement()
        .asString()
        .contains("not in SVG's namespace");
  }
}
