package io.github.arcless.redraw;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Redrawn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedResourcesTest {
  /** Each use of the content below would pass this limit on copies, if it were counted. */
  private static final Arcless PATHS =
      Arcless.defaults().withRedraw(Redraw.PATHS).withMaxSize(1 << 20);

  private static final String CONTENT =
      "<path fill='#fff' d='M0 0" + "h1v1h-1z".repeat(1000) + "'/>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <mask id='r' maskUnits='userSpaceOnUse'> | </mask> | <g> | mask
      <mask id='r'> | </mask> | <g> | mask
      <mask id='r' width='.5'> | </mask> | <g transform='rotate(9)'> | mask
      <pattern id='r' patternUnits='userSpaceOnUse' width='2' height='2'> | </pattern> | <g> | fill
      """)
  void isCountedAndWrittenOnce(String start, String end, String group, String property) {
    StringBuilder users = new StringBuilder(group);
    for (int i = 0; i < 200; i++) {
      users.append("<path d='M%d %dh1v1z' %s='url(#r)'/>".formatted(i % 20, i / 20, property));
    }
    String output =
        PATHS.convertDocument(Redrawn.svg(start + CONTENT + end + users + "</g>")).output();
    assertThat(output).containsOnlyOnce(end);
  }

  @Test
  void maskInThePatternOfAStrokeIsWritten() {
    String document =
        Redrawn.svg(
            "<mask id='m'><path d='M0 0H5V10H0z' fill='#fff'/></mask>"
                + "<pattern id='p' patternUnits='userSpaceOnUse' width='10' height='10'>"
                + "<path d='M0 0H10V10H0z' mask='url(#m)'/></pattern>"
                + "<path d='M0 10H20' fill='none' stroke='url(#p)' stroke-width='8'/>");
    String output = PATHS.convertDocument(document).output();
    assertThat(output).containsOnlyOnce("</mask>");
    assertThat(Raster.differing(Raster.pixels(document), Raster.pixels(output))).isZero();
  }

  @Test
  void eachUserOfASharedMaskKeepsItsOwnRegion() {
    String document =
        Redrawn.svg(
            "<mask id='m' x='0' y='0' width='.5' height='1'><circle cx='10' cy='10' r='9' fill='#fff'/></mask>"
                + "<path d='M0 0H8V8H0z' mask='url(#m)'/><path d='M10 10H20V20H10z' mask='url(#m)'/>");
    String output = PATHS.convertDocument(document).output();
    assertThat(output).containsOnlyOnce("</mask>");
    assertThat(Raster.differing(Raster.pixels(document), Raster.pixels(output))).isZero();
    assertThat(PATHS.convertDocument(output).output()).isEqualTo(output);
  }
}
