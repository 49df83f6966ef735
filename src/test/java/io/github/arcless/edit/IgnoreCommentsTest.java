package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the cases, ~ is an arc that must stay, ^ one that must be converted, and ¶ a line break. */
class IgnoreCommentsTest {
  private static final String ARC = "M2 10A8 8 0 0 1 10 2";

  private static String text(String sample, String converted) {
    return sample
        .replace("~", ARC)
        .replace("^", converted)
        .replace("¶", "\n")
        .replace("IGNORE", "arcless-ignore");
  }

  private static Result<byte[]> convert(Arcless arcless, String name, String sample) {
    return arcless.convertDocument(text(sample, ARC).getBytes(UTF_8), Path.of(name));
  }

  private static void assertQuiet(Arcless arcless, String name, String sample) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String asWritten = sample.replace("¶", lineEnd);
      Result<byte[]> result = convert(arcless, name, asWritten);
      assertThat(result.output()).asString(UTF_8).isEqualTo(text(asWritten, Samples.CUBIC));
      assertThat(result.report().diagnostics()).isEmpty();
      assertThat(result.report().arcs()).isEqualTo(sample.chars().filter(c -> c == '^').count());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- IGNORE -->",
        "<!--IGNORE-->",
        "<!--¶ IGNORE: it is¶computed -->",
        "{/* IGNORE */}",
        "// IGNORE",
        "{# IGNORE #}",
        "{#- IGNORE -#}",
        "{{! IGNORE }}",
        "{{!-- IGNORE --}}",
        "{{-- IGNORE --}}",
        "{{/* IGNORE */}}",
        "{* IGNORE *}",
        "<%# IGNORE %>",
        "<%-- IGNORE --%>",
        "<%!-- IGNORE --%>",
        "<% # IGNORE %>",
        "@* IGNORE *@",
        "<#-- IGNORE -->",
        "## IGNORE",
        "#* IGNORE *#",
        "<?php /* IGNORE */ ?>",
        "<?php // IGNORE ?>",
        "{% # IGNORE %}",
        "{% comment %}IGNORE{% endcomment %}"
      })
  void everyKindOfCommentWorks(String comment) {
    assertQuiet(
        Arcless.defaults(),
        "a.html",
        "<svg><path d='^'/>¶  "
            + comment
            + "¶<path d='M0 0A{{r}} {{r}} 0 0 1 9 9'/><path d='~'/>¶<path d='^'/></svg>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      a.svg    | <svg><!-- IGNORE -->¶<path¶fill='red'¶d='~'/><path d='^'/></svg>
      a.svg    | <svg><!-- IGNORE -->¶<g>¶<path d='~ x'/>¶<image href="data:image/svg+xml,%3Csvg%3E%3Cpath d='~'/%3E%3C/svg%3E"/></g>¶<path d='^'/></svg>
      a.svg    | <svg><style>/* IGNORE */¶a{clip-path:path('~')}¶b{clip-path:path('^')}</style></svg>
      a.svg    | <svg><!-- IGNORE -->¶<path d='~'>¶<animate attributeName='d' to='~'/></path></svg>
      a.svelte | <svg><!-- IGNORE -->¶<path on:click={() => go()}¶d="~"/>¶<path d="^"/></svg>
      a.twig   | <svg><path¶{# IGNORE #}¶d="M0 0¶A{{r}} {{r}} 0 0 1 9 9"/>¶<path d="^"/></svg>
      a.html   | <script>// IGNORE¶const d =¶ 'M0 0' +¶ '~';¶f('<path d="^"/>')</script>
      a.html   | <script>// IGNORE¶const d = `¶~`;¶// IGNORE¶const f = () =>¶ '~'</script>
      a.html   | <!-- IGNORE -->¶<p>It's sad :(¶<svg><path d='^'/></svg>
      a.css    | /* IGNORE */¶a {¶clip-path: shape(from 0 0, arc to 9px 9px of 5px);¶d: path('~') }¶b{d:path('^')}
      a.css    | a {¶/*! IGNORE */¶clip-path:¶path('~');¶d:path('^')}
      a.scss   | // IGNORE¶$arch: '~';¶a{d:path('^')}
      a.xml    | <resources><!-- IGNORE -->¶<string name='a'>¶~</string>¶<!-- IGNORE -->¶<string name='b'>~ x</string></resources>
      a.svg    | <svg><!-- IGNORE -->¶¶<path d='^'/><!-- IGNORE --></svg>
      a.svg    | <svg><text>// IGNORE</text>¶<path d='^'/><!-- IGNORE-file -->¶<path d='^'/><!-- no IGNORE -->¶<path d='^'/></svg>
      a.html   | <a href="#IGNORE">IGNORE</a><a href="https://IGNORE">¶<svg><path d='^'/></svg>
      """)
  void whatStartsOnTheNextLineIsCoveredToItsEnd(String name, String sample) {
    assertQuiet(Arcless.defaults(), name, sample);
  }

  @Test
  void aShapeIsNeitherChangedNorReported() {
    String sample = "<svg><!-- IGNORE -->¶<circle r='5'/></svg>";
    assertQuiet(Arcless.defaults().withShapes(true), "a.svg", sample);
    assertQuiet(Arcless.defaults().withCurves(Curves.POLYLINES), "a.svg", sample);
    String more = sample.replace("</svg>", "¶<ellipse rx='5'/></svg>");
    assertThat(
            Redrawn.warnings(
                convert(Arcless.defaults().withCurves(Curves.POLYLINES), "a.svg", more)))
        .contains("ellipse");
  }

  @Test
  void theOtherFramesOfAnAnimationStayWithAWarning() {
    Result<byte[]> result =
        convert(
            Arcless.defaults(),
            "a.svg",
            "<svg><path d='~'><!-- IGNORE -->¶<animate attributeName='d' to='~'/></path></svg>");
    assertThat(result.report().changed()).isFalse();
    assertThat(Redrawn.warnings(result)).containsOnlyOnce("arcless-ignore");
  }

  @Test
  void flatteningKeepsThePartAndSaysSo() {
    Result<byte[]> result =
        convert(
            Arcless.defaults().withFlatten(true),
            "a.svg",
            "<svg><!-- IGNORE -->¶<path d='~' transform='scale(2)'/></svg>");
    assertThat(result.report().changed()).isFalse();
    assertThat(Redrawn.warnings(result)).contains("not flattened", "arcless-ignore");
  }

  @Test
  void aRedrawingStillReportsWhatItLoses() {
    Result<byte[]> result =
        convert(
            Arcless.defaults().withRedraw(Redraw.PATHS).withAllowLoss(true),
            "a.svg",
            Redrawn.svg("<!-- IGNORE -->¶<image href='a.png'/>"));
    assertThat(Redrawn.loss(result)).contains("image");
  }
}
