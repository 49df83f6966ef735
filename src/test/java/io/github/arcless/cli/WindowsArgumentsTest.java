package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @Test
  void commandLineIsSplitAsByTheCRuntime() {
    assertThat(
            WindowsArguments.split(
                " -w  дом.svg\t\"a b\"\\c.svg \"\" --path=\"M0 0\" d\\\\e \"f\\\\\" g\\\"h \"open end"))
        .containsExactly(
            "-w", "дом.svg", "a b\\c.svg", "", "--path=M0 0", "d\\\\e", "f\\", "g\"h", "open end");
  }

  @Test
  void questionMarkMayBeALostLetter() {
    List<String> expanded = List.of("-w", "abc.svg", "def.svg");
    assertThatThrownBy(() -> WindowsArguments.check("arcless.jar -w ???.svg", expanded, WESTERN))
        .hasMessageContaining("arcless.cmd");
    WindowsArguments.check("arcless.jar -w ???.svg", expanded, UTF_8);
  }

  @Test
  void similarLetterMayNameAnotherFile() {
    assertThat(WindowsArguments.mayBecome("Łódź.svg", "Lódz.svg", WESTERN)).isTrue();
    assertThat(WindowsArguments.mayBecome("дом.svg", "abc.svg", WESTERN)).isFalse();
    assertThat(WindowsArguments.mayBecome("āb.svg", "ac.svg", WESTERN)).isFalse();
  }
}
