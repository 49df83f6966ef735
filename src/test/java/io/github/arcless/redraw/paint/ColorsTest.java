package io.github.arcless.redraw.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected colours are those that Chromium 156 paints. */
class ColorsTest {
  private static final Arcless PATHS = Arcless.defaults().withRedraw(Redraw.PATHS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      `` ¦ style='fill:hsl(20 150% 30%)' ¦ #bf2600
      `` ¦ style='fill:hsl(20 250% 110%)' ¦ #d9ffff
      `` ¦ style='fill:hsl(20 -50% 30%)' ¦ #4d4d4d
      `` ¦ style='fill:hsl(20,150%,30%)' ¦ #993300
      `` ¦ fill='hsl(20 150% 30%)' ¦ #993300
      `` ¦ fill='hsl(20 150 30)' ¦ #bf2600
      color-scheme:dark ¦ fill='currentColor' ¦ #ffffff
      color-scheme:dark ¦ fill='currentColor' style='color-scheme:light' ¦ #ffffff
      color-scheme:light dark ¦ fill='currentColor' ¦ #000000
      color-scheme:dark;color:inherit ¦ fill='currentColor' ¦ #000000
      `` ¦ fill='currentColor' style='color-scheme:dark' ¦ #000000
      `` ¦ fill='currentColor' style='color-scheme:dark;color:initial' ¦ #ffffff
      """)
  void fillHasItsColor(String rootStyle, String attributes, String color) {
    String document =
        "<svg viewBox='0 0 9 9' style='"
            + rootStyle
            + "'><path d='M0 0h9v9z' "
            + attributes
            + "/></svg>";
    assertThat(Samples.attributes(PATHS.convertDocument(document).output(), "fill"))
        .containsExactly(color);
  }

  @Test
  void chosenColorComesBeforeThatOfTheScheme() {
    String document =
        "<svg viewBox='0 0 9 9' style='color-scheme:dark'><path d='M0 0h9v9z' fill='currentColor'/></svg>";
    assertThat(PATHS.withColor("black").convertDocument(document).output()).contains("#000000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      rgb(255 255 0)           ¦ 65 65 190   ¦ 128 128 126
      color(srgb 1 1 0)        ¦ 32 120 231  ¦ 109 172 198
      color(srgb 1 1 0 / 0)    ¦ 32 120 231  ¦ 109 172 198
      color(display-p3 1 1 0)  ¦ 27 122 226  ¦ 107 173 187
      color(srgb 2 1 -1)       ¦ 114 143 193 ¦ 241 195 72
      """)
  void gradientFromBlueIsBlendedAsInBrowsers(String end, String nearQuarter, String nearMiddle) {
    String output = redrawGradient("", end);
    assertColor(output, 0.255, nearQuarter);
    assertColor(output, 0.505, nearMiddle);
    assertThat(PATHS.convertDocument(output).output()).isEqualTo(output);
  }

  @Test
  void linearLightOverrulesOklab() {
    assertThat(
            Samples.attributes(
                redrawGradient("color-interpolation='linearRGB'", "color(srgb 1 1 0)"), "offset"))
        .containsExactly("0", "1");
  }

  private static String redrawGradient(String attributes, String end) {
    return PATHS
        .convertDocument(
            Samples.svg(
                "<linearGradient id='g' "
                    + attributes
                    + "><stop stop-color='blue'/><stop offset='1' stop-color='"
                    + end
                    + "'/></linearGradient><path d='M0 0h9v9z' fill='url(#g)'/>"))
        .output();
  }

  private static void assertColor(String output, double offset, String expected) {
    List<Double> offsets =
        Samples.attributes(output, "offset").stream().map(Double::valueOf).toList();
    List<Integer> colors =
        Samples.attributes(output, "stop-color").stream().map(Integer::decode).toList();
    int next = (int) offsets.stream().filter(stop -> stop < offset).count();
    double share = (offset - offsets.get(next - 1)) / (offsets.get(next) - offsets.get(next - 1));
    for (int channel = 0; channel < 3; channel++) {
      int shift = 16 - 8 * channel;
      assertThat(
              (1 - share) * (colors.get(next - 1) >> shift & 255)
                  + share * (colors.get(next) >> shift & 255))
          .isCloseTo(Double.parseDouble(expected.split(" ")[channel]), within(3.0));
    }
  }
}
