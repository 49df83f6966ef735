package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest {
  private static final String PLAIN = Samples.svg("<path d='M0 0H1'/>");

  @TempDir Path root;
  private Path in;
  private Path out;

  @BeforeEach
  void makeIcons() throws IOException {
    in = root.resolve("my icons");
    out = root.resolve("out");
    put("my icons/a.svg", Samples.ICON);
    put("my icons/deep/B.SVG", Samples.ICON);
    put("my icons/plain.svg", PLAIN);
    put("my icons/notes.txt", "text");
  }

  private Path put(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), content);
  }

  @Test
  void outputMirrorsTheFolder() {
    assertThat(CommandRun.of(in, "-o", out))
        .isEqualTo(new CommandRun(0, "", "3 files: 2 changed; 2 arcs to 2 cubics\n"));
    assertThat(out.resolve("deep/B.SVG")).hasContent(Samples.CONVERTED);
    assertThat(out.resolve("plain.svg")).hasContent(PLAIN);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.svg", "deep", "plain.svg");
  }

  @Test
  void checkListsAndWriteTouchesOnlyWhatChanges() throws IOException {
    Files.setLastModifiedTime(in.resolve("plain.svg"), FileTime.fromMillis(0));
    assertThat(CommandRun.of("--check", "-q", in))
        .isEqualTo(new CommandRun(1, in + "/a.svg\n" + in + "/deep/B.SVG\n", ""));
    assertThat(in.resolve("a.svg")).hasContent(Samples.ICON);
    assertThat(CommandRun.of("-w", in, in.resolve("a.svg")).err())
        .startsWith(in + "/a.svg\n" + in + "/deep/B.SVG\n3 files: 2 changed");
    assertThat(CommandRun.of("--check", "-q", in)).isEqualTo(new CommandRun(0, "", ""));
    assertThat(Files.getLastModifiedTime(in.resolve("plain.svg")).toMillis()).isZero();
  }

  @Test
  void badFileStopsNoOtherAndIsNotWritten() throws IOException {
    put("my icons/0.svg", "<svg>");
    put("my icons/1.svg", Samples.ICON.replace("\"/>", "x\"/>"));
    assertThat(CommandRun.of(in, "-o", out, "--strict").status()).isEqualTo(2);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.svg", "deep", "plain.svg");
  }

  @ParameterizedTest
  @CsvSource({
    "deep,a.svg",
    "deep/,a.svg",
    "*.SVG,a.svg",
    "deep/**,a.svg",
    "**/a.*,deep/B.SVG",
    "a.*/,deep/B.SVG",
    "my**.SVG,a.svg"
  })
  void excludeSkips(String glob, String left) {
    assertThat(CommandRun.of("--check", in, "--exclude", glob).out())
        .isEqualTo(in + "/" + left + "\n");
  }

  @Test
  void linksAreNotFollowedAndOutputIsNotReadBack() throws IOException {
    Path outside = put("outside/c.svg", Samples.ICON);
    Files.createSymbolicLink(in.resolve("link.svg"), outside);
    Files.createSymbolicLink(in.resolve("linked"), outside.getParent());
    for (int round = 0; round < 2; round++) {
      assertThat(CommandRun.of(in, "-o", in.resolve("out")).err())
          .startsWith("3 files")
          .contains("2 links not followed");
    }
    Files.createSymbolicLink(Files.createDirectory(out).resolve("a.svg"), outside);
    assertThat(CommandRun.of(in, "-qo", out).error()).contains("symbolic link");
    assertThat(CommandRun.of("-w", in).status()).isZero();
    assertThat(outside).hasContent(Samples.ICON);
  }

  @Test
  void clashesAreRefusedBeforeAnythingIsWritten() throws IOException {
    assertThat(CommandRun.of(in, put("other/a.svg", PLAIN), "-o", out).error())
        .contains("would both be written");
    assertThat(out).doesNotExist();
    put("my icons/deep/deep/B.SVG", PLAIN);
    assertThat(CommandRun.of(in.resolve("deep"), "-o", in).error())
        .contains("would replace the input");
    assertThat(in.resolve("deep/B.SVG")).hasContent(Samples.ICON);
  }

  @Test
  void emptyFolderAndUnwritableTargetAreErrors() throws IOException {
    assertThat(CommandRun.of("-qw", Files.createDirectory(out)).error()).contains("no .svg");
    assertThat(CommandRun.of(in.resolve("a.svg"), "-o", in.resolve("notes.txt/a.svg")).error())
        .contains("cannot write");
  }

  @Test
  void jsonKeepsNamesAsText() throws IOException {
    String name = in + "/Größe \"弧\".svg";
    Files.writeString(Place.path(name), "<svg>\n<path d='\"'/></svg>");
    String text = CommandRun.of(in, "--json", "-o", out).out();
    JsonNode json = new ObjectMapper().readTree(text);
    assertThat(text).contains("Größe");
    assertThat(json.at("/files/0/file").asText()).isEqualTo(name);
    assertThat(json.at("/files/0/diagnostics/0/line").asInt()).isEqualTo(2);
    assertThat(json.at("/files/1/status").asText()).isEqualTo("changed");
    assertThat(json.at("/files/1/errorBound").asDouble()).isBetween(8 * 2.7e-4, 8 * 3e-4);
    assertThat(json.at("/summary/arcs").asInt()).isEqualTo(2);
  }

  @Test
  void reportsDoNotDependOnTheNumberOfJobs() throws IOException {
    for (int i = 0; i < 60; i++) {
      put(
          "my icons/" + i + ".svg",
          i % 7 == 0
              ? "<"
              : Samples.svg(("<path d='" + Samples.QUARTER + "x'/>").repeat(i * 13 % 40)));
    }
    assertThat(CommandRun.of(in, "--check", "--json", "-j", "8"))
        .isEqualTo(CommandRun.of(in, "--check", "--json", "-j", "1"));
  }

  @Test
  void linesAreConvertedInPlace() throws IOException {
    Path file = put("paths.txt", Samples.QUARTER + "\nbad\n");
    assertThat(CommandRun.of("--lines", "--strict", "-w", file).status()).isEqualTo(2);
    assertThat(file).hasContent(Samples.QUARTER + "\nbad\n");
    assertThat(CommandRun.of("--lines", "-w", file).status()).isEqualTo(2);
    assertThat(file).hasContent(Samples.CUBIC + "\nbad\n");
  }

  @Test
  void pictureNeverReplacesItsInput() {
    assertThat(CommandRun.of("--inspect", in.resolve("a.svg"), "-o", in).error())
        .contains("would replace the input");
    assertThat(in.resolve("a.svg")).hasContent(Samples.ICON);
  }

  @Test
  void namedFileInAnExcludedFolderStaysAndThatIsSaid() {
    CommandRun run = CommandRun.of("-w", in.resolve("deep/B.SVG"), "--exclude", "deep");
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1).contains("every input is excluded");
    assertThat(in.resolve("deep/B.SVG")).hasContent(Samples.ICON);
    assertThat(CommandRun.of("--check", in, "--exclude", "/deep").err())
        .startsWith("2 files")
        .endsWith("; 1 excluded\n");
  }

  @Test
  void otherPeoplesFoldersAreEnteredOnlyToMirrorOrByName() throws IOException {
    Path module = put("my icons/deep/node_modules/x/m.svg", Samples.ICON);
    Path history = put("my icons/.git/h.svg", Samples.ICON);
    assertThat(CommandRun.of(in, "-o", out).err()).startsWith("5 files");
    for (Object input : List.of(in, in + "/**/*.svg")) {
      assertThat(CommandRun.of("-w", input).err()).endsWith("; did not enter .git, node_modules\n");
    }
    assertThat(List.of(module, history))
        .allSatisfy(file -> assertThat(file).hasContent(Samples.ICON));
    assertThat(CommandRun.of("--check", in + "/**/node_modules/**").out()).isEqualTo(module + "\n");
    assertThat(CommandRun.of("--check", history.getParent()).out()).isEqualTo(history + "\n");
  }

  @Test
  void repeatedWarningIsCountedAndJsonKeepsEach() throws IOException {
    for (int i = 0; i < 20; i++) {
      put("many/" + i + ".svg", Samples.svg("<path d='M0 0L" + "uxy".charAt(i % 3) + "'/>"));
    }
    put("many/z.svg", Samples.svg("<path d='M0 0A5 5 0 1 1 0 1' marker-mid='url(#m)'/>"));
    List<String> lines = CommandRun.of("--check", root.resolve("many")).err().lines().toList();
    assertThat(lines).hasSize(8);
    assertThat(lines.get(5)).contains("z.svg", "marker-mid");
    assertThat(lines.get(6))
        .startsWith("arcless: 15 more warnings like \"malformed")
        .endsWith("--json lists them all");
    assertThat(CommandRun.of("--check", "--json", root.resolve("many")).out().split("malformed"))
        .hasSize(21);
  }

  @Test
  void redrawingNeverReplacesItsInput() throws IOException {
    Path file = in.resolve("a.svg");
    Path twin = Files.createLink(root.resolve("twin.svg"), file);
    for (List<?> ending :
        List.of(
            List.of("-w", in),
            List.of(in, "-o", in),
            List.of(file, "-o", file),
            List.of(file, "-o", twin),
            List.of("-o", file))) {
      Object[] args =
          Stream.concat(Stream.of("--redraw", "paths", "--allow-loss"), ending.stream()).toArray();
      assertThat(CommandRun.withInput(Samples.ICON, args).error())
          .contains("never replaces its input", " -o");
      assertThat(file).hasContent(Samples.ICON);
    }
  }

  @Test
  void companionsOfMacOsFailNoRun() throws IOException {
    Path companion = put("my icons/._a.svg", "\0\5\26\7\0\2\0\0Mac OS X <");
    Path real = put("my icons/._real.svg", Samples.ICON);
    assertThat(CommandRun.of("-qw", in, companion)).isEqualTo(new CommandRun(0, "", ""));
    assertThat(real).hasContent(Samples.CONVERTED);
  }

  @Test
  void quotedGlobMirrorsFromItsFixedPartUnlessAFileHasItsName() throws IOException {
    assertThat(CommandRun.of(root + "/my */{a,deep/*}.{svg,SVG}", "-qo", out).status()).isZero();
    assertThat(out.resolve("my icons").toFile().list()).containsExactlyInAnyOrder("a.svg", "deep");
    assertThat(CommandRun.of("--check", in + "/*").err()).startsWith("3 files");
    Path odd = put("my icons/[a].svg", Samples.ICON);
    assertThat(CommandRun.of("--check", odd).out()).isEqualTo(odd + "\n");
    assertThat(CommandRun.of("-qw", in + "/*.none").error()).contains("no file matches");
  }

  @Test
  void folderOfLinksSaysSo() throws IOException {
    Files.createSymbolicLink(Files.createDirectory(out).resolve("a.svg"), in.resolve("a.svg"));
    assertThat(CommandRun.of("-qw", out).error())
        .contains("symbolic links")
        .doesNotContain("no .svg");
  }

  @Test
  void unwritableOutputFolderIsOneError() throws IOException {
    Path blocked = in.resolve("notes.txt/out");
    assertThat(CommandRun.of(in, "-o", blocked).error()).contains("cannot write", "notes.txt");
    assertThat(
            new ObjectMapper()
                .readTree(CommandRun.of(in, "--json", "-o", blocked).out())
                .at("/summary/failed")
                .asInt())
        .isEqualTo(3);
  }

  @Test
  void pictureUnderAnotherSuffixGetsAWarning() {
    assertThat(CommandRun.of("--inspect", in.resolve("a.svg"), "-o", root.resolve("x.png")).err())
        .contains("warning: --inspect writes SVG");
    assertThat(CommandRun.of("--inspect", in.resolve("a.svg"), "-o" + root.resolve("x.svg")))
        .isEqualTo(new CommandRun(0, "", ""));
  }
}
