package io.github.arcless.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  private static final Arcless SHAPES = Arcless.defaults().withShapes(true);

  /** The points on the outline of each path, without control points. */
  private static List<String> corners(String document) {
    Result<String> result = SHAPES.withNormalize(true).convertDocument(document);
    assertThat(result.report().diagnostics()).isEmpty();
    return Samples.attributes(result.output(), "d").stream()
        .map(data -> data.replaceAll("C(\\S+ ){4}", "C"))
        .toList();
  }

  @Test
  void samplesResolveTheirRadiiAndUnits() {
    assertThat(corners(Samples.testdata("rect-rx-only.svg")))
        .containsExactly("M6 1L14 1C19 4C14 7L6 7C1 4C6 1Z");
    assertThat(corners(Samples.testdata("percent-units.svg")))
        .containsExactly(
            "M14 0L56 0C70 5C56 10L14 10C0 5C14 0Z",
            "M115 10C105 20C95 10C105 0C115 10Z",
            "M22 16C20 18C18 16C20 14C22 16Z");
    assertThat(corners("<svg width='1in' height='2in'><ellipse ry='25%'/></svg>"))
        .containsExactly("M48 0C0 48C-48 0C0 -48C48 0Z");
  }

  @Test
  void prefixChildrenAndOtherAttributesStayAsTyped() {
    String before =
        "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:circle id = 'a'\n r='1' fill=\"red\" cx='0' ><s:title>x</s:title><s:circle r='1'></s:circle></s:circle ></s:svg>";
    assertThat(SHAPES.convertDocument(before).output().replaceAll("'M1 0C[^']*Z'", "D"))
        .isEqualTo(
            "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:path id = 'a'\n d=D fill=\"red\" ><s:title>x</s:title><s:path d=D></s:path></s:path ></s:svg>");
    assertThat(Arcless.defaults().convertDocument(before).output()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<circle/>",
        "<circle r='0'/>",
        "<circle r='-1'/>",
        "<ellipse rx='2' ry='0'/>",
        "<rect width='1em' height='2'/>",
        "<rect rx='1' width='0' height='2'/>",
        "<rect style='width:2px' height='2'/>"
      })
  void shapeWithoutArcsStaysQuietly(String shape) {
    Report report = SHAPES.convertDocument(Samples.svg(shape)).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <style>svg>path{fill:red}</style><circle r='1'/>            | selects by path
      <style>:not(circle){fill:red}</style><circle r='1'/>      | selects by circle
      <style>[ r='1' ]{fill:red}</style><circle r='1'/>        | selects by [r]
      <style>:first-of-type{fill:red}</style><path/><circle r='1'/> | siblings
      <style>@import 'a.css';</style><circle r='1'/>            | not read
      <style>.a{r:2px}</style><circle class='a' r='1'/>         | CSS
      <style>@keyframes k{to{r:2px}}</style><circle style='animation:k 1s' r='1'/>     | animated
      <rect style='rx:2px' width='9' height='9'/>               | CSS
      <circle r='1'><set attributeName='cx' to='2'/></circle>   | animated
      <circle r='1em'/>                                         | font
      <g marker-end='url(#m)'><circle r='1'/></g>               | markers
      <symbol id='s'><circle r='9%'/></symbol><use href='#s' width='5'/><use href='#s'/> | viewport
      <circle d='x' r='1'/>                                     | d attribute
      <circle id='c' r='1'/><textPath href='#c'/>               | follow
      <script>go()</script><circle r='1'/>                      | script
      <ellipse rx='-1' ry='2'/>                                 | negative
      <ellipse rx='' ry='2'/>                                   | not a length
      <circle r='1' style='d:none'/>                            | CSS gives it one
      <circle cx='3e38' r='3e38'/>                              | float range
      """)
  void shapeThatMightDifferStaysWithAWarning(String content, String reason) {
    Report report = SHAPES.convertDocument(Samples.svg(content)).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.diagnostics())
        .singleElement()
        .extracting("message")
        .asString()
        .contains(reason);
  }

  @Test
  void onlyStyleSheetsThatMatterHoldAShapeBack() {
    assertThat(
            SHAPES
                .convertDocument(Samples.testdata("css-type-selector.svg"))
                .report()
                .diagnostics())
        .hasSize(1);
    assertThat(
            corners(
                Samples.svg(
                    "<style>/*path*/.circle,#path,[id='path'],text{fill:red}.b,svg{width:9px;animation:k}@keyframes k{to{x:1px}}</style><rect class='a' rx='1' width='9' height='9'/>")))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      POLYLINES  | false | <circle r='1'/><ellipse rx='1' ry='2'/> | 1
      QUADRATICS | false | <rect width='5' height='5' rx='1'/>     | 1
      POLYLINES  | false | <rect width='5' height='5'/>            | 0
      POLYLINES  | true  | <circle r='1'/>                         | 0
      CUBICS     | false | <circle r='1'/>                         | 0
      """)
  void otherCurvesWithoutShapesWarnOnceOfRoundShapes(
      Curves curves, boolean shapes, String content, int warnings) {
    Result<String> result =
        Arcless.defaults()
            .withCurves(curves)
            .withShapes(shapes)
            .convertDocument(Redrawn.svg(content));
    assertThat(result.report().diagnostics())
        .hasSize(warnings)
        .allMatch(warning -> warning.message().contains("--shapes"));
  }
}
