package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Status 1 means that something is left to convert, and a loss is an error. */
class StatusTest {
  private static final String MARKED = "testdata/marker-mid.svg";

  @TempDir Path folder;

  @Test
  void leftoverEndsWithStatusOneInEveryMode() throws IOException {
    Path copy = Files.copy(Path.of(MARKED), folder.resolve("a.svg"));
    assertThat(CommandRun.of("-q", MARKED))
        .isEqualTo(new CommandRun(1, Files.readString(copy), ""));
    assertThat(CommandRun.of("-q", "--check", MARKED))
        .isEqualTo(new CommandRun(1, MARKED + "\n", ""));
    assertThat(CommandRun.of("-w", folder).err()).contains("1 left to convert");
    assertThat(CommandRun.of("--strict", MARKED).error()).contains("marker-mid");
    assertThat(CommandRun.of("--inspect", MARKED).status()).isZero();
    assertThat(CommandRun.of("-w", "--allow-loss", copy).status()).isZero();
    assertThat(CommandRun.of("--check", copy).status()).isZero();
  }

  @Test
  void lossWritesNothingUnlessItIsAllowed() {
    String text = Samples.svg("<image href='a.png'/>");
    Path out = folder.resolve("a.svg");
    assertThat(CommandRun.withInput(text, "--redraw", "paths", "-o", out).error())
        .contains("<stdin>:1:61: error", "--allow-loss");
    assertThat(out).doesNotExist();
    assertThat(CommandRun.withInput(text, "--redraw", "paths", "--allow-loss", "-o", out).status())
        .isZero();
    assertThat(out).exists();
  }
}
