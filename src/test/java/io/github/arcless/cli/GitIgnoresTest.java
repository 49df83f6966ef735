package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search for {@code -w} or {@code --check} leaves alone what git could not restore. */
class GitIgnoresTest {
  @TempDir Path folder;

  @BeforeEach
  void makeRepository() throws IOException {
    put(".gitignore", "*.svg");
    put("repo/.git/HEAD", "");
    put("repo/.gitignore", "\uFEFFdist/\r\n*.min.svg\r\n/top.svg\r\n[\r\nweb/gen\r\n");
    put("repo/web/.gitignore", "!keep.min.svg\nlocal.svg");
    put("repo/sub/.git", "gitdir: elsewhere");
    for (String name :
        "a top dist/a dist/x/b.min web/top web/a.min web/keep.min web/local web/gen/a web/dist/a sub/a.min"
            .split(" ")) {
      put("repo/" + name + ".svg", Samples.ICON);
    }
  }

  private void put(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      .            | ./a ./sub/a.min ./web/keep.min ./web/top
      web          | web/keep.min web/top
      **/*.min.svg | sub/a.min web/keep.min
      dist         | dist/a dist/x/b.min
      dist/x       | dist/x/b.min
      dist/*.svg   | dist/a
      top.svg      | top
      """)
  void searchSkipsWhatIsIgnoredButNotWhatIsNamed(String input, String found) {
    String repo = folder + "/repo/";
    assertThat(
            CommandRun.of("--check", repo + input)
                .out()
                .replace(repo, "")
                .replace(".svg", "")
                .lines())
        .containsExactly(found.split(" "));
  }

  @Test
  void writingSaysWhatItSkippedAndMirroringTakesAll() {
    Path repo = folder.resolve("repo");
    assertThat(CommandRun.of("-w", repo).err()).contains("4 files", "; 6 ignored by .gitignore");
    assertThat(repo.resolve("dist/a.svg")).hasContent(Samples.ICON);
    assertThat(CommandRun.of(repo, "-o", folder.resolve("out")).err()).startsWith("11 files");
  }

  @Test
  void folderOutsideARepositoryHasItsOwnRules() throws IOException {
    put("loose/a.svg", Samples.ICON);
    assertThat(CommandRun.of("--check", folder.resolve("loose")).status()).isEqualTo(1);
    put("loose/.gitignore", "a.svg");
    CommandRun run = CommandRun.of("--check", folder.resolve("loose"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("nothing to convert", "1 ignored");
  }
}
