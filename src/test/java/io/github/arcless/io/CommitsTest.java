package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitsTest {
  @TempDir Path folder;

  private long temporaryFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).count();
    }
  }

  @Test
  void fileIsOldUntilItsCommitAndOneFailureStopsNoOther() throws IOException {
    Commits commits = new Commits();
    Map<Integer, Boolean> succeeded = new ConcurrentHashMap<>();
    for (int i = 0; i < 500; i++) {
      Path file = Files.writeString(folder.resolve(i + ".svg"), "old");
      Replacement staged =
          SvgFiles.stage(Original.ifReplaced(file, file), file, ("new" + i).getBytes(UTF_8));
      assertThat(file).hasContent("old");
      if (i == 7) {
        Files.delete(file);
        Files.createDirectories(file.resolve("in the way"));
      }
      int index = i;
      commits.add(staged, 4, failure -> succeeded.put(index, failure == null));
    }
    commits.drain();
    for (int i = 0; i < 500; i++) {
      assertThat(succeeded).containsEntry(i, i != 7);
      if (i != 7) {
        assertThat(folder.resolve(i + ".svg")).hasContent("new" + i);
      }
    }
    assertThat(temporaryFiles()).isZero();
  }

  @Test
  void filesInFlightAreBounded() throws IOException {
    Commits commits = new Commits();
    for (int i = 0; i < 40; i++) {
      commits.add(
          SvgFiles.stage(null, folder.resolve(i + ".svg"), new byte[1]), 1 << 30, failure -> {});
      assertThat(temporaryFiles()).isLessThanOrEqualTo(8);
    }
    commits.drain();
    assertThat(folder.resolve("39.svg")).hasSize(1);
  }

  @Test
  void noFileWaitsOnceGroupingHasStopped() throws IOException {
    Commits commits = new Commits();
    commits.add(SvgFiles.stage(null, folder.resolve("a.svg"), new byte[1]), 1, failure -> {});
    assertThat(folder.resolve("a.svg")).doesNotExist();
    commits.stopGrouping();
    commits.add(SvgFiles.stage(null, folder.resolve("b.svg"), new byte[2]), 2, failure -> {});
    assertThat(folder.resolve("a.svg")).hasSize(1);
    assertThat(folder.resolve("b.svg")).hasSize(2);
  }
}
