package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Snippets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and of docs/, and compares what they print with the page or with
 * the picture that follows them. With {@code -Dmanual.update}, it writes the pictures first.
 */
class ManualTest {
  private static final Pattern CONSOLE =
      Pattern.compile("(?m)^\\$ arcless (.*)\\n((?:(?!\\$ |```).*\\n)*)");
  private static final Pattern JAVA =
      Pattern.compile(
          "(?s)```java\\n(.*?)```\\n\\n(?:```text\\n(.*?)```|!\\[[^]]*]\\(([^)]*)\\))?");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final String IMPORTS =
      Stream.of(
              "io.github.arcless",
              "io.github.arcless.geometry",
              "io.github.arcless.path",
              "java.nio.file",
              "java.util")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<Arguments> examples(Pattern pattern) throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (Path page : pages()) {
      pattern
          .matcher(Files.readString(page))
          .results()
          .forEach(match -> examples.add(Arguments.of(page, match)));
    }
    return examples;
  }

  static List<Arguments> commands() throws IOException {
    return examples(CONSOLE);
  }

  static List<Arguments> programs() throws IOException {
    return examples(JAVA);
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("commands")
  void commandPrintsWhatThePageShows(Path page, MatchResult example) throws IOException {
    String[] commandAndFile = example.group(1).split(" > ");
    CommandRun run =
        CommandRun.of(
            WORD.matcher(commandAndFile[0])
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray());
    if (commandAndFile.length > 1) {
      ManualPictures.assertPicture(Path.of(commandAndFile[1]), run.out());
    }
    assertThat(commandAndFile.length > 1 ? run.err() : run.out() + run.err())
        .as("%s", page)
        .isEqualTo(example.group(2));
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("programs")
  void programPrintsWhatThePageShows(Path page, MatchResult example, @TempDir Path folder)
      throws Exception {
    String code =
        IMPORTS
            + "public class Example { public static void run() throws Exception {\n"
            + example.group(1)
            + "}}";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream before = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = Snippets.compile(folder, "Example", code)) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(before);
    }
    String text = printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
    if (example.group(3) != null) {
      ManualPictures.assertPicture(page.resolveSibling(example.group(3)), text);
    } else {
      assertThat(text).isEqualTo(example.group(2));
    }
  }

  @Test
  void optionListIsTheHelp() throws IOException {
    assertThat(Files.readString(Path.of("docs/cli.md")))
        .contains("$ arcless --help\n" + Usage.text() + "```");
  }

  @Test
  void linksLeadToHeadings() throws IOException {
    List<Arguments> links = examples(Pattern.compile("]\\((?!http)([^)#]*)#([^)]+)"));
    assertThat(links).isNotEmpty();
    for (Arguments link : links) {
      Path page = (Path) link.get()[0];
      MatchResult address = (MatchResult) link.get()[1];
      Path target = address.group(1).isEmpty() ? page : page.resolveSibling(address.group(1));
      assertThat(Files.readAllLines(target))
          .filteredOn(line -> line.startsWith("#"))
          .map(
              line ->
                  line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
          .as("%s", page)
          .contains(address.group(2));
    }
  }

  @Test
  void linksLeadToFiles() throws IOException {
    assertThat(examples(Pattern.compile("]\\((?!http)([^)#]+)")))
        .isNotEmpty()
        .allSatisfy(
            link ->
                assertThat(
                        ((Path) link.get()[0])
                            .resolveSibling(((MatchResult) link.get()[1]).group(1)))
                    .exists());
  }
}
