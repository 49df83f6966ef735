package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.arcless.testing.Samples;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What shows only in a process of its own: descriptors, signals, the locale, the working folder.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProcessIT {
  private static Installation installation;

  @TempDir Path folder;

  @BeforeAll
  static void install(@TempDir Path tools) throws IOException {
    installation = new Installation(tools);
  }

  /** In the script, {@code put} makes icons, and {@code $E} is an accented letter. */
  private CommandRun run(String script) throws Exception {
    return installation.run(
        folder,
        "put() { for f; do mkdir -p \"$(dirname \"$f\")\"; printf %s \"$ICON\" >\"$f\"; done; }; E=$(printf '\\303\\251'); "
            + script);
  }

  @ParameterizedTest
  @CsvSource({
    "/dev/stdout,1",
    "/dev/stderr,2",
    "/dev/fd/1,1",
    "/proc/self/fd/7,7",
    "/dev/fd/7,7",
    "link,7"
  })
  void descriptorIsWrittenAsAStream(String name, int number) throws Exception {
    String script =
        "put a.svg; ln -s /dev/fd/7 link; { for i in 1 2; do arcless a.svg -o %s; echo >&%d; done; } %2$d"
            + (number > 2 ? ">>" : ">")
            + "log";
    assertThat(run(script.formatted(name, number))).isEqualTo(new CommandRun(0, "", ""));
    assertThat(Files.readString(folder.resolve("log")))
        .isEqualTo((Samples.CONVERTED + "\n").repeat(2));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.svg", "link", "log");
  }

  @Test
  void descriptorThatIsOnlyReadIsNeverReplaced() throws Exception {
    assertThat(run("put a.svg b.svg; arcless a.svg -o /dev/fd/7 7<b.svg").error())
        .contains("not open for writing");
    assertThat(run("arcless -w /dev/stdin <b.svg").error()).contains("in place");
    assertThat(folder.resolve("b.svg")).hasContent(Samples.ICON);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "$PWD" --exclude 'build/**' --exclude build --exclude proj | dist/a src/dist/a vendor/a
      "$PWD" --exclude "$PWD/dist"                   | src/dist/a vendor/a
      . --exclude /dist                              | src/dist/a vendor/a
      . --exclude 'dist/*.svg'                       | vendor/a
      src vendor --exclude 'dist/**'                 | vendor/a
      . --exclude './dist/*.svg'                     | src/dist/a vendor/a
      . --exclude ./a.svg                            | dist/a src/dist/a vendor/a
      . --exclude 'src/**.svg'                       | dist/a vendor/a
      . --exclude '/s**a.svg' --exclude '{x,ven}**g' | dist/a
      "$PWD" --exclude proj/dist --exclude 'build/**/*.svg' | src/dist/a vendor/a
      . --exclude 'dist/*' --exclude '!dist/a.svg'   | dist/a vendor/a
      . --exclude 'dist/*' --exclude '!**/dist/a.svg' | dist/a src/dist/a vendor/a
      . --exclude '*.svg' --exclude '!dist/a.svg'    | dist/a
      . --exclude dist                               | vendor/a
      . --exclude '*.svg' --exclude '!/src/**'       | src/dist/a
      . --exclude 'vendor/**/*.svg' --exclude ../real/src | dist/a
      vendor/a.svg ../proj/dist/a.svg --exclude vendor    | dist/a
      '**/dist/*.svg'                                | dist/a src/dist/a
      """)
  void globsStartAtTheWorkingFolder(String args, String left) throws Exception {
    CommandRun run =
        run(
            "mkdir -p build/real; ln -s real build/proj; cd build/proj; put dist/a.svg src/dist/a.svg vendor/a.svg; arcless -q --check "
                + args);
    assertThat(run.out().replaceAll("(?m)^(.*proj|\\.)/|\\.svg", "").lines())
        .containsExactly(left.split(" "));
  }

  @Test
  void includeHasTheRuleOfExclude() throws Exception {
    assertThat(run("put lib/res/a.xml; arcless -q --check . --include 'res/*.xml'").out())
        .isEqualTo("./lib/res/a.xml\n");
    assertThat(run("put res/a.xml; arcless -q --check . --include 'res/*.xml'").out())
        .isEqualTo("./lib/res/a.xml\n./res/a.xml\n");
    assertThat(run("arcless -q --check . --include './res/*.xml'").out())
        .isEqualTo("./res/a.xml\n");
  }

  @Test
  void gitLibraryIsLoadedOnlyForAnIgnoreFileAndSaysNothing() throws Exception {
    String count =
        "ARCLESS_OPTS=-Xlog:class+load:file=loaded arcless -q --check .; grep -c -m1 jgit loaded";
    assertThat(run("put a.svg dist/a.svg; " + count).out()).isEqualTo("./a.svg\n./dist/a.svg\n0\n");
    assertThat(run("printf 'dist\\n[[:no:]]\\n' >.gitignore; " + count))
        .isEqualTo(new CommandRun(0, "./a.svg\n1\n", ""));
  }

  @Test
  void jarAloneRefusesANameThatItsLocaleCannotSpell() throws Exception {
    assertThat(
            run("put $E/a.svg; \"$JAVA_HOME/bin/java\" -jar \"$(command -v arcless).jar\" -w . --exclude $E")
                .error())
        .contains("LC_ALL=C.UTF-8");
    assertThat(run("LC_ALL=xx_YY.UTF-8 arcless -w . --exclude $E; rm -r $E").err())
        .contains("every input is excluded");
  }

  @Test
  void fullDiskIsOneErrorAndEndsTheRun() throws Exception {
    assumeTrue(
        run("unshare -rm mount -t tmpfs none .").status() == 0, "a small disk can be made here");
    CommandRun run =
        run(
            "put in/0.svg; for i in $(seq 39); do cp in/0.svg in/$i.svg; done; mkdir disk;"
                + " unshare -rm sh -c 'mount -t tmpfs -o size=160k none disk; cp in/* disk; arcless -w disk; echo $?; diff -r in disk'");
    assertThat(run.out()).isEqualTo("2\n");
    assertThat(run.err())
        .hasLineCount(2)
        .contains("No space left on device", "not tried, because the disk is full");
  }

  @Test
  void manyFilesFitOnANearlyFullDisk() throws Exception {
    assumeTrue(
        run("unshare -rm mount -t tmpfs none .").status() == 0, "a small disk can be made here");
    CommandRun run =
        run(
            "put in/0.svg; for i in $(seq 99); do cp in/0.svg in/$i.svg; done; mkdir disk;"
                + " unshare -rm sh -c 'mount -t tmpfs -o size=420k none disk; cp in/* disk; arcless -j1 -w disk'");
    assertThat(run.err()).contains("100 files: 100 changed");
  }

  @Test
  void manyFilesNeedFewDescriptors() throws Exception {
    CommandRun run =
        run("for i in $(seq 400); do put $i.svg; done; ulimit -n 64; arcless -j1 -w .");
    assertThat(run.err()).contains("400 files: 400 changed");
  }

  @Test
  void namesStayWholeInTheCLocale() throws Exception {
    CommandRun run =
        run(
            "put d$E/l${E}gal/a.svg d$E/$E.svg; cd d$E; arcless . '?.svg' -o out --json -q --exclude l${E}gal; cd ..; rm -r d$E");
    assertThat(run.out())
        .contains("\"output\":\"out/é.svg\"", "\"files\":1,")
        .doesNotContain("/proc");
  }

  @Test
  void eachLineIsAnsweredWhileInputWaits() throws Exception {
    Process process = installation.shell(folder, "exec arcless --lines").start();
    try (BufferedReader answers = process.inputReader(UTF_8);
        OutputStream in = process.getOutputStream()) {
      for (String line : List.of("", Samples.QUARTER, Samples.QUARTER)) {
        in.write((line + "\n").getBytes(UTF_8));
        in.flush();
        assertThat(
                CompletableFuture.supplyAsync(() -> answers.lines().findFirst().orElseThrow())
                    .get(60, TimeUnit.SECONDS))
            .isEqualTo(line.isEmpty() ? "" : Samples.CUBIC);
      }
    }
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void signalReachesTheProgramAndLeavesNoTemporaryFile() throws Exception {
    Files.writeString(folder.resolve("out.txt"), "old");
    Process process = installation.shell(folder, "exec arcless --lines -o out.txt").start();
    while (folder.toFile().list().length == 1 && process.isAlive()) {
      Thread.sleep(10);
    }
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(folder.toFile().list()).containsExactly("out.txt");
    assertThat(folder.resolve("out.txt")).hasContent("old");
  }

  @Test
  void terminalGetsAPackedFileUnpacked() throws Exception {
    assumeTrue(run("command -v script").status() == 0);
    assertThat(
            run("printf %s \"$ICON\" | gzip >a.svgz; script -qec 'arcless a.svgz' /dev/null").out())
        .isEqualTo(Samples.CONVERTED);
    assertThat(run("arcless a.svgz | gzip -d").out()).isEqualTo(Samples.CONVERTED);
  }

  @Test
  void checkShowsATerminalNoControlCharacters() throws Exception {
    assumeTrue(run("command -v script").status() == 0);
    assertThat(
            run("put \"$(printf 'a\\033[2J.svg')\"; script -qec 'arcless -q --check .' /dev/null")
                .out())
        .isEqualToIgnoringNewLines("./a [2J.svg");
    assertThat(run("arcless -q --check --json .").out()).contains("./a\\u001B[2J.svg");
  }

  @Test
  void defaultAclAddsNoReaderInAFolderWhoseNameIsNotAscii() throws Exception {
    assumeTrue(
        run("mkdir 'Entw'$E'rfe 100%' && setfacl -dm u:4321:rw Entw*").status() == 0,
        "ACLs can be set here");
    CommandRun run =
        run(
            "cd Entw*; put $E.svg; setfacl -b $E.svg; chmod 640 $E.svg; cd ..; arcless -qw . && getfacl -cn Entw*/* && cat Entw*/*");
    assertThat(run.out()).isEqualTo("user::rw-\ngroup::r--\nother::---\n\n" + Samples.CONVERTED);
  }

  @Test
  void redrawingNeedsNoDesktopModule(@TempDir Path folder) throws Exception {
    CommandRun run =
        new Installation(folder)
            .run(
                folder,
                "echo \"$ICON\" | \"$JAVA_HOME/bin/java\" --limit-modules java.base,java.xml"
                    + " -jar 'my tools/arcless.jar' --redraw fills --color teal");
    assertThat(run.out()).contains("<path");
    assertThat(run.status()).isZero();
  }
}
