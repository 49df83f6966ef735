package io.github.arcless.model.style;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Diagnostic;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.testing.Samples;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Selectors are really matched, and what is not modelled makes unknown just what it could touch.
 */
class CascadeTest {
  private static final Arcless SHAPES = Arcless.defaults().withShapes(true);
  private static final String HALF = "M0 0A1 1 0 0 1 2 0";

  private static final String TREE =
      "<marker id='m'/><g id='top' class='a b' data-k='x-1 Y'><rect/><g class='in'><text/><path id='p' class='c' d='"
          + HALF
          + "'/><line/></g></g>";

  /** What the warning about new joints says of the path: "draws", "may", or "none" without one. */
  private static String verdict(String content) {
    List<Diagnostic> found =
        Arcless.defaults().convertDocument(Samples.svg(content)).report().diagnostics();
    assertThat(found).hasSizeLessThan(2);
    return found.isEmpty()
        ? "none"
        : found.get(0).message().replaceFirst(".*marker-mid (draws|may) .*", "$1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      path{~}                                       ¦ draws
      PATH{~} .C{~} #top>path{~} rect+path{~}       ¦ none
      svg>#top.a.b .in>text+.c{~}                   ¦ draws
      rect~g{~}                                     ¦ draws
      [data-k|=x][data-k$='y' i][data-k~=Y] path{~} ¦ draws
      [data-k=x] path,[data-k^=''] path{~}          ¦ none
      :root path:nth-child(2):nth-last-child(even):only-of-type:empty{~} ¦ draws
      path:first-child,path:nth-child(-n+1),path:nth-child(2 of .c){~} ¦ none
      path:not(.x,g):is(line,#p):where(.in *){~}    ¦ draws
      path:not(.a *){~}                             ¦ none
      p\\61th{m\\61rker-mid:URL(#m)}                ¦ draws
      /* path{~} */ a{b:"}path{~}"} a{b:url(}path{)} ¦ none
      &lt;!-- path{~} -->                           ¦ draws
      .a{.in{> path{~}}}                            ¦ draws
      .a{color:red;text &amp;{~}}                   ¦ none
      #p{marker-mid:none} .a .in .c{~}              ¦ none
      #p{marker-mid:none} path{~!IMPORTANT}         ¦ draws
      path{~} path{marker:none}                     ¦ none
      :where(#p){~} path{marker-mid:none}           ¦ none
      g{~} path{marker-mid:initial}                 ¦ none
      #top{~} .in{marker-mid:inherit}               ¦ draws
      #top{--m:url(#m)} path{marker-mid:var(--m)}   ¦ draws
      path{marker-mid:var(--no,var(--nor,url(#m)))} ¦ draws
      #top{--m:url(#m)} .in{--m:none} path{marker:var(--m)} ¦ none
      path{--a:var(--b);--b:var(--a);marker:var(--a,none)} ¦ may
      @namespace s url(http://www.w3.org/2000/svg); s|path{~} ¦ draws
      @namespace url(urn:other); path{~}            ¦ none
      @media print{path{~}}                         ¦ may
      @media print{rect{~}} line:hover{~}           ¦ none
      @media print{path{~}} #p{marker-mid:none}     ¦ none
      @\\6d edia all{path{~}}                       ¦ draws
      @layer x{path{~!important}} #p{marker-mid:none!important} ¦ may
      @future (x){path{~}}                          ¦ may
      @font-face{~} @keyframes k{to{~}}             ¦ none
      @keyframes k{to{~}} .in{animation:1s k}       ¦ may
      .a:hover path{~}                              ¦ may
      .c,:hover{~}                                  ¦ draws
      :hover,.c{~}                                  ¦ draws
      g:has(line){~}                                ¦ may
      path{~} path:unheard-of,path{marker-mid:none} ¦ draws
      path{~} path{all:unset}                       ¦ draws
      path{-webkit-marker-mid:url(#m)}              ¦ may
      @import 'a.css';                              ¦ may
      """)
  void sheetDecides(String css, String verdict) {
    assertThat(
            verdict(
                "<style>"
                    + css.replace("~!", "marker-mid:url(#m)!").replace("~}", "marker-mid:url(#m)}")
                    + "</style>"
                    + TREE))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <style>.u{marker-mid:var(--m)}</style><defs><path id='p' class='u' d='@'/></defs><use href='#p' style='--m:url(#m)'/> | draws
      <defs marker-mid='url(#m)'><path id='p' d='@'/></defs><use href='#p'/>                     | none
      <path id='p' d='@'/><use href='#p' marker-mid='url(#m)'/>                                  | draws
      <style>defs path{marker-mid:url(#m)}</style><defs><path id='p' d='@'/></defs><use href='#p'/> | may
      <style media='print'>path{marker-mid:url(#m)}</style><path d='@'/>                         | may
      <path d='@'/><set href='#q' attributeName='marker-mid' to='url(#m)'/><g id='q'/>           | none
      <g><path d='@'/><set attributeName='marker-mid' to='url(#m)'/></g>                         | may
      <path d='@' onclick='go()'/>                                                               | none
      """)
  void documentDecides(String content, String verdict) {
    assertThat(verdict("<marker id='m'/>" + content.replace("@", HALF))).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      circle,path{fill:red}                   |
      circle:hover,path:hover{fill:red}       |
      @media print{:is(circle,path){fill:red}} |
      text path,.none circle,[r='7']{fill:red} |
      circle{}                                |
      :nth-child(2),g>*,*+*{fill:red}         |
      circle:hover,path:focus{fill:red}       | a b c
      circle.x,.x{fill:red}                   |
      circle.x,.x{fill:red}.x{fill:tan}       | a
      #g circle{fill:red}                     | b c
      circle+line{fill:red}                   | b
      path~text{fill:red}                     | a
      [cx]>title{fill:red}                    | c
      #g :last-of-type{fill:red}              | b
      g:has(circle){fill:red}                 | a b c
      #g{circle{fill:red}}                    | b c
      [d^=M]{fill:red}                        | a b c
      .x{d:path('M0 0')}                      | a
      """)
  void shapeStaysOnlyWhereARuleTellsItFromAPath(String css, String staying) {
    Result<String> result =
        SHAPES.convertDocument(
            Samples.svg(
                "<style>"
                    + css
                    + "</style><circle id='a' class='x' r='1'/><text/><g id='g'><circle id='b' r='1'/><line/><circle id='c' r='1' cx='1'><title/></circle></g>"));
    List<String> left =
        Pattern.compile("<circle id='(.)'")
            .matcher(result.output())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(String.join(" ", left)).isEqualTo(staying == null ? "" : staying);
    assertThat(result.report().diagnostics()).hasSameSizeAs(left);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path d='M1 1a1 1 0 0 1 0 0' stroke='red'/>                              |
      <path d='M1 1a1 1 0 0 1 0 0h1' stroke='red' stroke-linecap='round'/>     |
      <path d='M1 1a1 1 0 0 1 0 0' stroke-linecap='round'/>                    |
      <g style='stroke:red;stroke-linecap:square'><path d='M0 0h1m1 1a1 1 0 0 1 0 0M4 4h1'/></g> | cap
      <path><animate attributeName='d' values='@;M5 5A2 2 0 0 1 9 5'/></path>  |
      <path><animate attributeName='d' calcMode='discrete' values='@;M0 0A9 9 0 0 1 2 0'/></path> |
      <path d='@'><animate attributeName='d' to='M0 0A9 9 0 0 1 2 0'/></path>  | between
      <path><animate attributeName='d' accumulate='sum' values='@;@'/></path>  | added up
      <style>path{transition:d 1s}:hover{d:path('M0 0A9 9 0 0 1 2 0')}</style><path d='@'/> | between
      <style>:hover{d:path('M0 0A9 9 0 0 1 2 0')}</style><path d='@'/>         |
      <style>@keyframes k{to{d:path('@')}}path{animation:k 1s;animation-composition:add}</style><path d='@'/> | added up
      <g><animateMotion path='@'/><animateMotion path='@' calcMode='linear' keyPoints='0;1'/></g> |
      <path id='p' d='@'/><g><animateMotion calcMode='discrete'><mpath href='#p'/></animateMotion></g> | vertices
      <style>[d]{fill:red}rect[d^=M]{fill:red}</style><path d='@'/>            |
      <style>[style*=A]+g{fill:red}</style><g style='clip-path:path("@")'/><g/> | text of style
      """)
  void warningComesOnlyWhereSomethingChanges(String content, String warning) {
    assertThat(
            Arcless.defaults()
                .convertDocument(
                    Samples.svg(
                        content
                            .replace("'@", "'" + HALF)
                            .replace(";@", ";" + HALF)
                            .replace("\"@", "\"" + HALF)))
                .report()
                .diagnostics())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(found -> found.message().contains(warning));
  }

  @Test
  void editAfterAnOpenEscapeDoesNotJoinIt() {
    assertThat(
            Arcless.defaults()
                .convertDocument(
                    "<svg><style>a{d:path('M0 0A0 0 0 0 0 1 1\\20-0 0 0 0 0 2 2')}</style></svg>")
                .output())
        .contains("'M0 0L1 1\\20 L2 2'");
  }

  @Test
  void matchingPastItsLimitIsUnknown() {
    String rules =
        IntStream.range(0, 4000)
            .mapToObj(i -> ":not(.n" + i + ",circle,path){r:1px}")
            .collect(Collectors.joining());
    Report report =
        SHAPES
            .convertDocument(
                Samples.svg("<style>" + rules + "</style>" + "<circle r='1'/>".repeat(4000)))
            .report();
    assertThat(report.diagnosticCount()).isPositive().isEqualTo(4000 - report.arcs() / 4);
    assertThat(report.diagnostics()).allMatch(found -> found.message().contains("too complex"));
  }
}
