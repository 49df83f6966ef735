package io.github.arcless.redraw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedrawTest {
  private static final Arcless REDRAW = Arcless.defaults().withRedraw(Redraw.PATHS);

  /** Each line of a result is one of these. */
  private static final Pattern WORDS =
      Pattern.compile(
          String.join(
                  "|",
                  "</?defs>|</(svg|g|linearGradient|radialGradient|clipPath|mask|pattern)>",
                  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 N N'>",
                  "<g( id='\\w+')?( (opacity='N'|clip-path='U'|mask='U'))+>",
                  "<path( id='\\w+')? d='M[-MLCZ0-9. ]+'( clip-rule='evenodd')?( clip-path='U')?( fill='P'( fill-opacity='N')?( stroke='P'( stroke-[a-z]+='[a-z0-9. ]+')+)?)?/>",
                  "<(linear|radial)Gradient id='[-\\w]+' gradientUnits='userSpaceOnUse'( [a-z12]+='N')+( gradientTransform='T')?>",
                  "<stop offset='N' stop-color='P'( stop-opacity='N')?/>",
                  "<clipPath id='[-\\w]+'( clip-path='U')?>")
              .replace("'P'", "'(none|#[0-9a-f]{6}|U)'")
              .replace("'T'", "'matrix\\((N ){5}N\\)'")
              .replaceAll("U(?=['\\)])", "url\\\\(#[-\\\\w]+\\\\)")
              .replaceAll("N(?=[ '\\\\])", "-?[0-9.]+")
              .replace('\'', '"'));

  /** In the cases, @ is a small triangle. */
  private static Result<String> redraw(String document) {
    Result<String> result =
        REDRAW.withAllowLoss(true).convertDocument(document.replace(" @", " d='M0 0H2V1Z'"));
    assertThat(REDRAW.convertDocument(result.output()).output())
        .as("a second run")
        .isEqualTo(result.output());
    return result;
  }

  private static String body(Result<String> result) {
    return result
        .output()
        .replace("\n", "")
        .replace('"', '\'')
        .replaceAll("^<svg[^>]*>|</svg>$", "")
        .replace(" d='M0 0L2 0L2 1Z'", " @");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <g id='g' color='#c33' class='a'><path id='p' d='m0 0h2v1M5 5' fill='currentColor' opacity='.5'/></g><path @ display='none'/><path @ opacity='0'/> | <path id='p' @ fill='#cc3333' fill-opacity='0.5'/>
      <path id='p' d='M0 0H2V1' stroke='red' stroke-dasharray='1' pathLength='6'/><use href='#p' visibility='hidden'/> | <path id='p' d='M0 0L2 0L2 1' fill='#000000' stroke='#ff0000' stroke-width='1' stroke-dasharray='0.5 0.5'/>
      <defs><path id='p' @ fill='context-stroke'/></defs><use href='#p' stroke='red' stroke-width='0'/><use href='#p' stroke='tan' stroke-width='0'/> | <path @ fill='#ff0000'/><path @ fill='#d2b48c'/>
      <path id='p' @ stroke='red' paint-order='stroke' opacity='.5'/> | <g opacity='0.5'><path id='p' @ fill='none' stroke='#ff0000' stroke-width='1'/><path @ fill='#000000'/></g>
      <marker id='m' orient='auto' overflow='visible'><path @/></marker><path d='M0 0A4 4 0 1 1 0 8h-1' fill='none' marker-mid='url(#m)'/> | <path d='M0 8L-2 8L-2 7Z' fill='#000000'/>
      <linearGradient id='l'><stop stop-color='red'/></linearGradient><path @ fill='url(#l)'/> | <path @ fill='#ff0000'/>
      <linearGradient id='a' y2='1'><stop/><stop offset='1' stop-opacity='0'/></linearGradient><linearGradient id='l' href='#a'/><path @ fill='url(#l)' fill-opacity='.5'/> \
      | <defs><linearGradient id='gradient-1' gradientUnits='userSpaceOnUse' x1='0' y1='0' x2='0.8' y2='1.6'><stop offset='0' stop-color='#000000' stop-opacity='0.5'/><stop offset='1' stop-color='#000000' stop-opacity='0'/></linearGradient></defs><path @ fill='url(#gradient-1)'/>
      <mask id='m' mask-type='alpha'><path @/></mask><path id='mask-1' @ mask='url(#m)'/> \
      | <defs><mask id='mask-2' maskUnits='userSpaceOnUse' x='-0.2' y='-0.1' width='2.4' height='1.2'><path @ fill='#ffffff'/></mask></defs><g mask='url(#mask-2)'><path id='mask-1' @ fill='#000000'/></g>
      <pattern id='p' x='.5' width='1' height='2'><path @/></pattern><path @ fill='url(#p)'/> \
      | <defs><pattern id='pattern-1' patternUnits='userSpaceOnUse' width='2' height='2' patternTransform='translate(1 0)'><path @ fill='#000000'/></pattern></defs><path @ fill='url(#pattern-1)'/>
      <mask id='m' color-interpolation='linearRGB'><path @ fill='gray'/></mask><path @ mask='url(#m)'/> \
      | <defs><mask id='mask-1' maskUnits='userSpaceOnUse' x='-0.2' y='-0.1' width='2.4' height='1.2' color-interpolation='linearRGB'><path @ fill='#808080'/></mask></defs><g mask='url(#mask-1)'><path @ fill='#000000'/></g>
      <linearGradient id='l'><stop stop-color='red'/><stop offset='1'/></linearGradient><mask id='m' mask-type='alpha'><path @ fill='url(#l)'/></mask><path @ mask='url(#m)'/> \
      | <defs><mask id='mask-1' maskUnits='userSpaceOnUse' x='-0.2' y='-0.1' width='2.4' height='1.2'><path @ fill='#ffffff'/></mask></defs><g mask='url(#mask-1)'><path @ fill='#000000'/></g>
      <pattern id='p' width='0' height='1'><path @/></pattern><path @ fill='url(#p) red'/> | <path @ fill='#ff0000'/>
      <marker id='m'><path @/></marker><path d='M0 0H1' marker-start='url(#m)' fill='none'/> | <path @ fill='#000000'/>
      <clipPath id='c'><path @/></clipPath><g id='g' clip-path='url(#c)'><path @/></g> | <defs><clipPath id='clip-1'><path @/></clipPath></defs><g id='g' clip-path='url(#clip-1)'><path @ fill='#000000'/></g>
      <linearGradient id='l'><stop stop-color='red' stop-opacity='0'/><stop offset='1' stop-opacity='0'/></linearGradient><path @ fill='url(#l)'/><path @/> | <path @ fill='#000000'/>
      <radialGradient id='r' fx='2'><stop stop-opacity='0'/></radialGradient><path @ fill='url(#r)'/><path @/> | <path @ fill='#000000'/>
      <clipPath id='c'/><path @ clip-path='url(#c)'/><text> </text><style>@import 'a.css';:hover{fill:red}</style><script>go()</script><title>é &amp;</title> | <title>é &amp;</title>
      <mask id='m'><path d='M1 9999H3' fill='none' stroke='#fff' transform='scale(1 2)'/></mask><path @ mask='url(#m)'/><path @/> | <path @ fill='#000000'/>
      <path id='p' d='M1 1H3V2' stroke='red' transform='scale(1 2)'/> | <path id='p' d='M1 2L3 2L3 4Z' fill='#000000'/><path d='M1 3L1 1L3.5 1L3.5 4L2.5 4L2.5 3Z' fill='#ff0000'/>
      """)
  void newFormIsExact(String content, String redrawn) {
    Result<String> result = redraw(Samples.svg(content));
    assertThat(body(result)).isEqualTo(redrawn);
    assertThat(result.report().diagnostics()).hasSize(redrawn.contains("<path") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <svg width='1in' height='72pt' viewBox='-1 0 48 48'><path @/></svg> | width='1in' height='72pt' viewBox='0 0 96 96'><path d='M2 0L6 0L6 2Z' | 0
      <svg width='210mm' viewBox='0 0 3 1'><path @/></svg> | width='210mm' viewBox='0 0 793.700787402 264.566929134'> | 0
      <svg width='4' viewBox='0 0 2 2' style='background:red'><path @ stroke='red' vector-effect='non-scaling-stroke'/></svg> | <path d='M0 0L4 0L4 4L0 4Z' fill='#ff0000'/><path d='M0 0L4 0L4 2Z' fill='#000000' stroke='#ff0000' stroke-width='1'/> | 0
      <svg viewBox='0 0 1 1' transform='translate(-1)'><path @/></svg> | <path d='M-1 0L0 0L0 1L-1 1Z'/></clipPath> | 0
      <svg id='icon' viewBox='0 0 2 2'><path @/></svg> | id='icon' viewBox='0 0 2 2'> | 0
      <svg><path d='M5 5H7' stroke='red' stroke-linejoin='round' transform='scale(2)'/></svg> | width='6' height='2' viewBox='0 0 6 2'><path d='M1 1L5 1' | 1
      <svg><path d='M5 5H7' stroke='red' stroke-linejoin='round' transform='scale(2 4)'/></svg> | height='4' viewBox | 1
      <svg><path @ transform='translate(-5 7)'/></svg> | width='2' height='1' viewBox='0 0 2 1'><path d='M0 0L2 0L2 1Z' | 1
      """)
  void rootIsInPx(String document, String part, int warnings) {
    Result<String> result = redraw(document);
    assertThat(result.output().replace("\n", "").replace('"', '\''))
        .startsWith("<svg xmlns='http://www.w3.org/2000/svg' ")
        .contains(part);
    assertThat(result.report().diagnostics()).hasSize(warnings);
    assertThat(result.report().omission()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <flowRoot><flowPara>a</flowPara></flowRoot>           | convert it to paths
      <ellipse rx='auto' ry='1'/>                           | not a length
      <a><a><path @/></a></a>                               | a link in a link
      <image href='a.png'/>                                 | embed it
      <filter id='f'><feOffset/></filter><path @ filter='url(#f)'/> | without its filter
      <path @ style='mix-blend-mode:screen'/>               | without its blend mode
      <path @><set attributeName='fill' to='red'/></path>   | animated
      <path @ opacity='0'><animate attributeName='opacity' to='1'/></path> | animated
      <style>@media print{path{fill:red}}</style><path @/>  | @media
      <use href='other.svg#a'/>                             | not in this document
      """)
  void lossIsRefusedUnlessItIsAllowed(String content, String warning, @TempDir Path folder)
      throws IOException {
    String document = Samples.svg(content.replace(" @", " d='M0 0H2V1Z'"));
    Path file = Files.writeString(folder.resolve("a.svg"), document);
    assertThatThrownBy(() -> REDRAW.convertFile(file, folder.resolve("b.svg")))
        .isInstanceOf(SvgException.class)
        .hasMessageContainingAll(warning, "--allow-loss");
    assertThat(folder.resolve("b.svg")).doesNotExist();
    assertThatThrownBy(() -> REDRAW.withAllowLoss(true).convertFile(file, file))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("never replaces its input");
    assertThat(file).hasContent(document);
    assertThat(
            REDRAW
                .withAllowLoss(true)
                .convertFile(file, folder.resolve("b.svg"))
                .omission()
                .orElseThrow()
                .message())
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      M0 0H2V10L             | M0 0L2 0L2 10
      M0 0H2V9 x             | M0 0L2 0L2 9
      M0 0H2V1zL5            | M0 0L2 0L2 1Z
      M0 0l2 0 0 1 5         | M0 0L2 0L2 1
      M0 0H2V1M5 5L6,e       | M0 0L2 0L2 1
      M0 0H2V1A1 1 0 2 0 5 5 | M0 0L2 0L2 1
      """)
  void malformedPathEndsAtItsLastWholeSegment(String asWritten, String written) {
    Result<String> result = redraw(Samples.svg("<path d='" + asWritten + "' stroke='red'/>"));
    assertThat(Samples.attributes(result.output(), "d")).containsExactly(written);
  }

  @Test
  void pathThatLeavesTheRangeOfFloatsUnderItsTransformIsRefused() {
    String document = Samples.svg("<path d='M0 0h1v1L3e38 1' transform='scale(2)'/>");
    assertThatThrownBy(() -> REDRAW.convertDocument(document))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("beyond 32-bit float range");
  }

  @Test
  void groupThatIsDrawnTwiceGivesItsIdToNeitherCopy() {
    String content = "<g id='a' opacity='.5'><path @/><path @/></g><use href='#a' x='5'/>";
    Result<String> result = redraw(Samples.svg(content));
    assertThat(Samples.attributes(result.output(), "opacity")).hasSize(2);
    assertThat(Samples.attributes(result.output(), "id")).isEmpty();
  }

  @Test
  void strokeInAPatternStaysAStroke() {
    String content =
        "<pattern id='p' width='1' height='1'><path @ stroke='red'/></pattern><path @ fill='url(#p)'/>";
    assertThat(Samples.attributes(redraw(Samples.svg(content)).output(), "stroke"))
        .containsExactly("#ff0000");
  }

  @Test
  void gradientOfOneColourStaysIfItPaintsOnlyACone() {
    String content =
        "<radialGradient id='r' fx='2'><stop stop-color='red'/></radialGradient><path @ fill='url(#r)'/>";
    assertThat(redraw(Samples.svg(content)).output()).contains("<radialGradient");
  }

  @Test
  void onlySvgIsRedrawnAndAlwaysAsUtf8() {
    assertThatThrownBy(() -> REDRAW.convertDocument("<!DOCTYPE html><svg><path d='M0 0'/></svg>"))
        .hasMessageContaining("only")
        .hasMessageContaining("redrawn");
    assertThatThrownBy(() -> REDRAW.convertDocument("<a><svg/></a>"))
        .hasMessageContaining("root of this one is a");
    assertThat(
            REDRAW
                .convertDocument(
                    Samples.svg("<title>é</title>")
                        .getBytes(java.nio.charset.StandardCharsets.UTF_16))
                .output())
        .asString(UTF_8)
        .startsWith("<svg")
        .contains("é");
  }

  @Property(seed = "1", tries = 60)
  void randomTreesUseOnlyTheFewWordsAndLookTheSameToBatik(
      @ForAll Random random, @ForAll boolean viewports) {
    String document = Trees.valid(random, viewports);
    Result<String> result = redraw(Raster.withRoundJoins(document));
    assertThat(result.output().lines()).allMatch(WORDS.asMatchPredicate());
    assertThat(result.report().diagnostics()).isEmpty();
    assertThat(Raster.differing(Raster.pixels(document), Raster.pixels(result.output())))
        .as(document)
        .isLessThan(20);
  }

  @Test
  void aChainOfClipsThatNoReaderCouldNestIsRefused() {
    StringBuilder chain = new StringBuilder("<path d='M0 0h9v9z' clip-path='url(#c0)'/>");
    for (int i = 0; i < 5000; i++) {
      chain.append(
          "<clipPath id='c%d' clip-path='url(#c%d)'><path d='M0 0h9v9z'/></clipPath>"
              .formatted(i, i + 1));
    }
    assertThatThrownBy(() -> redraw(Samples.svg(chain.toString())))
        .hasMessageContaining("would nest deeper");
  }

  @Property(seed = "2", tries = 20)
  void otherCurvesAreKeptByASecondRun(@ForAll Random random, @ForAll Curves curves) {
    Arcless arcless = REDRAW.withCurves(curves).withTolerance(0.01);
    Result<String> result = arcless.convertDocument(Trees.random(random, true));
    assertThat(result.report().errorBound()).isLessThanOrEqualTo(0.01);
    assertThat(arcless.convertDocument(result.output()).output()).isEqualTo(result.output());
  }
}
