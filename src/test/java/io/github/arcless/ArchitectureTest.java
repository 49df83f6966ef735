package io.github.arcless;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Exports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.arcless";

  /** A package may use only those after it. The empty name is the root. */
  private static final List<String> LAYERS =
      List.of(
          "cli",
          "",
          "inspect",
          "redraw",
          "outline",
          "paint",
          "flatten",
          "android",
          "edit",
          "html",
          "bake",
          "tree",
          "style",
          "value",
          "dom",
          "css",
          "xml",
          "region",
          "curve",
          "plane",
          "source",
          "convert",
          "parse",
          "path",
          "io",
          "text",
          "geometry");

  private static final Pattern REFERENCE =
      Pattern.compile("io\\.github\\.arcless\\.(?:([a-z]+)\\.)?[A-Z]");

  private static List<Path> filesUnder(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder, "io/github/arcless"))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(suffix)).toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  private static String layerOf(Path file) {
    String folder = file.getParent().getFileName().toString();
    return folder.equals("arcless") ? "" : folder;
  }

  @Test
  void importsRunOneWay() throws IOException {
    for (Path file : filesUnder("src/main/java", ".java")) {
      assertThat(LAYERS).contains(layerOf(file));
      List<String> used =
          REFERENCE
              .matcher(Files.readString(file))
              .results()
              .map(match -> Objects.requireNonNullElse(match.group(1), ""))
              .toList();
      assertThat(used)
          .as("%s", file)
          .isSubsetOf(LAYERS.subList(LAYERS.indexOf(layerOf(file)), LAYERS.size()));
    }
  }

  @Test
  void commandUsesTheLibraryAsAnyCallerCanExceptForFiles() throws IOException {
    for (Path file : filesUnder("src/main/java", ".java")) {
      if (layerOf(file).equals("cli")) {
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContainPattern("io\\.github\\.arcless\\.(?!cli|geometry|path|io\\.)[a-z]");
      }
    }
  }

  @Test
  void exportedSignaturesNameOnlyExportedAndJdkTypes() throws IOException {
    assertThat(Exports.packages())
        .containsExactlyInAnyOrder(ROOT, ROOT + ".geometry", ROOT + ".path");
    for (Class<?> type : Exports.types()) {
      String signatures =
          Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
              .map(member -> member.toGenericString())
              .collect(Collectors.joining(" "));
      assertThat(signatures)
          .doesNotContain("org.", "com.")
          .doesNotContainPattern("arcless\\.(?!geometry|path)[a-z]");
    }
  }
}
