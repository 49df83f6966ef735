package io.github.arcless.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Format;
import io.github.arcless.SvgException;
import java.util.List;

/**
 * As Android's XML, HTML or CSS, any bytes give our own exception, or a result that a second run
 * keeps.
 */
public final class FormatFuzzer {
  private FormatFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (Format format : List.of(Format.ANDROID, Format.HTML, Format.CSS)) {
      Arcless arcless = Variants.of(input).withFlatten(false).withFormat(format);
      byte[] once;
      try {
        once = arcless.convertDocument(input).output();
      } catch (SvgException e) {
        assertThat(e.getMessage()).doesNotContain("cannot find where");
        continue;
      }
      assertThat(arcless.convertDocument(once).output()).isEqualTo(once);
    }
  }
}
