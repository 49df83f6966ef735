package io.github.arcless;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Exports;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.arcless";

  /**
   * The groups, from the top down, each with its packages. A package may use only those after it.
   * The empty name is the front door.
   */
  private static final List<String> GROUPS =
      List.of(
          "cli",
          "",
          "inspect",
          "input",
          "redraw redraw.java2d redraw.outline redraw.paint redraw.list",
          "edit.flatten edit.android edit",
          "model model.html model.text model.font model.tree model.style model.value",
          "syntax.html syntax.dom syntax.css syntax.xml syntax",
          "convert convert.parse",
          "plane.line plane.fitting plane.overlay plane.stroke plane.region plane.curve plane",
          "path",
          "io",
          "text",
          "geometry");

  private static final List<String> LAYERS =
      GROUPS.stream().flatMap(group -> Stream.of(group.split(" "))).toList();

  private static final Pattern REFERENCE =
      Pattern.compile("io\\.github\\.arcless\\.(?:([a-z.]+)\\.)?[A-Z]");

  private static List<Path> filesUnder(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder, "io/github/arcless"))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(suffix)).toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  private static String layerOf(Path file) {
    return Path.of("src/main/java/io/github/arcless")
        .relativize(file.getParent())
        .toString()
        .replace(File.separatorChar, '.');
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
  void theTwoProductsDoNotUseEachOther() throws IOException {
    for (Path file : filesUnder("src/main/java", ".java")) {
      if (layerOf(file).startsWith("redraw")) {
        assertThat(Files.readString(file)).as("%s", file).doesNotContain(ROOT + ".edit.");
      }
    }
  }

  @Test
  void noTwoTypesShareANameOrDifferOnlyByAPlural() throws IOException {
    List<String> names =
        filesUnder("src/main/java", ".java").stream()
            .map(file -> file.getFileName().toString().replace(".java", ""))
            .filter(name -> !name.equals("package-info"))
            .toList();
    assertThat(names).doesNotHaveDuplicates();
    for (String name : names) {
      assertThat(names).doesNotContain(name + "s", name + "es", name.replaceFirst(".$", "ies"));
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

  @Test
  void onlyGlyphsThePainterAndItsSinkNeedTheDesktopModule() throws IOException {
    List<String> users = new ArrayList<>();
    for (Path file : filesUnder("src/main/java", ".java")) {
      String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
      if (Pattern.compile("java\\.awt(?!\\.headless)|Java2D|Path2DSink").matcher(code).find()) {
        users.add(
            layerOf(file).equals("redraw.java2d")
                ? "redraw.java2d"
                : file.getFileName().toString().replace(".java", ""));
      }
    }
    assertThat(users).containsOnly("Typeface", "Java2DPainter", "redraw.java2d", "Path2DSink");
  }
}
