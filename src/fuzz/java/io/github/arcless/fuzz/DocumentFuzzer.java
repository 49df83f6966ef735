package io.github.arcless.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.SvgException;

/** Any bytes give our own exception, or a well-formed document that a second run keeps. */
public final class DocumentFuzzer {
  private DocumentFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Arcless arcless = Variants.of(input);
    byte[] once;
    try {
      once = arcless.convertDocument(input).output();
      if (input.length % 5 == 0) {
        assertThat(
                arcless
                    .withMaxSize(1 << 20)
                    .withAllowLoss(true)
                    .drawDocument(input)
                    .output()
                    .width())
            .isNotNegative();
      }
      if (input.length % 7 < 2) {
        Redraw level = Variants.outlineLevel(input);
        String removed = level == Redraw.LINES ? "clip-path" : "stroke|clip-path";
        assertThat(Variants.redrawing(level).convertDocument(input).output())
            .asString(UTF_8)
            .doesNotContainPattern("<(path|g) [^>]*(" + removed + ")=\"")
            .endsWith("</svg>\n");
      }
      if (Variants.inspects(input)) {
        assertThat(arcless.inspectDocument(input).output()).endsWith("</svg>\n");
      }
    } catch (SvgException e) {
      assertThat(e.getMessage()).doesNotContain("cannot find where");
      return;
    }
    assertThat(arcless.convertDocument(once).output()).isEqualTo(once);
    int padding = Variants.padding(input);
    if (padding > 0 && new String(input, ISO_8859_1).startsWith("<svg")) {
      String comment = "<!--" + "x".repeat(padding) + "-->";
      byte[] padded =
          arcless
              .convertDocument((comment + new String(input, ISO_8859_1)).getBytes(ISO_8859_1))
              .output();
      assertThat(new String(padded, ISO_8859_1).equals(comment + new String(once, ISO_8859_1)))
          .isTrue();
    }
  }
}
