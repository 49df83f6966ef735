package io.github.arcless.edit.flatten;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.testing.Samples;

/** Flattens small documents for the tests. */
final class Flat {
  static final Arcless FLATTEN = Arcless.defaults().withFlatten(true);

  private Flat() {}

  /**
   * Flattens the content of a picture, in which @ is a small triangle, and checks that a second run
   * changes nothing.
   */
  static Result<String> flatten(String content) {
    Result<String> result =
        FLATTEN.convertDocument(Samples.svg(content.replace(" @", " d='M0 0H2V1Z'")));
    assertThat(FLATTEN.convertDocument(result.output()).output())
        .as("a second run")
        .isEqualTo(result.output());
    return result;
  }
}
