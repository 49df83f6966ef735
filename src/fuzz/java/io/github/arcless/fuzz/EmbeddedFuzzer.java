package io.github.arcless.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.convert.Settings;
import io.github.arcless.model.font.Face;
import io.github.arcless.model.font.FontException;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.redraw.list.BitmapFile;

/** Any bytes are a font or a bitmap, or are refused with a reason. */
public final class EmbeddedFuzzer {
  private static final int LIMIT = 1 << 20;

  private EmbeddedFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Face face = Face.read(input, "the font", Settings.DEFAULT.withMaxSize(LIMIT));
      assertThat(face.size()).isLessThan(4 * LIMIT);
    } catch (FontException e) {
      assertThat(e).hasMessageMatching("the font is damaged.*|its unpacked fonts would exceed.*");
    }
    try {
      assertThat(BitmapFile.of(input).bytes()).isEqualTo(input);
    } catch (Unknown e) {
      assertThat(e.reason()).isNotBlank();
    }
  }
}
