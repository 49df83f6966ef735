package io.github.arcless.edit.flatten;

import static io.github.arcless.edit.flatten.Flat.FLATTEN;
import static io.github.arcless.edit.flatten.Flat.flatten;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Diagnostic;
import io.github.arcless.Result;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Trees;
import io.github.arcless.testing.TrueArc;
import java.nio.charset.Charset;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlattenTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      group-transform.svg | M2 10C2 5.5817 5.5817 2 10 2L10 10Z
      use-transform.svg   | M2 10C2 14.4183 5.5817 18 10 18L10 10Z
      plain-shapes.svg    | M9 5C9 7.2091 7.2091 9 5 9C2.7909 9 1 7.2091 1 5C1 2.7909 2.7909 1 5 1C7.2091 1 9 2.7909 9 5Z;M11 1L19 1L19 9L11 9Z;M1 19L5 11L9 19Z;M11 11L19 19
      """)
  void samplesHaveOnlyTheirPaths(String name, String paths) {
    String flat = FLATTEN.withStrict(true).convertDocument(Samples.testdata(name)).output();
    assertThat(Samples.attributes(flat, "d")).containsExactly(paths.split(";"));
    assertThat(flat).doesNotContain("transform", "<use", "<defs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <g id='g' transform='scale(2)'><!--c--><title>t</title><path @ stroke='red' stroke-dasharray='1,2' stroke-dashoffset='1'/></g> \
      | <g id='g'><!--c--><title>t</title><path d='M0 0L4 0L4 2Z' stroke='red' stroke-dasharray='2 4' stroke-dashoffset='2' stroke-width='2'/></g>
      <path @ style='transform:rotate(90deg);transform-origin:50% 0'/> | <path d='M10 -10L10 -8L9 -8Z'/>
      <path @ transform='rotate(1)' sodipodi:type='star' inkscape:original-d='M0 0' inkscape:label='a'/> | <path d='M0 0L1.9997 0.0349L1.98224 1.03475Z' inkscape:label='a'/>
      <path id='p' @/><use href='#p' x='1' fill='red'/> | <path id='p' d='M0 0L2 0L2 1Z'/><g fill='red'><path d='M1 0L3 0L3 1Z'/></g>
      <symbol id='s' viewBox='0 0 2 2'><path @/></symbol><symbol id='t'/><use href='#s' width='4' height='4'/> | <symbol id='s' viewBox='0 0 2 2'><path d='M0 0L2 0L2 1Z'/></symbol><symbol id='t'/><g><path d='M0 0L4 0L4 2Z'/></g>
      <symbol id='s' viewBox='0 0 2 2'><path @/></symbol><use href='#s' width='4' height='4'/> | <g id='s'><path d='M0 0L4 0L4 2Z'/></g>
      <symbol id='s'/><g display='none'><use href='#s'/></g> | <symbol id='s'/><g display='none'><g/></g>
      <style>#viewport-1:hover{opacity:0}</style><svg width='1'><path @/></svg> \
      | <style>#viewport-1:hover{opacity:0}</style><g><clipPath id="viewport-2"><path d="M0 0L1 0L1 20L0 20Z"/></clipPath><g clip-path="url(#viewport-2)"><path d='M0 0L2 0L2 1Z'/></g></g>
      <clipPath id='c'><path @/></clipPath><g clip-path='url("#c ")' transform='scale(2)'/> | <clipPath id='c'><path d='M0 0L4 0L4 2Z'/></clipPath><g clip-path='url(#c)'/>
      <defs><path id='p' @/></defs><clipPath id='c'><use href='#p' transform='scale(2)' filter='blur(1px)'/></clipPath><g clip-path='url(#c)'/> | <clipPath id='c'><path id='p' d='M0 0L4 0L4 2Z'/></clipPath><g clip-path='url(#c)'/>
      <path id='a%20b' @ transform='scale(2)'/> | <path id='a%20b' d='M0 0L4 0L4 2Z'/>
      <script/><text y='1 2' transform='translate(3 .5)'>a<tspan x='1' dy='1'>b</tspan></text> | <script/><text y='1.5 2.5' x='3'>a<tspan x='4' dy='1'>b</tspan></text>
      <g style='fill:rgb(80% 20.4% 40%/.5)'><path fill='red'/><path fill-opacity='.5'/></g> \
      | <g fill='#cc3466' fill-opacity='0.5'><path fill='red' fill-opacity='1'/><path fill-opacity='0.25'/></g>
      <style>rect{width:9;height:1px}</style><rect width='2'/><rect style='width:3'/> | <path d='M0 0L2 0L2 1L0 1Z'/><path d='M0 0L3 0L3 1L0 1Z'/>
      <style>text{letter-spacing:9;font-size:9;font-weight:700}</style><text/> | <text font-weight="700"/>
      <path @ transform='scale(2)' style='transform-origin:unset'/> | <path d='M-10 -10L-6 -10L-6 -8Z'/>
      <path d='M0 0h0' stroke='red' stroke-linecap='square' transform='rotate(45)'/> | <path d='M0 0M-0.001414214 -0.001414214L0.001414214 0.001414214' stroke='red' stroke-linecap='square'/>
      <svg width='10' height='10' overflow='visible'><path @ stroke='red' stroke-width='10%'/></svg> | <g><path d='M0 0L2 0L2 1Z' stroke='red' stroke-width='1'/></g>
      <style>.a{clip-path:path('M0 0A0 0 0 0 0 1 1')}</style><g class='a'/> | <style>.a{clip-path:path('M0 0L1 1')}</style><g class='a'/>
      <svg x='1' width='1' height='9'><path @/></svg> \
      | <g><clipPath id="viewport-1"><path d="M1 0L2 0L2 9L1 9Z"/></clipPath><g clip-path="url(#viewport-1)"><path d='M1 0L3 0L3 1Z'/></g></g>
      <style>:root{--c:tan}.a{fill:var(--c);isolation:isolate}</style><path class='a' fill='red' @/> | <path class='a' fill='#d2b48c' d='M0 0L2 0L2 1Z' style='isolation:isolate'/>
      <style>.a{fill:red}.a:hover{fill:tan}</style><path class='a' @/> | <style>.a:hover{fill:tan}</style><path class='a' d='M0 0L2 0L2 1Z' fill='#ff0000'/>
      <style>#a{fill:red;opacity:.5}:hover{fill:tan}</style><g id='a'/> | <style>#a{fill:red;}:hover{fill:tan}</style><g id='a' opacity='0.5'/>
      <g fill='red' style='fill:nonsense'/> | <g fill='red' style='fill:nonsense'/>
      <symbol id='s'><g style='fill:var(--c,red)'/></symbol> | <symbol id='s'><g style='fill:var(--c,red)'/></symbol>
      <linearGradient id='l' gradientUnits='userSpaceOnUse'/><g><path @ fill='url(#l)' transform='scale(2)'/><path @ fill='url(#l)' transform='translate(1)'/></g> \
      | <linearGradient id='l' gradientUnits='userSpaceOnUse' gradientTransform='matrix(2 0 0 2 0 0)'/><linearGradient id='l-1' gradientUnits='userSpaceOnUse' gradientTransform='translate(1 0)'/><g><path d='M0 0L4 0L4 2Z' fill='url(#l)'/><path d='M1 0L3 0L3 1Z' fill='url(#l-1)'/></g>
      <defs><path id='p' @/></defs><clipPath id='c'><use href='#p' clip-rule='evenodd'/></clipPath><g clip-path='url(#c)' transform='scale(2)'/> \
      | <clipPath id='c'><path id='p' d='M0 0L4 0L4 2Z' clip-rule='evenodd'/></clipPath><g clip-path='url(#c)'/>
      """)
  void flatFormIsExact(String content, String flat) {
    Result<String> result = flatten(content);
    assertThat(result.output()).isEqualTo(Samples.svg(flat));
    assertThat(result.report().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path @ stroke='red' transform='scale(1 2)'/>                              | uneven scale
      <text transform='scale(2)'>a</text>                                        | it is text
      <path @ style='future:1'/>                                                 | CSS sets future
      <path @ future='1'/>                                                       | attribute future
      <image width='1' height='1'/>                                              | an image
      <filter id='f'/><g filter='url(#f)'><path @/></g>                          | a filter
      <path @ marker-end='url(#m)'/>                                             | markers
      <path @><animateTransform attributeName='transform' to='2'/></path>        | animated
      <path @><animate attributeName='d' to='M0 0'/></path>                      | animated
      <path @ style='rotate:9deg'/>                                              | CSS sets rotate
      <use href='other.svg#a'/>                                                  | not in this document
      <g id='a'><use href='#a'/></g>                                             | a use element that cannot be expanded
      <flowRoot/>                                                                | not a path, a shape or a group
      """)
  void whatCannotBeBakedKeepsOneTransformAndTheRestIsFlat(String content, String reason) {
    Result<String> result =
        flatten("<g transform='translate(5)'>" + content + "<path id='rest' @/></g>");
    assertThat(result.output())
        .contains("<path id='rest' d='M5 0L7 0L7 1Z'/>")
        .containsOnlyOnce(" transform=");
    assertThat(result.report().diagnostics().get(0).message()).contains(reason);
  }

  @Test
  void strokeThatIsNearlyEvenIsBaked() {
    assertThat(
            flatten("<path @ stroke='red' stroke-width='.1' transform='scale(2 2.001)'/>").output())
        .contains("stroke-width='0.20005'")
        .doesNotContain("transform");
  }

  @Test
  void aRemovedElementTakesItsLineWhateverEndsIt() {
    for (String end : new String[] {"\n", "\r\n", "\r"}) {
      assertThat(flatten("<g>" + end + " <style>a{fill:red}</style>" + end + "</g>").output())
          .contains("<g>" + end + "</g>");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"href", "xlink:href"})
  void useWhoseTargetIsAnimatedStays(String href) {
    String use = "<use href='#a'><set attributeName='" + href + "' to='#b' begin='1s'/></use>";
    Result<String> result = flatten("<defs><path id='a' @/><path id='b' @/></defs>" + use);
    assertThat(result.output()).contains(use, "id='a'", "id='b'");
    assertThat(Redrawn.warnings(result)).contains("its href is animated");
  }

  @Test
  void scriptLeavesAllButTheArcsWithAWarning() {
    Result<String> result =
        flatten("<script>go()</script><path transform='scale(2)' d='" + Samples.QUARTER + "'/>");
    assertThat(result.output()).contains("transform='scale(2)' d='" + Samples.CUBIC);
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting("message")
        .asString()
        .contains("script", "--standalone");
  }

  @Test
  void standaloneLiftsScriptsAndLinksAndDropsWhatIsUnused() {
    String head = "<script>go()</script><style>@import url(font.css);</style>";
    Arcless alone = Arcless.defaults().withStandalone(true).withStrict(true);
    assertThat(
            alone
                .withFlatten(true)
                .convertDocument(
                    Samples.svg(
                        head
                            + "<symbol id='s'/><defs><path id='p'/></defs><rect width='1em' height='1' transform='scale(2)'/>"))
                .output())
        .isEqualTo(Samples.svg(head + "<path d='M0 0L32 0L32 2L0 2Z'/>"));
    assertThat(
            alone.withShapes(true).convertDocument(Samples.svg(head + "<circle r='1'/>")).output())
        .contains("<path");
    assertThatThrownBy(
            () ->
                alone
                    .withFlatten(true)
                    .convertDocument(Samples.svg("<style>@import 'data:text/css,';</style>")))
        .hasMessageContaining("not read");
  }

  @Test
  void toleranceHoldsInThePictureAndWarningsKeepTheirPlaces() {
    TrueArc arc = new TrueArc(new Point(0, 0), 1, 2, 0, 0, 5);
    String document =
        "<svg width='200' viewBox='0 0 20 20'><g transform='rotate(30) scale(3 1)'>\n<path d='"
            + arc.pathData(true)
            + "'/></g>\n<path d='M0 0x'/></svg>";
    Result<String> result = FLATTEN.withTolerance(0.001).convertDocument(document);
    Affine transform = Affine.scaling(3, 1).then(Affine.rotation(Math.PI / 6));
    assertThat(
            10
                * arc.deviation(
                    Outlines.read(Samples.attributes(result.output(), "d").get(0)).cubics(),
                    transform))
        .isBetween(1e-4, result.report().errorBound());
    assertThat(result.report().errorBound()).isLessThanOrEqualTo(0.001);
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting("line", "column")
        .containsExactly(3, 14);
  }

  @Test
  void encodingStays() {
    String template =
        "<?xml version='1.0' encoding='ISO-8859-1'?><svg><g id='a'><title>é</title></g>@</svg>";
    assertThat(
            FLATTEN
                .convertDocument(template.replace("@", "<use href='#a'/>").getBytes(ISO_8859_1))
                .output())
        .isEqualTo(template.replace("@", "<g><title>é</title></g>").getBytes(ISO_8859_1));
  }

  @Test
  void useThatWouldPassALimitIsRefusedAndDeepNestingIsNot() {
    IntFunction<String> doubling =
        i -> "<g id='g" + (i + 1) + "'><use href='#g" + i + "'/><use href='#g" + i + "'/></g>";
    assertThatThrownBy(
            () ->
                flatten(
                    "<path id='g0' @/>"
                        + IntStream.range(0, 60).mapToObj(doubling).collect(Collectors.joining())))
        .hasMessageContaining("size limit");
    assertThat(
            flatten("<g transform='translate(1)'>".repeat(4000) + "<path @/>" + "</g>".repeat(4000))
                .output())
        .contains("M4000 0L4002 0");
  }

  @Property(seed = "1", tries = 40)
  void randomTreesLookTheSameToBatik(@ForAll Random random) {
    String document = Trees.random(random, true);
    String flat = FLATTEN.convertDocument(document).output();
    assertThat(flat).doesNotContain("<use", "<style", "<rect", "<ellipse");
    assertThat(FLATTEN.convertDocument(flat).output()).isEqualTo(flat);
    assertThat(Raster.differing(Raster.pixels(document), Raster.pixels(flat)))
        .as(document)
        .isLessThan(20);
  }

  @Test
  void obstacleThatFlatteningRemovesIsGoneAfterOneRun() {
    Result<String> flat =
        FLATTEN.convertDocument(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><symbol id='s'><rect width='2' height='1' stroke-width='2%' style='stroke-width:2'/></symbol><use href='#s' x='1' width='3' height='3'/></svg>");
    assertThat(flat.output()).contains("d='M1 0L3 0L3 1L1 1Z'").doesNotContain("<use", "symbol");
    assertThat(flat.report().diagnostics()).isEmpty();
  }

  @Test
  void picturesThatAreTwoPixelsApartDiffer() {
    String square =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 512 512'><rect x='9' width='30' height='30'/></svg>";
    assertThat(
            Raster.differing(Raster.pixels(square), Raster.pixels(square.replace("'9'", "'11'"))))
        .isGreaterThan(20);
  }

  @Test
  void turnStaysWhereAFilterMeasuresItThroughAUseThatStays() {
    String turned = "<path d='M0 0L4 0L4 2Z' transform='rotate(30)'/>";
    assertThat(
            FLATTEN
                .convertDocument(
                    "<svg xmlns='http://www.w3.org/2000/svg'><filter id='f'/><defs><g id='g'>"
                        + turned
                        + "<set attributeName='fill' to='red'/></g></defs><use href='#g' filter='url(#f)'/></svg>")
                .output())
        .contains(turned);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16"})
  void bakedDataIsPassedOverAndItsNeighboursAreNot(String encoding) {
    String content =
        "<!--é😀--><path id='p' d='m0 0h1' transform='scale(2)'/><path d='m1 1h1'/><use href='#p' x='1'/><path d='m0 0h1x' transform='scale(2)'/><path d='m2 2h1'/>";
    Charset charset = Charset.forName(encoding);
    Result<byte[]> result = FLATTEN.convertDocument(Samples.svg(content).getBytes(charset));
    assertThat(Samples.attributes(new String(result.output(), charset), "d"))
        .containsExactly("M0 0L2 0", "M1 1L2 1", "M1 0L3 0", "M0 0L2 0x", "M2 2L3 2");
    assertThat(result.report().diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith("malformed path data");
  }
}
