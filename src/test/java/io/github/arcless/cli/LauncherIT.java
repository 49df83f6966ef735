package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TestFonts;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The POSIX launcher, from the built archive. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String CONVERT = "arcless -d '" + Samples.QUARTER + "'";
  private static final CommandRun CONVERTED = new CommandRun(0, Samples.CUBIC + "\n", "");

  @TempDir Path folder;
  private Installation installation;

  @BeforeEach
  void install() throws IOException {
    installation = new Installation(folder);
  }

  private CommandRun run(String script) throws Exception {
    return installation.run(folder, script);
  }

  private Path archive() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.endsWith("classes.jsa")).findFirst().orElseThrow();
    }
  }

  private void assertArchiveIsUsed() throws Exception {
    assertThat(run("ARCLESS_OPTS=-Xlog:class+load:file=loaded " + CONVERT)).isEqualTo(CONVERTED);
    assertThat(Files.readString(folder.resolve("loaded")).contains("shared objects file (top)"))
        .as("classes come from our archive")
        .isTrue();
  }

  @Test
  void givesTheProgramsOwnStatusesThroughALinkAndWithoutACache() throws Exception {
    assertThat(run("ln -s 'my tools/arcless' link && ./link -V").out())
        .isEqualTo("arcless " + System.getProperty("release.version") + "\n");
    assertThat(run("echo \"$ICON\" | arcless --check"))
        .isEqualTo(new CommandRun(1, "<stdin>\n", ""));
    assertThat(run("XDG_CACHE_HOME=/dev/null " + CONVERT)).isEqualTo(CONVERTED);
    assertThat(run("JAVA_HOME=\\\"$JAVA_HOME\\\" " + CONVERT)).isEqualTo(CONVERTED);
    assertThat(run("_JAVA_OPTIONS=-XX:+UseG1GC " + CONVERT).out()).isEqualTo(CONVERTED.out());
    assertThat(run("echo -XX:+UseG1GC >flags; ARCLESS_OPTS=@flags " + CONVERT))
        .isEqualTo(CONVERTED);
  }

  @Test
  void folderWithAColonWorksOrIsNamedAsTheCause() throws Exception {
    assertThat(run("cp -R 'my tools' a:b && ./a:b/" + CONVERT)).isEqualTo(CONVERTED);
    assertThat(run("./a:b/" + CONVERT + " -o /dev/stdout")).isEqualTo(CONVERTED);
    assertThat(run("XDG_CACHE_HOME=$PWD/c:d " + CONVERT)).isEqualTo(CONVERTED);
    assertThat(run("XDG_CACHE_HOME=/dev/null ./a:b/" + CONVERT).error())
        .contains("its name has a ':'");
  }

  @Test
  void compilerFollowsTheSizeOfTheJob() throws Exception {
    String flags = "ARCLESS_OPTS=-XX:+PrintCommandLineFlags arcless ";
    assertThat(
            run("mkdir in out && echo \"$ICON\" >in/a.svg && " + flags + "in/a.svg -o out").err())
        .contains("TieredStopAtLevel=1");
    assertThat(run(flags + "in -o out").err()).contains("CompileThresholdScaling=0.3");
    assertThat(run(flags + "--lines </dev/null").err())
        .contains("UseSerialGC")
        .doesNotContain("TieredStopAtLevel");
  }

  @Test
  void archiveIsMadeOnceWithoutCksum() throws Exception {
    String bare =
        "mkdir -p few; for p in ls mkdir mktemp rm mv touch cat; do ln -sf \"$(command -v $p)\" few; done; PATH=\"$PWD/few:$PWD/my tools\"; ";
    assertThat(run(bare + CONVERT)).isEqualTo(CONVERTED);
    FileTime made = Files.getLastModifiedTime(archive());
    assertThat(run(bare + CONVERT)).isEqualTo(CONVERTED);
    assertThat(Files.getLastModifiedTime(archive())).isEqualTo(made);
  }

  @Test
  void cutOffOrDamagedArchiveHeals() throws Exception {
    run(CONVERT);
    for (boolean cut : List.of(true, false)) {
      Path archive = archive();
      FileTime time = Files.getLastModifiedTime(archive);
      byte[] bytes = Files.readAllBytes(archive);
      Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 0x55);
      Files.delete(archive);
      Files.setLastModifiedTime(
          Files.write(archive, Arrays.copyOf(bytes, bytes.length / (cut ? 4 : 1))), time);
      assertThat(run(CONVERT)).isEqualTo(CONVERTED);
      assertArchiveIsUsed();
    }
  }

  @Test
  void cacheFollowsAFailedFirstRunAndANewJarWithTheSameTime() throws Exception {
    Path jar = installation.bin.resolve("arcless.jar");
    byte[] good = Files.readAllBytes(jar);
    FileTime time = Files.getLastModifiedTime(jar);
    Files.setLastModifiedTime(Files.writeString(jar, "no jar"), time);
    assertThat(run(CONVERT).status()).isEqualTo(2);
    Files.setLastModifiedTime(Files.write(jar, good), time);
    assertArchiveIsUsed();
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.writeString(zip.getPath("news"), "a later build");
    }
    Files.setLastModifiedTime(jar, time);
    assertArchiveIsUsed();
    Files.setLastModifiedTime(jar, FileTime.fromMillis(time.toMillis() + 5000));
    assertArchiveIsUsed();
  }

  @Test
  void javaThatCannotStartIsAnErrorWithItsCause() throws Exception {
    run(CONVERT);
    for (String setting :
        List.of("ARCLESS_OPTS=-Xmx4gb", "_JAVA_OPTIONS=-Xmx1k", "JAVA_HOME=/nowhere")) {
      CommandRun run = run(setting + " " + CONVERT);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).containsPattern("arcless: .*" + setting.split("=")[0]);
    }
  }

  @Test
  void fullHeapNamesTheWayOut() throws Exception {
    Files.writeString(folder.resolve("big.svg"), Samples.svg("<g a='b'/>".repeat(3_000_000)));
    assertThat(run("ARCLESS_OPTS=-Xmx40m arcless big.svg").error()).contains("ARCLESS_OPTS=-Xmx");
  }

  private String redrawText(String options) throws IOException {
    Files.writeString(folder.resolve("text.svg"), TestFonts.page("<text y='20'>a</text>"));
    return "arcless --redraw paths --font '" + TestFonts.FOLDER + "' " + options;
  }

  @Test
  void onlyTextNeedsTheDesktopModule() throws Exception {
    String command =
        "ARCLESS_OPTS='--limit-modules java.base,java.xml,java.logging' " + redrawText("");
    assertThat(run("echo \"$ICON\" | " + command).out()).contains("<path");
    assertThat(run(command + "text.svg").error()).contains("text.svg:1:", "java.desktop");
    assertThat(run(redrawText("text.svg")).out()).contains("<path");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFontSystemThatCannotStartIsAnErrorThatSaysWhatToInstall() throws Exception {
    Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    String bare = "FONTCONFIG_FILE=\"$PWD/fonts.conf\" ARCLESS_OPTS=-Duser.home=nowhere ";
    assertThat(run(bare + redrawText("text.svg")).error()).contains("install fontconfig");
  }
}
