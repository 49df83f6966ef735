package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String SAMPLES = "testdata/formats";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "android-vector.xml",
        "android-strings.xml",
        "android-animator.xml",
        "inline.html",
        "icons.css",
        "embedded-image.svg",
        "embedded-in-animation.svg"
      })
  void namedFileLosesItsArcs(String name) {
    Path output = folder.resolve(name);
    assertThat(CommandRun.of(SAMPLES + "/" + name, "--strict", "-o", output).status()).isZero();
    assertThat(CommandRun.of("--check", SAMPLES + "/" + name).status()).isEqualTo(1);
    assertThat(CommandRun.of("--check", "--strict", output).status()).isZero();
  }

  @Test
  void folderYieldsOtherKindsOnlyWhenAsked() {
    assertThat(CommandRun.of("--check", SAMPLES).out().lines()).hasSize(2);
    assertThat(
            CommandRun.of(
                    "--check",
                    SAMPLES,
                    "--include",
                    "*.xml",
                    "--include",
                    "*.css",
                    "--exclude",
                    "*strings*")
                .out()
                .lines())
        .hasSize(5);
    assertThat(CommandRun.of("--check", SAMPLES + "/*.{xml,css}").out().lines()).hasSize(4);
  }

  @Test
  void xmlWithoutPathDataIsUnchangedWhenFoundAndRefusedWhenNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), "<project/>");
    assertThat(
            CommandRun.of("--check", "--strict", "--shapes", folder, "--include", "*.xml").status())
        .isZero();
    assertThat(CommandRun.of("--check", folder + "/*.xml").status()).isZero();
    assertThat(CommandRun.of("--check", file).status()).isEqualTo(2);
  }

  @Test
  void otherKindsAreRefusedWithAPointer() throws IOException {
    Path xaml = Files.writeString(folder.resolve("a.xaml"), "<Path Data='M2 10A8 8 0 0 1 10 2'/>");
    for (Object file : List.of(xaml, folder + "/*.xaml")) {
      CommandRun run = CommandRun.of("--check", file);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("--path or --lines");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.css", "a.html", "a.xml", "a.jsx"})
  void svgIsSvgUnderAnyName(String name) throws IOException {
    Path file =
        Files.writeString(folder.resolve(name), "<svg><circle r='1' transform='scale(2)'/></svg>");
    assertThat(CommandRun.of("--flatten", file).out()).startsWith("<svg><path d='M2 0C");
  }

  @Test
  void fileNamedSvgIsNothingElse() throws IOException {
    Files.copy(Path.of(SAMPLES, "inline.html"), folder.resolve("a.svg"));
    assertThat(CommandRun.of("-w", folder).status()).isEqualTo(2);
  }

  @Test
  void formatIsForStandardInput() {
    String sheet = "a{d:path('M2 10A8 8 0 0 1 10 2')}";
    assertThat(CommandRun.withInput(sheet, "--format", "css").out())
        .isEqualTo("a{d:path('M2 10C2 5.5817 5.5817 2 10 2')}");
    assertThat(CommandRun.withInput(sheet).err()).contains("--format");
    assertThat(CommandRun.withInput(sheet, "--format", "css", "--flatten").err())
        .contains("only SVG can be flattened");
  }
}
