package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After a crash, a file that was converted in place is whole only if its flush came before its
 * rename.
 */
class FlushOrderTest {
  @TempDir Path folder;
  private final LoggingFileSystem disk = new LoggingFileSystem();

  private Path icon(String name) throws IOException {
    return disk.wrap(Files.writeString(folder.resolve(name), Samples.ICON));
  }

  private static Replacement written(Path file) throws IOException {
    Original original = Original.ifReplaced(file, file);
    try (InputStream in = original.open()) {
      assertThat(in).hasContent(Samples.ICON);
    }
    Replacement replacement = Replacement.of(file, original);
    replacement.stream().write(Samples.CONVERTED.getBytes(UTF_8));
    return replacement;
  }

  /** Asserts what happened to the temporary file that took a name. */
  private void assertWrittenFlushedAndRenamed(String name) {
    List<String> renames = disk.log.stream().filter(call -> call.endsWith(".tmp " + name)).toList();
    assertThat(renames).hasSize(1);
    String temporary = renames.get(0).split(" ")[1];
    String calls =
        disk.log.stream()
            .filter(call -> call.contains(temporary))
            .map(call -> call.split(" ")[0])
            .collect(Collectors.joining(" "));
    assertThat(calls).matches("(write )+flush rename");
    assertThat(disk.log).doesNotContain("write " + name);
    assertThat(folder.resolve(name)).hasContent(Samples.CONVERTED);
  }

  @Test
  void oneFileIsFlushedBeforeItsRename() throws IOException {
    Path file = icon("a.svg");
    Arcless.defaults().convertFile(file, file);
    assertWrittenFlushedAndRenamed("a.svg");
  }

  @Test
  void contentThatMovesToAFileWithNewPermissionsIsFlushedAgain() throws IOException {
    try (Replacement replacement = written(icon("a.svg"))) {
      replacement.flush();
      Files.setPosixFilePermissions(
          folder.resolve("a.svg"), PosixFilePermissions.fromString("rwx------"));
      replacement.commit();
    }
    assertWrittenFlushedAndRenamed("a.svg");
  }

  @Test
  void fileThatCannotBeFlushedStaysAsItWas() throws IOException {
    disk.failsToFlush = true;
    Path file = icon("a.svg");
    assertThatThrownBy(() -> Arcless.defaults().convertFile(file, file))
        .hasMessageContaining("Input/output error");

    assertThat(folder.toFile().listFiles())
        .hasSize(1)
        .allSatisfy(each -> assertThat(each).hasContent(Samples.ICON));
  }

  @Test
  void contentThatWasFlushedIsNotFlushedAgain() throws IOException {
    try (Replacement replacement = written(icon("a.svg"))) {
      replacement.flush();
      replacement.commit();
    }
    assertWrittenFlushedAndRenamed("a.svg");
  }
}
