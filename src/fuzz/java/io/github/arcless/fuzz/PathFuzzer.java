package io.github.arcless.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.testing.Buffers;

/** Any path data gives our own exception, or valid output that a second run keeps. */
public final class PathFuzzer {
  private static final Arcless MAPPED = Arcless.defaults().withTransform("rotate(30) scale(-2 1)");

  private PathFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String data = new String(input, UTF_8);
    Arcless arcless = Variants.of(input);
    String once;
    String mapped;
    try {
      once = arcless.convertPath(data);
      mapped = MAPPED.convertPath(data);
      if (Variants.inspects(input)) {
        assertThat(arcless.inspectPath(data).output()).endsWith("</svg>\n");
      }
    } catch (PathSyntaxException e) {
      assertThat(e.offset()).isBetween(0, data.length());
      return;
    } catch (AccuracyException e) {
      assertThat(e.offset()).isBetween(0, data.length());
      return;
    }
    assertThat(once).doesNotContainIgnoringCase("a");
    assertThat(arcless.convertPath(once)).isEqualTo(once);
    assertThat(Arcless.defaults().normalizePath(mapped)).isEqualTo(mapped);
    int padding = Variants.padding(input);
    if (padding > 0 && data.stripLeading().startsWith("M") && arcless.equals(Arcless.defaults())) {
      String before = Buffers.pathOf(padding);
      assertThat(arcless.convertPath(before + data).equals(before + once)).isTrue();
      assertThat(arcless.normalizePath(before + data).equals(before + arcless.normalizePath(data)))
          .isTrue();
    }
  }
}
