package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is done to a file between its reading and its replacement, and who may use it afterwards.
 */
@EnabledOnOs(OS.LINUX)
class OtherPeoplesChangesTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void create() throws IOException {
    file =
        Files.writeString(
            Files.createDirectory(folder.resolve("icons")).resolve("a.svg"), "old text");
  }

  private String shell(String script) throws IOException {
    Process process = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(script).isZero();
    return out;
  }

  /** Replaces the file, while a script runs before or after the new content is written. */
  private void replace(String script, boolean early) throws IOException {
    Original original = Original.ifReplaced(file, file);
    SvgFiles.read(original.open(), 0, 100);
    shell(early ? script : ":");
    try (Replacement staged = Replacement.of(file, original)) {
      staged.stream().write("new".getBytes(UTF_8));
      shell(early ? ":" : script);
      staged.commit();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo more >>icons/a.svg | changed
      printf 'OLD TEXT' >b; touch -r icons/a.svg b; mv b icons/a.svg | changed
      sleep .02; touch -r icons/a.svg t; printf 'OLD TEXT' >icons/a.svg; touch -r t icons/a.svg | changed
      rm icons/a.svg; mkdir icons/a.svg | changed
      rm icons/a.svg | removed
      rm -r icons | removed
      chmod 444 icons/a.svg | read-only
      """)
  void fileIsLeftAsTheyLeftIt(String script, String reason) throws IOException {
    String state = "find . ! -name '*.tmp' -printf '%p %i %m\\n'; cat icons/a.svg || :";
    for (boolean early : List.of(true, false)) {
      shell("rm -rf icons; mkdir icons; printf 'old text' >icons/a.svg; : >theirs");
      assertThatThrownBy(() -> replace(script + "; (" + state + ") >theirs", early))
          .hasMessageContainingAll(file.toString(), reason);
      assertThat(folder.resolve("theirs")).content().isEqualTo(shell(state));
      assertThat(shell("find . -name '*.tmp'")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void modeAndLinksSetMeanwhileSurvive(boolean early) throws IOException {
    replace("chmod 640 icons/a.svg; ln icons/a.svg twin", early);
    assertThat(shell("stat -c %a icons/a.svg; cat icons/a.svg; ls -A icons; cat twin"))
        .isEqualTo("640\nnewa.svg\nold text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod 600 icons/a.svg; setfacl -m u:4321:rw icons/a.svg",
        "chmod 644 icons/a.svg; setfacl -m u:4321:- icons/a.svg",
        "chmod 600 icons/a.svg; setfacl -dm u:4321:rw icons",
        "chmod 644 icons/a.svg; setfacl -dm u:4321:rw icons",
        "chmod 755 icons/a.svg; setfacl -dm u:4321:- icons",
        "chmod 640 icons/a.svg; setfacl -dm u:4321:rw icons",
        "chmod 664 icons/a.svg; setfacl -dm u:4321:rw icons"
      })
  void accessListStaysAsItIs(String script) throws IOException {
    assumeTrue(shell("setfacl -b icons/a.svg || echo no").isEmpty(), "ACLs can be set here");
    String before = shell(script + "; getfacl -n icons/a.svg");
    replace(":", true);
    assertThat(shell("getfacl -n icons/a.svg")).isEqualTo(before);
    String later = "setfacl -m u:1234:r icons/a.svg; getfacl -n icons/a.svg >later";
    replace("sleep .02; " + later, false);
    assertThat(folder.resolve("later")).content().isEqualTo(shell("getfacl -n icons/a.svg"));
    assertThat(file).hasContent("new");
  }

  /** Windows cannot replace an open file. */
  @Test
  void originalIsClosedBeforeItIsReplaced() throws IOException {
    Original original = Original.ifReplaced(file, file);
    try (InputStream in = original.open();
        Replacement replacement = Replacement.of(file, original)) {
      in.transferTo(replacement.stream());
      replacement.commit();
      assertThatThrownBy(in::read).isInstanceOf(IOException.class);
    }
  }
}
