package io.github.arcless.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Not to find out whether a folder has an ACL is not to find that it has none. */
@EnabledOnOs(OS.LINUX)
class DefaultAclsTest {
  @TempDir Path folder;

  /** Stand-ins for a missing ls, for that of BusyBox, and for one that cannot read the ACL. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 127",
        "[ $2 != --author ] && echo 'drwxr-xr-x    2 0'",
        "echo 'drwxr-xr-x? 2 0'"
      })
  void fileIsRefusedUnlessNoEntryCanAddARight(String script) throws IOException {
    Path ls = Files.writeString(folder.resolve("ls"), "#!/bin/sh\n" + script);
    assertThat(ls.toFile().setExecutable(true)).isTrue();
    DefaultAcls acls = new DefaultAcls(ls.toString(), "/bin/false");
    for (int mode : List.of(0640, 0664)) {
      assertThatThrownBy(() -> acls.undo(ls, new Access(mode, 0, 0), ls))
          .hasMessageContaining("GNU coreutils");
    }
    for (int mode : List.of(0600, 0644, 0666)) {
      acls.undo(ls, new Access(mode, 0, 0), ls);
    }
  }

  @Test
  void folderWithoutAnAclNeedsNoCp() throws IOException {
    Path file = Files.createFile(folder.resolve("a.svg"));
    assertThatCode(
            () -> new DefaultAcls("/bin/ls", "/bin/false").undo(file, new Access(0640, 0, 0), file))
        .doesNotThrowAnyException();
  }
}
