package io.github.arcless.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.testing.Redrawn;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A warning names the option that helps, and none that would lose the element. */
class RemediesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      false | <path d='M0 0A5 5 0 0 1 10 0' marker-mid='url(#m)'/><marker id='m'/> | true
      true  | <path d='M0 0h5v5' stroke='red' transform='scale(1 2)'/>             | true
      true  | <text transform='rotate(9)'>A</text>                                 | false
      true  | <image href='a.png' transform='rotate(9)'/>                          | false
      """)
  void redrawingIsAdvisedWhereItHelps(boolean flatten, String content, boolean helps) {
    String warning =
        Redrawn.warnings(
            Arcless.defaults().withFlatten(flatten).convertDocument(Redrawn.svg(content)));
    assertThat(warning).contains("; ");
    assertThat(warning.contains("--redraw paths")).isEqualTo(helps);
  }
}
