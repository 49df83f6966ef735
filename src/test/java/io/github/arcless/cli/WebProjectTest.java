package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Redrawn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checking a folder of many kinds of file, and what the command then says. */
class WebProjectTest {
  @TempDir Path folder;

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(
        folder.resolve("icon.svg"), Redrawn.svg("<path d='M0 0h9v9z' fill='currentColor'/>"));
    Files.writeString(
        Files.createDirectories(folder.resolve("parts.scss")).resolve("notes.txt"), "");
    Files.writeString(
        folder.resolve("ring.vue"),
        "<!-- arcless-ignore -->\n<path :d='`M18 2 a ${r} ${r} 0 0 1 0 9`'/>");
  }

  @Test
  void anAcceptedArcPassesAStrictCheck() {
    CommandRun run =
        CommandRun.of(
            "--check",
            "--strict",
            folder,
            "--include",
            "*.{vue,astro}",
            "--include",
            "*.svg",
            "--include",
            "!old.vue");
    assertThat(run.err()).isEqualTo("2 files: 0 would change; 0 arcs to 0 cubics\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void anIncludeThatMatchesNoFileGetsAWarning() {
    CommandRun run =
        CommandRun.of(
            "--check",
            folder,
            "--include",
            "*.vue,*.css",
            "--include",
            "*.vue",
            "--include",
            "*.less");
    assertThat(run.err())
        .contains(
            "warning: --include '*.vue,*.css' matches no file",
            "'{*.vue,*.css}'",
            "'*.less' matches no file; check",
            "; 2 warnings")
        .hasLineCount(3);
    assertThat(run.status()).isZero();
    assertThat(CommandRun.of("--check", "-q", folder, "--include", "*.less").err()).isEmpty();
  }

  @Test
  void underStrictThatIsAnError() {
    CommandRun run = CommandRun.of("--check", "--strict", "-q", folder, "--include", "*.less");
    assertThat(run.error()).contains("error: --include '*.less' matches no file");
  }

  @Test
  void aNamedFileCountsAsAMatch() {
    assertThat(CommandRun.of("--check", folder.resolve("ring.vue"), "--include", "*.vue").err())
        .isEmpty();
    assertThat(CommandRun.of("--check", folder.resolve("icon.svg"), "--include", "*.vue").err())
        .contains("matches no file");
  }

  @Test
  void aRedrawingIsSummedUpByItsLevel() {
    assertThat(CommandRun.of("--check", "--redraw", "fills", folder).err())
        .isEqualTo("1 file: 1 would change; redrawn as fills\n");
    assertThat(CommandRun.of("--check", "--redraw", "silhouette", folder).err())
        .endsWith("as silhouettes\n");
  }

  @Test
  void aColourNeedsARedrawing() {
    Path icon = folder.resolve("icon.svg");
    assertThat(CommandRun.of("--redraw", "paths", "--color", "teal", icon).out())
        .contains("#008080");
    assertThat(CommandRun.of("--color", "teal", icon).error()).contains("--color needs --redraw");
    assertThat(CommandRun.of("--redraw", "paths", "--color", "auto", icon).error())
        .contains("--color 'auto': expected a CSS colour");
  }
}
