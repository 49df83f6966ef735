package io.github.arcless.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.common.jimfs.PathNormalization;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      out/A.svg   ¦ out/a.svg   ¦ true
      out/A/x.svg ¦ out/a/x.svg ¦ true
      old/X.svg   ¦ old/x.svg   ¦ true
      out/é.svg   ¦ out/e\u0301.svg ¦ true
      out/a.svg   ¦ out/b.svg   ¦ false
      """)
  void namesClashOnlyWhereTheFileSystemTakesThemForOne(
      String first, String second, boolean clashOnMac) throws IOException {
    Configuration mac =
        Configuration.unix().toBuilder()
            .setNameCanonicalNormalization(PathNormalization.NFD, PathNormalization.CASE_FOLD_ASCII)
            .build();
    assertThat(clash(mac, first, second)).isEqualTo(clashOnMac);
    assertThat(clash(Configuration.unix(), first, second)).isFalse();
  }

  private static boolean clash(Configuration kind, String first, String second) throws IOException {
    try (FileSystem system = Jimfs.newFileSystem(kind)) {
      Path root = system.getPath("/work");
      Files.createFile(Files.createDirectory(root.resolve("old")).resolve("x.svg"));
      FileSpellings names = new FileSpellings();
      boolean clash =
          names.firstOf(root.resolve(first)).equals(names.firstOf(root.resolve(second)));
      try (Stream<Path> left = Files.list(root)) {
        assertThat(left.toList()).containsExactly(root.resolve("old"));
      }
      return clash;
    }
  }
}
