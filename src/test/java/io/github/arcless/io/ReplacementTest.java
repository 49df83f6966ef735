package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.arcless.Arcless;
import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacementTest {
  @TempDir Path folder;

  @Test
  void targetIsWhollyOldUntilTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), "old");
    try (Replacement abandoned = Replacement.of(file, null)) {
      abandoned.stream().write("half".getBytes(UTF_8));
      assertThat(file).hasContent("old");
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrwxrwx"})
  void permissionsAndLinksAreKept(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), Samples.ICON);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), file.getFileName());
    assertThat(Arcless.defaults().convertFile(link, link).changed()).isTrue();
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent(Samples.CONVERTED);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unix:uid", "unix:gid"})
  void superuserKeepsAnotherOwner(String id) throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), Samples.ICON);
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0));
    Files.setAttribute(file, id, 4321);
    Arcless.defaults().convertFile(file, file);
    assertThat(file).hasContent(Samples.CONVERTED);
    assertThat(Files.getAttribute(file, id)).isEqualTo(4321);
  }

  @Test
  void readOnlyFileIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), Samples.ICON);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThatThrownBy(() -> Arcless.defaults().convertFile(file, file))
        .hasMessageContaining("read-only");
    assertThat(file).hasContent(Samples.ICON);
  }

  @Test
  void targetsNameDecidesCompressionExceptInPlace() throws IOException {
    Path disguised = Files.write(folder.resolve("a.svg"), Gzip.pack(Samples.ICON.getBytes(UTF_8)));
    Arcless.defaults().convertFile(disguised, folder.resolve("new/b.svg"));
    assertThat(folder.resolve("new/b.svg")).hasContent(Samples.CONVERTED);
    Arcless.defaults().convertFile(folder.resolve("new/b.svg"), folder.resolve("c.SVGZ"));
    Arcless.defaults().convertFile(disguised, disguised);
    for (Path packed : List.of(folder.resolve("c.SVGZ"), disguised)) {
      assertThat(Gzip.unpack(Files.readAllBytes(packed), 1000))
          .asString(UTF_8)
          .isEqualTo(Samples.CONVERTED);
    }
  }
}
