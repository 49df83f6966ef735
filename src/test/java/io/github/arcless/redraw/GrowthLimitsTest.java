package io.github.arcless.redraw;

import static io.github.arcless.testing.Redrawn.svg;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.SvgException;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Samples;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A small document must not make a huge picture. */
class GrowthLimitsTest {
  private static final Arcless SMALL = Arcless.defaults().withMaxSize(100_000);
  private static final String TRIANGLE = "<path d='M0 0H2V1z'/>";

  private static String numbered(String template, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(template::formatted)
        .collect(Collectors.joining());
  }

  static Stream<String> copies() {
    String chain =
        IntStream.range(0, 100)
            .mapToObj(i -> "<clipPath id='c%d' clip-path='url(#c%d)'/>".formatted(i, i + 1))
            .collect(Collectors.joining());
    return Stream.of(
        "<marker id='m'>"
            + TRIANGLE
            + "</marker><path d='M0 0"
            + "h1".repeat(2000)
            + "' marker-mid='url(#m)'/>",
        "<clipPath id='c'>"
            + TRIANGLE.repeat(100)
            + "</clipPath>"
            + numbered("<g transform='scale(%d)' clip-path='url(#c)'/>", 100),
        chain + "<g clip-path='url(#c0)'/>".repeat(400),
        "<g stroke='red' stroke-dasharray='"
            + "1 ".repeat(256)
            + "'>"
            + TRIANGLE.repeat(100)
            + "</g>");
  }

  @ParameterizedTest
  @MethodSource("copies")
  void copiesAreCountedAsTheyArePainted(String content) {
    assertThatThrownBy(() -> SMALL.drawDocument(svg(content).getBytes(UTF_8)))
        .hasMessageContaining("the copies that this");
  }

  @Test
  void usesThatDoubleEachOtherAreRefusedEvenIfTheyDrawNothing() {
    String doubling =
        IntStream.range(0, 12)
            .mapToObj(i -> "<g id='g%d'>%s</g>".formatted(i + 1, use(i) + use(i)))
            .collect(Collectors.joining());
    String document = svg("<defs><g id='g0'/>" + doubling + "</defs>" + use(12));
    assertThatThrownBy(() -> SMALL.drawDocument(document))
        .hasMessageContaining("the copies that this use");
  }

  private static String use(int group) {
    return "<use href='#g" + group + "'/>";
  }

  @Test
  void gradientIsCountedForEachBoxThatItIsWrittenFor() {
    String content =
        "<linearGradient id='g'>"
            + numbered("<stop offset='%d%%' stop-color='red'/><stop/>", 100)
            + "</linearGradient>"
            + numbered("<path d='M0 0H%dV1z' fill='url(#g)'/>", 100);
    assertThatThrownBy(() -> SMALL.withRedraw(Redraw.PATHS).convertDocument(svg(content)))
        .hasMessageContaining("the copies that this path");
  }

  @Test
  void resultKeepsToTheMaximumSize() {
    String content =
        "<path id='p' d='M0 0" + "L10 20L20 10".repeat(2500) + "'/>" + "<use href='#p'/>".repeat(3);
    assertThatThrownBy(() -> SMALL.withRedraw(Redraw.PATHS).convertDocument(svg(content)))
        .hasMessageContaining("the new document would exceed");
  }

  @Test
  void groupsSideBySideDoNotCountAsNested() {
    String content = "<path d='M0 0H2V1z' stroke='red' opacity='.5'/>".repeat(2100);
    assertThat(Arcless.defaults().withRedraw(Redraw.PATHS).convertDocument(svg(content)).output())
        .endsWith("</g>\n</svg>\n");
  }

  @ParameterizedTest
  @CsvSource({"0, '250,000'", "2, '500,000'", "4, '750,000'"})
  void limitsOfOutlinesGrowWithTheDocument(int mebibytes, String dashes) {
    String padding = "<!--" + " ".repeat(mebibytes << 20) + "-->";
    String document = svg(padding + "<path d='M0 5H20' stroke='red' stroke-dasharray='1e-6'/>");
    assertThatThrownBy(() -> Arcless.defaults().withRedraw(Redraw.FILLS).convertDocument(document))
        .hasMessageContaining("more than " + dashes + " dashes");
  }

  @Test
  void centerLinesAreRefusedBeforeTheyBecomeMillionsOfChords() {
    // Each circle takes over 3,000 chords at this tolerance.
    String circles = "M0 10a10 10 0 0 0 20 0a10 10 0 0 0-20 0".repeat(600);
    String document = svg("<path d='" + circles + "' fill='none' stroke='#f008'/>");
    Arcless polylines =
        Arcless.defaults()
            .withRedraw(Redraw.LINES)
            .withCurves(Curves.POLYLINES)
            .withTolerance(5e-6);
    assertThatThrownBy(() -> polylines.convertDocument(document))
        .hasMessageContaining("chords in one outline");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "50, true"})
  void eachStopOfAGradientInATileCounts(int pairsOfStops, boolean stays) {
    String document =
        svg(
            "<linearGradient id='g'>"
                + numbered("<stop offset='%d%%' stop-color='red'/><stop/>", pairsOfStops)
                + "</linearGradient><pattern id='p' width='1' height='1' patternUnits='userSpaceOnUse'>"
                + "<path d='M0 0H.5V.5z' fill='url(#g)'/></pattern><path d='M0 0H4V4H0z' fill='url(#p)'/>");
    String output = SMALL.withRedraw(Redraw.FILLS).convertDocument(document).output();
    assertThat(output.contains("<pattern")).isEqualTo(stays);
  }

  @Test
  void eachCopyOfAGradientInATileCounts() {
    String tile =
        "<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient><path d='M0 0H.5V.5z' fill='%s'/>";
    String document =
        svg(
            "<pattern id='p' width='1' height='1' patternUnits='userSpaceOnUse'>"
                + tile
                + "</pattern><path d='M0 0H7V7H0z' fill='url(#p)'/>");
    Arcless fills = SMALL.withRedraw(Redraw.FILLS);
    assertThat(fills.convertDocument(document.formatted("red")).output())
        .doesNotContain("<pattern");
    assertThat(fills.convertDocument(document.formatted("url(#g)")).output()).contains("<pattern");
  }

  @Test
  void aCurveThatReachesTooFarForDoublesIsRefused() {
    String path =
        "<path d='M20 127C35 1e30 85 162 100 127C115 92 -5 92 180 127' fill='none' stroke='gray'/>";
    String document = "<svg " + Samples.XMLNS + " viewBox='0 0 200 200'>" + path + "</svg>";
    assertThatThrownBy(() -> Arcless.defaults().withRedraw(Redraw.FILLS).convertDocument(document))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("reaches so far");
  }
}
