package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaNamesTest {
  @Test
  void libraryNamesTheMethodForEachOption() {
    Arcless small = Arcless.defaults().withMaxSize(3);
    assertThatThrownBy(() -> small.convertDocument(Samples.ICON))
        .hasMessageEndingWith("(in Java: withMaxSize)");
    assertThatThrownBy(() -> small.withCurves(Curves.POLYLINES).convertPath(Samples.QUARTER))
        .hasMessageContaining("withMaxSize");
    assertThatThrownBy(
            () ->
                small.convertLines(
                    new ByteArrayInputStream(Samples.QUARTER.getBytes(UTF_8)),
                    OutputStream.nullOutputStream()))
        .hasMessageContaining("withMaxSize");
    assertThat(
            Redrawn.warnings(
                Arcless.defaults().convertDocument(Samples.testdata("marker-mid.svg"))))
        .endsWith("(in Java: withRedraw(Redraw.PATHS), withAllowLoss(true))");
  }

  /** So that a new message cannot name an option that has no method in the note. */
  @Test
  void everyOptionInAMessageOfTheLibraryHasAMethod() throws IOException {
    Pattern option = Pattern.compile("(?m)^[^*/\\n]*\"[^\"\\n]*?(?<![-<!\\w\"])(--[a-z][-a-z]+)");
    List<String> named = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(path -> Files.isRegularFile(path) && !path.getParent().endsWith("cli"))
              .toList()) {
        option
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> named.add(match.group(1)));
      }
    }
    assertThat(named)
        .isNotEmpty()
        .allSatisfy(name -> assertThat(JavaNames.addTo("use " + name)).contains("in Java"));
  }

  @Test
  void noteComesOffAndIsNeverDoubled() {
    String message = "use --redraw paths or --to, but not '--shapes'";
    String noted = JavaNames.addTo(JavaNames.addTo(message));
    assertThat(noted).isEqualTo(message + " (in Java: withRedraw(Redraw.PATHS), withCurves)");
    assertThat(JavaNames.removeFrom(noted)).isEqualTo(message);
  }
}
