package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares the pictures in docs/ with what draws them. */
final class ManualPictures {
  private ManualPictures() {}

  /** With {@code -Dmanual.update}, it writes the picture first. */
  static void assertPicture(Path file, String svg) throws IOException {
    if (System.getProperty("manual.update") != null) {
      Files.writeString(file, svg);
    }
    assertThat(Files.readString(file))
        .as("%s; -Dmanual.update writes it again", file)
        .isEqualTo(svg);
  }
}
