package io.github.arcless.model.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.model.value.Joint;
import io.github.arcless.model.value.PathData;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A transform is not applied where rounding would decide whether a dash has a join. */
class DashEndsTest {
  private static final Arcless FLATTEN = Arcless.defaults().withFlatten(true);

  private static String square(String transform, String dashes) {
    return Samples.svg(
        "<path d='M3 3h7v7H3z' fill='none' stroke='red' stroke-width='2' transform='"
            + transform
            + "' "
            + dashes
            + "/>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      rotate(13) scale(.7) ¦ stroke-dasharray='7' ¦ true
      rotate(13)           ¦ stroke-dasharray='7' ¦ true
      translate(.1)        ¦ stroke-dasharray='5 3' stroke-dashoffset='-2' ¦ true
      scale(.7)            ¦ stroke-dasharray='1' pathLength='4' ¦ true
      rotate(13) scale(.7) ¦ stroke-dasharray='7.3' ¦ false
      translate(.5) scale(2) ¦ stroke-dasharray='7' ¦ false
      """)
  void dashThatEndsOnACornerKeepsItsTransformOrIsOutlined(
      String transform, String dashes, boolean isKept) {
    Result<String> flat = FLATTEN.convertDocument(square(transform, dashes));
    assertThat(flat.output().contains("transform")).isEqualTo(isKept);
    assertThat(Redrawn.warnings(flat).contains("exactly on a corner")).isEqualTo(isKept);
    assertThat(flat.report().leftovers()).isZero();
    assertThat(
            Arcless.defaults()
                .withRedraw(Redraw.PATHS)
                .convertDocument(square(transform, dashes))
                .output()
                .contains("dasharray"))
        .isEqualTo(!isKept);
  }

  @Test
  void dashThatEndsNearACornerGetsEnoughDigits() {
    String data =
        Samples.attributes(
                FLATTEN
                    .convertDocument(square("rotate(13)", "stroke-dasharray='7.00005 99'"))
                    .output(),
                "d")
            .get(0);
    assertThat(Joint.measured(PathData.of(data).path()).get(0).distance())
        .isCloseTo(7, within(5e-6));
  }
}
