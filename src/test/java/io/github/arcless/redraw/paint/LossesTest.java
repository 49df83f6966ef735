package io.github.arcless.redraw.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.SvgException;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A picture with a loss is neither redrawn nor drawn, unless that is allowed. */
class LossesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      <symbol id='a'><path d='M0 0h9v9z'/></symbol> ¦ paints none of them
      <font><glyph d='M0 0h9v9z'/></font> ¦ paints none of them
      <g id='layer'><path d='M0 0h9v9z' fill='none'/></g> ¦ paints none of them
      <path d='M0 0h9v9z'/><image href='a.png'/><image href='b.png'/> ¦ this image is left out
      <path d='M0 0h9' stroke='red' vector-effect='non-scaling-stroke'/> ¦ non-scaling stroke
      """)
  void lossIsRefusedAtEveryLevel(String content, String loss) {
    String document = Samples.svg(content);
    for (Redraw level : Redraw.values()) {
      Arcless arcless = Arcless.defaults().withRedraw(level);
      assertThatThrownBy(() -> arcless.drawDocument(document))
          .isInstanceOf(SvgException.class)
          .hasMessageContainingAll(loss, "--allow-loss");
      assertThat(Redrawn.loss(arcless.withAllowLoss(true).drawDocument(document))).contains(loss);
      if (level != Redraw.NONE) {
        assertThatThrownBy(() -> arcless.convertDocument(document)).hasMessageContaining(loss);
        assertThat(Redrawn.loss(arcless.withAllowLoss(true).convertDocument(document)))
            .contains(loss);
      }
    }
  }

  @Test
  void fileWithoutShapesLosesNothing() {
    assertThat(
            Arcless.defaults()
                .withRedraw(Redraw.PATHS)
                .convertDocument(Samples.svg("<g/>"))
                .report()
                .diagnostics())
        .isEmpty();
  }
}
