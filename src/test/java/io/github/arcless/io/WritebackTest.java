package io.github.arcless.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script stands in for {@code sync}, and notes each call in the file that it is given. */
class WritebackTest {
  @TempDir Path folder;

  private Writeback endingWith(int status) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("sync"), "#!/bin/sh\necho \"$1\" >>\"$2\"\nexit " + status + "\n");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    return new Writeback(script.toString(), folder.resolve("meminfo"));
  }

  private void setDirty(long kibibytes) throws IOException {
    Files.writeString(folder.resolve("meminfo"), "MemFree:  7 kB\nDirty:   " + kibibytes + " kB\n");
  }

  @Test
  void doesNotWaitForOtherProgramsData() throws IOException {
    Writeback writeback = endingWith(0);
    Path calls = folder.resolve("-a b");
    setDirty(1 << 20);
    writeback.ask(calls);
    assertThat(calls).doesNotExist();
    setDirty(9000);
    writeback.ask(calls);
    writeback.ask(calls);
    assertThat(Files.readAllLines(calls)).containsExactly("-f", "-f");
  }

  @Test
  void failureIsNoErrorAndIsNotRepeated() throws IOException {
    Path calls = folder.resolve("calls");
    endingWith(0).ask(calls); // As on a system with no report of its memory.
    setDirty(0);
    new Writeback(folder.resolve("missing").toString(), folder.resolve("meminfo")).ask(calls);
    Writeback failing = endingWith(1);
    failing.ask(calls);
    failing.ask(calls);
    assertThat(Files.readAllLines(calls)).containsExactly("-f");
  }
}
