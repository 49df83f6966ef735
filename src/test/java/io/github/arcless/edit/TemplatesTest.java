package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Format;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
  private static final String ARC = "M2 10A8 8 0 0 1 10 2";
  private static final String ANY_ARC =
      "(?s).*[Aa]([ ,]|%20)*[0-9.]+([ ,]|%20)+[0-9.]+([ ,]|%20)+[0-9].*";

  /** In the cases, ~ is an arc, and ¶ a line break. */
  private static String text(String sample) {
    return sample.replace("~", ARC).replace('¶', '\n');
  }

  private static Result<byte[]> convert(Arcless arcless, String name, String sample) {
    return arcless.convertDocument(text(sample).getBytes(UTF_8), Path.of(name));
  }

  @ParameterizedTest
  @CsvFileSource(files = "testdata/pages/cases.tsv", delimiter = '\t', numLinesToSkip = 1)
  void caseGetsItsResult(String file, String option, String expected) {
    Result<byte[]> result =
        convert(
            Arcless.defaults().withShapes(option != null), file, Samples.testdata("pages/" + file));
    Report report = result.report();
    assertThat(
            switch (expected) {
              case "quiet" -> report.diagnostics().isEmpty();
              case "warned" -> !report.diagnostics().isEmpty();
              case "kept" -> !report.changed();
              case "found" -> report.changed() || !report.diagnostics().isEmpty();
              default -> report.changed() && !new String(result.output(), UTF_8).matches(ANY_ARC);
            })
        .as(expected)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      a.html       | <script type='text/x-handlebars-template'><tr><td>{{a}}<svg><path d='~'/></svg></script><svg><path d='~'/></svg>
      a.html       | <svg><SCRIPT href='a.js' /><style/><title/><path d='~'/></svg>
      a.html       | <?xml version='1.0'?><html xmlns:s='http://www.w3.org/2000/svg'><script src='a'/><s:svg><s:path d='~'/></s:svg></html>
      a.blade.php  | <?php if ($a) { ?>¶<svg><path d="~"/></svg><?php } ?>
      a.svelte     | {#if a}<svg><path class:on={b} d="~"/></svg>{/if}
      a.vue        | <textarea @input='a => b'/><iframe/><Title /><svg><path d='~'/></svg>
      a.HBS        | <img data-lazy="data:image/svg+xml,<svg><path d='~'/></svg>">
      a.vue        | <style lang='scss'>// it's /* no¶a{clip-path:path('~')}</style>
      a.scss       | // it's /* no¶a{b:url(//c/d);clip-path:path('~')} // "
      a.less       | @icon: "data:image/svg+xml,<svg fill='@{c}'><path d='~'/></svg>";
      a.scss       | $icon: url("data:image/svg+xml,<svg fill='#{$c}'><path d='~'/><path d='#{$d}'/></svg>");
      a.html       | <svg><path {% if a %} d="M0 0H1" {% else %} d="~"{% endif %}/></svg>
          a.php        | <?php echo "<svg><path d=\\"~\\"/></svg>"; ?>
          a.html       | <img src="data:image/svg+xml,<svg fill='{{c}}'><path d='~'/></svg>">
          a.php        | <?php echo '<svg viewBox="0 0 20 20"><path d="~"/></svg>';
          a.php        | <?php echo '<path ' . $all->get(['a' => 1]) . ' class="' . $c . '" d="~"/>';
          a.php        | <svg><path <?= $a > 1 ?> fill="<?= $c["fill"] ?>" d="~"/></svg>
          a.php        | <svg><path <?php if ($a): ?>d="~"<?php endif ?>/></svg>
          a.php        | <?php echo "<path\\n\\td='~'/>";
          a.blade.php  | <svg><path @if($a > 1) hidden @endif¶ D = '~'/></svg>
          a.erb        | <svg><path class="<%= a > b ? "x" : "y" %>" d="~"/></svg>
          a.jsp        | <svg><path class="<c:out value="${a}"/>" <c:if test="b">hidden</c:if> d="~"/></svg>
          a.ftl        | <svg><path <#if a>hidden</#if> d="~"/></svg>
          a.svelte     | <svg><path on:click={() => go(a<b, c > d)} d="~"/><path d="~"/></svg>
          a.vue        | <template><g><path v-if="a > b" d="~"/><path d="~"></path></g></template>
          a.vue        | <template><MyIcon title=":(" d="~"/></template>
          a.html       | <p>Text<path d="~"><animate attributeName="fill" to="red"/></path>
          a.html       | <script>icon.innerHTML = `<svg><path d="~"/></svg>`</script>
          a.scss       | $icon: '<svg><path d="~"/></svg>';
          a.css.erb    | a{color:<%= c %>;clip-path:path('~')}
      a.html       | <meta http-equiv=content-security-policy content="style-src 'sha256-AAAA'"><style>a{d:path('~')}</style>
      """)
  void whatIsSafeIsConvertedInSilence(String name, String sample) {
    Result<byte[]> result = convert(Arcless.defaults(), name, sample);
    assertThat(result.output()).asString(UTF_8).isEqualTo(text(sample).replace(ARC, Samples.CUBIC));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      a.html  | <script>const d = 'm2 10a8 8 0 018-8'</script>
      a.html  | <script>d = "M" + x + " " + y + "A" + r + "," + r + " 0 0 1 " + end</script>
      a.html  | <svg><path [attr.d]="`M0 0A${radii} ${rest}`"/></svg>
      a.html  | <svg><path d="{{ a ? '~' : b }}"/></svg>
      a.html  | <svg><path d="M0 0L{{ f("x") }} 0A5 5 0 0 1 9 9"/></svg>
      a.html  | <svg><path d="{{ start }}A{{ rest }}"/></svg>
      a.twig  | {% set d = "~" %}
      a.php   | <?php $d = sprintf("M0 0A%d %d 0 0 1 %.2f %s", $r, $r, $x, $y); ?>
      a.html  | <p class="bg-[url('data:image/svg+xml,%3Cpath_d=%22M2_10A8_8_0_0_1_10_2%22')]">
      a.html  | <p :style="{a: 'url(data:image/svg+xml;base64,PHBhdGggZD0iTTIgMTBBOCA4IDAgMCAxIDEwIDIiLz4=)'}">
      a.html  | <meta http-equiv=Content-Security-Policy content="style-src 'unsafe-hashes' 'sha256-HASH'"><p style="d:path('~')">
      a.scss  | $arch: "~"; a{clip-path:path($arch)}
      a.scss  | a{clip-path:path("M0 0A5 5 0 0 1 9 1#{$digit}")}
      a.html  | <script>for (i = 0; i<n; i++) d="~"</script>
          a.vue   | <Note>Write d="~" there</Note>
          a.html  | <path data-d="~"/>
          a.php   | <?php echo '<path d="~' . $more . '"/>';
          a.vue   | <path d="~ x"/>
          a.vue   | <path d="~"><animate attributeName="d" to="M0 0H1"/></path>
          a.html  | <meta http-equiv=Content-Security-Policy content="script-src 'sha256-SCRIPT'"><script>f('<path d="~"/>')</script>
          a.css   | :root{--arch:"~"}
      """)
  void anyOtherArcStaysWithOneWarning(String name, String sample) throws NoSuchAlgorithmException {
    String hashed =
        sample
            .replace("HASH", sha256("d:path('~')"))
            .replace("SCRIPT", sha256("f('<path d=\"~\"/>')"));
    Report report = convert(Arcless.defaults(), name, hashed).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics())
        .singleElement()
        .matches(warning -> warning.message().contains("stays"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      a.svelte | <svg><path d={area} /><path d="M0 0L{a} {a}z" {d}/></svg>
      a.cshtml | <svg><path d="@Model.Area"/><path d="M0 0H@(a)"/></svg>
      a.erb    | <svg><path d="<%= a %>"/><animate attributeName="d" to="{{ a }}"/></svg>
      a.php    | <?php echo "<svg><path d=\\"M0 0H1\\"/></svg>"; ?>
      a.html   | <p>Write ~ for it.</p><pre>&lt;path d="~"&gt;</pre><!-- <path d="~"/> -->
      a.html   | <p>I'm {{ n }} a {{ thing }}, in seats A1 2 3 4 5 6 7</p>
      a.html   | <img src="data:image/svg+xml,{{ icon }}"><iframe srcdoc="<svg><path d='M0 0H1'/></svg>"></iframe>
      a.css    | /* <path d="~"/> */a::after{content:'<path d="~"/>'}
          a.html   | <textarea><path d="~"/></textarea>
          a.css    | /* path("~") */[d="~"]::after{content:"~"}/*# sourceMappingURL=a.map */
      a.scss   | // a{clip-path:path("~")}¶a{clip-path:path(#{$d});b:url("data:image/svg+xml,#{$svg}")}
      """)
  void noArcIsNoWarning(String name, String sample) {
    Report report = convert(Arcless.defaults(), name, sample).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      <circle r='5' x-bind:cx='x'/>                                  | false
      <circle :r='r'/>                                               | false
      <circle r='{{ r }}'/>                                          | false
      <circle r='5' v-bind='all'/>                                   | false
      <circle r='5' {...rest}/>                                      | false
      <circle r='5' {% if a %}cx='1'{% endif %}/>                    | false
      <rect width='5' height='5' ng-attr-rx='{{r}}'/>                | false
      <style>.on circle{fill:red}</style><g :class='c'><circle r='5'/></g>     | false
      <style>.on>path{fill:red}</style><g [class.on]='c'><circle r='5'/></g>   | false
      <style>#a circle{fill:red}</style><g id='<?= $a ?>'><circle r='5'/></g>  | false
      <script>go()</script><circle r='5'/>                           | false
      <style>.on{fill:red}</style><g class='{{ c }}'><circle r='5'/></g>       | true
      <circle r='5' :fill='c' stroke='{{ c }}' @click='go' v-if='a' data-r='1'/> | true
      """)
  void shapeStaysIfATemplateMayMakeItDiffer(String content, boolean changes) {
    Report report =
        convert(Arcless.defaults().withShapes(true), "a.vue", "<svg>" + content + "</svg>")
            .report();
    assertThat(report.changed()).isEqualTo(changes);
    assertThat(report.diagnostics()).hasSize(changes ? 0 : 1);
  }

  @Test
  void arcIsFoundAtAnyDistanceIntoABlock() {
    for (int length = 200; length < 300; length++) {
      assertThat(
              convert(
                      Arcless.defaults(),
                      "a.html",
                      "<script>a{" + " ".repeat(length) + "'~'" + " ".repeat(99) + "}</script>")
                  .report()
                  .diagnostics())
          .hasSize(1);
    }
  }

  @Test
  void lineCommentEndsAtAnyLineEnd() {
    assertThat(convert(Arcless.defaults(), "a.scss", "// a\ra{d:path('~')}").report().arcs())
        .isEqualTo(1);
  }

  @Test
  void sheetIsReadAsOneInAWalkOfTemplates() {
    assertThat(
            convert(Arcless.defaults().withFormat(Format.HTML), "a.css", "a{d:path('~')}")
                .report()
                .arcs())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      <array name='a'><item>@string/b</item><item>"~"</item></array>             | 1 | 0
      <style name='a'><item name='android:pathData'>A5 5 0 0 1 9 9</item></style> | 1 | 0
      <string name='a'>"M2 10"\\u0020A8\\t8 0 0 1 "10 2"</string>                   | 1 | 0
      <string name='a'>A5 5 0 0 1 9 9</string>                                    | 0 | 1
      <string-array name='a'><item>A1 2 3 4 5 6 7 8</item><item>M</item></string-array> | 0 | 0
      """)
  void androidValuesAreReadAsItsCompilerDoes(String content, int arcs, int warnings) {
    Result<byte[]> result =
        convert(Arcless.defaults(), "a.xml", "<resources>" + content + "</resources>");
    assertThat(result.report().arcs()).isEqualTo(arcs);
    assertThat(result.report().diagnostics()).hasSize(warnings);
    assertThat(new String(result.output(), UTF_8).chars().filter(c -> c == '"').count())
        .isEqualTo(content.chars().filter(c -> c == '"').count());
    assertThat(Arcless.defaults().convertDocument(result.output()).report().changed()).isFalse();
  }

  private static String sha256(String sample) throws NoSuchAlgorithmException {
    return Base64.getEncoder()
        .encodeToString(MessageDigest.getInstance("SHA-256").digest(text(sample).getBytes(UTF_8)));
  }

  @Test
  void literalWithoutSpacesGetsNone() {
    String sample = "<?php echo \"<svg><path d=\\\"M2,10A8,8,0,0,1,10,2\\\"/></svg>\";";
    Result<byte[]> result = convert(Arcless.defaults(), "a.php", sample);
    assertThat(result.output()).asString(UTF_8).contains("\"M2,10C2,5.5817,5.5817,2,10,2\\\"");
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @Test
  void whatIsNotKnownOfAComponentIsReported() {
    assertThat(
            Redrawn.warnings(
                convert(Arcless.defaults().withTolerance(1), "a.vue", "<path d='~'/>")))
        .contains("in no svg");
    assertThat(
            Redrawn.warnings(
                convert(
                    Arcless.defaults(),
                    "a.vue",
                    "<path marker-mid='url(#m)' d='M0 0A5 5 0 0 1 10 0'/>")))
        .contains("marker-mid");
    assertThat(
            convert(
                    Arcless.defaults().withShapes(true),
                    "a.vue",
                    "<circle r='1'/><rect rx='1'/><rect/>")
                .report()
                .diagnostics())
        .hasSize(2);
  }

  @Test
  void aLongExpressionDoesNotEndItsTag() {
    String sample = "<path on:click={() => {" + "if (a > b) go();".repeat(200) + "}} d='~'/>";
    assertThat(convert(Arcless.defaults(), "a.svelte", sample).report().arcs()).isEqualTo(1);
  }
}
