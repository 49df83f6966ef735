package io.github.arcless.redraw.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.testing.Cuts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --redraw lines} cuts. Lengths are in mm, and follow from the figures by geometry. */
class CenterLinesTest {
  private static final Arcless LINES =
      Arcless.defaults().withAllowLoss(true).withRedraw(Redraw.LINES);

  private static final String DEFINITIONS =
      """
      <defs stroke='none'>
      <clipPath id='box'><rect x='10' y='10' width='20' height='20'/></clipPath>
      <clipPath id='disc'><circle cx='20' cy='20' r='10'/></clipPath>
      <clipPath id='halves'><path d='M10 10h10v20h-10z'/><path d='M20 10h10v20h-10z'/></clipPath>
      <clipPath id='ring'><path clip-rule='evenodd' d='M5 5h30v30H5zM15 15h10v10H15z'/></clipPath>
      <clipPath id='beyond'><path d='M50 50h5v5z'/></clipPath>
      <mask id='hole' maskUnits='userSpaceOnUse' x='2' y='2' width='36' height='36'>
        <rect width='40' height='40' fill='#fff'/><circle cx='20' cy='20' r='5' fill='#000'/></mask>
      </defs>""";

  private static void assertCuts(String content, double length, int lines, int closed) {
    Result<String> result = LINES.convertDocument(Cuts.page(DEFINITIONS + content));
    Cuts cuts = Cuts.of(result.output());
    assertThat(cuts.length()).as(result.output()).isCloseTo(length, within(0.002 + length / 2000));
    assertThat(cuts.lines()).as(result.output()).hasSize(lines);
    assertThat(cuts.closed()).as(result.output()).isEqualTo(closed);
    assertThat(result.output()).doesNotContain("clip", "mask", "dash", "<pattern", "transform");
    assertThat(result.report().diagnostics()).hasSize(result.output().contains("<path") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M5 20h30' stroke-dasharray='4 2'/>                                  | 20    | 5 | 0
      <path d='M5 20h30' stroke-dasharray='4 2' stroke-dashoffset='3'/>            | 20    | 6 | 0
      <path d='M5 20h15' stroke-dasharray='2 1' transform='scale(2 1)'/>           | 20    | 5 | 0
      <path d='M5e-4 2e-3h3e-3' stroke-dasharray='4e-4 2e-4' stroke-width='1e-5' transform='scale(1e4)'/> | 20 | 5 | 0
      <path d='M5 20h30' stroke-dasharray='1' pathLength='6'/>                     | 15    | 3 | 0
      <path d='M5 5h10v10H5z' stroke-dasharray='15 10'/>                           | 30    | 1 | 0
      <path d='M5 5h10v10H5z' stroke-dasharray='50 10'/>                           | 40    | 1 | 1
      <path d='M5 20h30' stroke-dasharray='0 7' stroke-linecap='round'/>           | 0     | 5 | 0
      <path d='M5 20h30M9 9z' stroke-dasharray='0 7'/>                             | 0     | 0 | 0
      <path d='M5 20h30' stroke-dasharray='9 21' clip-path='url(#box)'/>           | 4     | 1 | 0
      <circle cx='20' cy='20' r='10' transform='matrix(1.5 0 0 1 -10 0)'/>         | 79.33 | 1 | 1
      """)
  void dashesBecomeLines(String content, double length, int lines, int closed) {
    assertCuts(content, length, lines, closed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M0 20H40' clip-path='url(#box)'/>                                   | 20    | 1 | 0
      <path d='M0 10H40M30 40V0' clip-path='url(#box)'/>                           | 40    | 2 | 0
      <path d='M0 9.995H40' clip-path='url(#box)'/>                                | 20    | 1 | 0
      <path d='M0 9.98H40' clip-path='url(#box)'/>                                 | 0     | 0 | 0
      <path d='M0 20L20 0M20 0V10' clip-path='url(#box)'/>                         | 0     | 0 | 0
      <path d='M20 0V10H25V0' clip-path='url(#box)'/>                              | 5     | 1 | 0
      <path d='M20 20V10H25V0' clip-path='url(#box)'/>                             | 15    | 1 | 0
      <rect x='10' y='10' width='20' height='20' clip-path='url(#box)'/>           | 80    | 1 | 1
      <circle cx='20' cy='20' r='10' clip-path='url(#box)'/>                       | 62.83 | 1 | 1
      <circle cx='20' cy='20' r='10' clip-path='url(#disc)'/>                      | 62.83 | 1 | 1
      <path d='M14 12a5 5 0 1 0 6 8' clip-path='url(#beyond)'/>                    | 0     | 0 | 0
      <circle cx='23' cy='24' r='5' clip-path='url(#disc)'/>                       | 31.42 | 1 | 1
      <circle cx='29' cy='32' r='5' clip-path='url(#disc)'/>                       | 0     | 0 | 0
      <rect x='10' y='10' width='20' height='20' clip-path='url(#disc)'/>          | 0     | 0 | 0
      <path d='M26 28A10 10 0 0 1 14 12L0 0' clip-path='url(#disc)'/>              | 31.42 | 1 | 0
      <path d='M20 20H35V25H20z' clip-path='url(#box)'/>                           | 25    | 1 | 0
      <path d='M20 0V40M0 20H40' clip-path='url(#halves)'/>                        | 40    | 2 | 0
      <path d='M0 20H40' clip-path='url(#ring)'/>                                  | 20    | 2 | 0
      <path d='M0 15H40' clip-path='url(#ring)'/>                                  | 30    | 1 | 0
      <g clip-path='url(#ring)'><path d='M0 20H40' clip-path='url(#box)'/></g>     | 10    | 2 | 0
      <path d='M0 20H40' mask='url(#hole)'/>                                       | 26    | 2 | 0
      <svg x='10' y='10' width='5' height='5'><path d='M-5 2H50'/></svg>           | 5     | 1 | 0
      <path d='M20 20zM30 20zM35 20z' stroke-linecap='round' clip-path='url(#box)'/> | 0   | 2 | 0
      <path d='M-99 20H99' clip-path='url(#box)'/>                                 | 20    | 1 | 0
      <rect width='40' height='40'/>                                               | 160   | 1 | 1
      <rect width='40.004' height='40.004'/>                                       | 160   | 1 | 1
      <circle cx='20' cy='20' r='20'/>                                             | 125.66| 1 | 1
      """)
  void clipsCutLinesAndKeepThoseOnTheirEdge(String content, double length, int lines, int closed) {
    assertCuts(content, length, lines, closed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M5 5h10v10H5zM15 5h10v10H15z'/>                                     | 70    | 2 | 1
      <path d='M5 5h10v10H5z'/><path d='M25 5v10H15V5z'/>                          | 70    | 2 | 1
      <path d='M5 5h10v10H5z'/><path d='M15 4.997h10v10.006H15z'/>                 | 70    | 2 | 1
      <path d='M10 20h10M35 20H5'/>                                                | 30    | 3 | 0
      <path d='M5 20h10M15.003 20h10M5 20h20'/>                                    | 20    | 2 | 0
      <path d='M5 20h20z'/>                                                        | 20    | 1 | 0
      <path d='M5 20h30M5 20.006h30'/>                                             | 30    | 1 | 0
      <path d='M5 20h30M5 20.009h30'/>                                             | 60    | 2 | 0
      <path d='M5 20h30M5 20.006h30M5 20.012h30'/>                                 | 60    | 2 | 0
      <path d='M5 20h30M5 19.9l30 .2'/>                                            | 60    | 2 | 0
      <path d='M5 20h30M5 20l30 .1'/>                                              | 60    | 2 | 0
      <path d='M5 20h30M20 19v.997v.002v.002v.002V21'/>                            | 32    | 2 | 0
      <path d='M5 20h15M19.98 20h15'/>                                             | 30    | 2 | 0
      <path d='M5 20h30M10 10V20h.02V10'/>                                         | 50.02 | 2 | 0
      <circle cx='10' cy='20' r='5'/><circle cx='20' cy='20' r='5'/><path d='M5 25h30'/> | 92.83 | 3 | 2
      <circle cx='20' cy='20' r='10'/><circle cx='21' cy='20' r='9'/>              | 119.38| 2 | 2
      <circle cx='20' cy='20' r='10'/><circle cx='20' cy='20' r='10' transform='rotate(17 20 20)'/> | 62.83 | 1 | 1
      <path d='M26 28A10 10 0 0 1 14 12'/><circle cx='20' cy='20' r='10'/>         | 62.83 | 2 | 0
      <path d='M20 10A10 10 0 0 1 30 20'/><path d='M30 20C30 14.477 25.523 10 20 10'/> | 15.71 | 1 | 0
      <path d='M5 20C15 10 25 30 35 20M35 20H5'/>                                  | 62.75 | 2 | 0
      <path d='M5 20C15 10 25 30 35 20M20 20C15 17.5 10 15 5 20'/>                 | 32.75 | 1 | 0
      <path d='M5 20h30'/><path d='M5 20h30' stroke-dasharray='2'/>                | 30    | 1 | 0
      <path d='M5 20h30' stroke-dasharray='10'/><path d='M5 20h30'/>               | 30    | 3 | 0
      <path d='M5 20h30' clip-path='url(#box)'/><path d='M5 20h30'/>               | 30    | 3 | 0
      <path d='M9 9zM9 9zM9 10z' stroke-linecap='round'/>                          | 0     | 2 | 0
      """)
  void aSharedEdgeIsCutOnce(String content, double length, int lines, int closed) {
    assertCuts(content, length, lines, closed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <g>LINE<g stroke='blue'>LINE</g></g>                                         | 2
      <g>LINE<g stroke-width='.11'>LINE</g></g>                                    | 2
      <g>LINE<g stroke-width='.09'>LINE</g></g>                                    | 2
      <g>LINE<g stroke-width='.1001'>LINE</g><g stroke-width='.0999'>LINE</g></g>  | 1
      LINE<path d='M10 40h60' stroke-width='.2' transform='scale(.5)'/>            | 1
      <g stroke-opacity='.5'>LINELINE</g>                                          | 2
      <g>LINE<g opacity='.5'>LINELINE</g></g>                                      | 2
      <g id='a'>LINE</g><g id='b'>LINE</g>LINE                                     | 3
      <g id='a'>LINE<g id='b'>LINE</g></g>                                         | 1
      <g>LINE</g><g>LINE</g>                                                       | 2
      """)
  void onlyLinesOfOneColourAndWidthInOneLayerAreShared(String content, int lines) {
    assertCuts(content.replace("LINE", "<path d='M5 20h30'/>"), 30 * lines, lines, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <path d='M0 2H4'/>                                   | ""                    | 48    | 3  | 0
      <path d='M0 0H4M0 4H4'/>                             | ""                    | 64    | 4  | 0
      <path d='M0 0H4'/>                                   | ""                    | 64    | 4  | 0
      <path d='M0 2H4'/>                                   | rotate(90)            | 48    | 4  | 0
      <path d='M0 2H4'/>                                   | scale(1 3)            | 16    | 1  | 0
      <path d='M0 2H4' stroke-dasharray='2'/>              | ""                    | 24    | 12 | 0
      <path d='M-1 1l2-2M0 4L4 0M3 5l2-2'/>                | ""                    | 67.88 | 6  | 0
      <circle cx='2' cy='2' r='1' fill='blue'/>            | ""                    | 75.40 | 12 | 12
      <circle cy='2' r='1'/><circle cx='4' cy='2' r='1'/>  | ""                    | 75.40 | 15 | 9
      <path d='M0 1A1 1 0 0 1 0 3M4 1A1 1 0 0 0 4 3'/>     | ""                    | 75.40 | 15 | 9
      """)
  void hatchesBecomeLinesThatGoOnFromTileToTile(
      String tile, String transform, double length, int lines, int closed) {
    assertCuts(
        "<pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse' patternTransform='"
            + transform
            + "'>"
            + tile
            + "</pattern><rect x='8' y='8' width='16' height='12' fill='url(#p)' stroke='none'/>",
        length,
        lines,
        closed);
  }

  @Test
  void aHatchElsewhereDoesNotChangeWhichLinesCoincide() {
    // The lines are 0.0075 mm apart, and the bound of this page is 0.008 mm.
    String pair = "<path d='M5 20h30M5 20.0075h30'/>";
    assertCuts(pair, 30, 1, 0);
    assertCuts(
        "<pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse'><path d='M0 2H4'/></pattern>"
            + "<rect x='8' y='8' width='16' height='4' fill='url(#p)' stroke='none'/>"
            + pair,
        46,
        2,
        0);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 2", "0.012, 2", "0.008, 1"})
  void onALargeSheetLinesCoincideWithinAHundredthOfAMillimetre(double gap, int lines) {
    String sheet = Cuts.page("<path d='M5 20h2000m0 " + gap + "H5'/>").replace("40", "2400");
    assertThat(Cuts.of(LINES.convertDocument(sheet).output()).lines()).hasSize(lines);
  }
}
