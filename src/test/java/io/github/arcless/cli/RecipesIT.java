package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell scripts of the manual's recipes, with the built launcher. */
@DisabledOnOs(OS.WINDOWS)
class RecipesIT {
  @TempDir Path folder;
  private Installation installation;
  private Path project;

  @BeforeEach
  void install() throws IOException {
    installation = new Installation(folder);
    project = Files.createDirectories(folder.resolve("my project"));
  }

  private void saveScript(String heading, String file) throws IOException {
    Matcher script =
        Pattern.compile("(?s)## " + heading + "\n.*?```sh\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/recipes.md")));
    assertThat(script.find()).isTrue();
    saveProgram(file, script.group(1));
  }

  private void saveProgram(String file, String script) throws IOException {
    Path path = project.resolve(file);
    Files.createDirectories(path.getParent());
    assertThat(Files.writeString(path, script).toFile().setExecutable(true)).isTrue();
  }

  private CommandRun run(String script) throws IOException, InterruptedException {
    return installation.run(project, script);
  }

  @Test
  void theHookChecksWhatIsStaged() throws Exception {
    assumeTrue(run("git init -q .").status() == 0, "git is not installed");
    saveScript("Check icons before each commit", ".git/hooks/pre-commit");
    String commit = "git -c user.name=test -c user.email=test@example.org commit -qm change";
    assertThat(run("echo a > notes.txt && git add . && " + commit).status()).isZero();

    CommandRun forgotten =
        run(
            "mkdir icons && echo \"$ICON\" > 'icons/a b.SVG' && git add . && arcless -qw icons && "
                + commit);
    assertThat(forgotten.status()).isEqualTo(1);
    assertThat(forgotten.err()).contains("icons/a b.SVG");
    assertThat(run("git add . && echo \"$ICON\" > 'icons/a b.SVG' && " + commit).status()).isZero();
  }

  /** The two font tools are replaced by scripts that list the glyphs they are given. */
  private void saveFontScripts() throws IOException {
    saveScript("Make an icon font", "make-font.sh");
    saveProgram(
        "node_modules/.bin/svgicons2svgfont",
        "#!/bin/sh\nfor f; do echo \"${f##*/}\"; done | grep ^u > glyphs.txt\n");
    saveProgram("node_modules/.bin/svg2ttf", "#!/bin/sh\n");
  }

  @Test
  void noIconIsSkippedInSilence() throws Exception {
    saveFontScripts();
    assertThat(
            run("mkdir -p icons/arrows && echo \"$ICON\" | tee icons/UP.SVG icons/arrows/left.svg | gzip > icons/pen.svgz && sh make-font.sh")
                .status())
        .isZero();
    assertThat(project.resolve("glyphs.txt"))
        .hasContent("uE001-UP.svg\nuE002-arrows-left.svg\nuE003-pen.svg");
    assertThat(run("cp icons/UP.SVG icons/arrows-left.svg && sh make-font.sh").err())
        .contains("arrows-left");
    assertThat(run("mv icons/arrows-left.svg 'icons/a b.svg' && sh make-font.sh").err())
        .contains("a b.svg");
    CommandRun lossy =
        run(
            "echo '<svg viewBox=\"0 0 9 9\"><text>a</text></svg>' > 'icons/a b.svg' && sh make-font.sh");
    assertThat(lossy.status()).isEqualTo(2);
    assertThat(project.resolve("icons.css")).content().contains("icon-pen");
  }

  @Test
  void aGlyphKeepsItsCodePointWhenIconsComeAndGo() throws Exception {
    saveFontScripts();
    assertThat(
            run("mkdir icons && for n in house pen; do echo \"$ICON\" > icons/$n.svg; done && sh make-font.sh")
                .status())
        .isZero();
    assertThat(run("mv icons/house.svg icons/ant.svg && sh make-font.sh").status()).isZero();
    assertThat(project.resolve("glyphs.txt")).hasContent("uE002-pen.svg\nuE003-ant.svg");
    assertThat(project.resolve("icons.css"))
        .content()
        .contains(
            ".icon-pen::before { content: \"\\E002\"; }",
            ".icon-ant::before { content: \"\\E003\"; }")
        .doesNotContain("house");
  }
}
