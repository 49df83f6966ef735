package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.arcless.testing.Exports;
import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds each release. A file in {@code testdata/released} lists what programs may rely on, one fact
 * a line, and every line must still be true. {@code -Drelease=VERSION} writes a new release's file.
 */
class CompatibilityTest {
  private static final Path RELEASED = Path.of("testdata/released");

  /** The modifiers whose change breaks a caller. */
  private static final int BINDING = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

  private static Set<String> today() throws IOException {
    Set<String> facts = new TreeSet<>();
    for (Class<?> type : Exports.types()) {
      describe(type, facts);
    }
    for (Option option : Usage.options().getOptions()) {
      String value = option.hasArg() ? " VALUE" : "";
      facts.add("option --" + option.getLongOpt() + value);
      if (option.getOpt() != null) {
        facts.add("option -" + option.getOpt() + " is --" + option.getLongOpt());
      }
    }
    for (String input : List.of(Samples.ICON, Samples.CONVERTED, "<")) {
      CommandRun run = CommandRun.withInput(input, "--check", "--json");
      JsonNode json = new ObjectMapper().readTree(run.out());
      facts.add("status " + run.status() + " of --check for " + json.at("/files/0/status"));
      describe("", json, facts);
    }
    return facts;
  }

  private static void describe(Class<?> type, Set<String> facts) {
    String name = type.getName();
    String classKind = type.isRecord() ? "record " : "class ";
    String kind = type.isInterface() ? "interface " : classKind;
    facts.add(kind + name + Arrays.toString(type.getTypeParameters()).replace("[]", ""));
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      facts.add(kind + name + " extends " + above.getName());
    }
    for (Class<?> contract : type.getInterfaces()) {
      facts.add(kind + name + " implements " + contract.getName());
    }
    if (type.isInterface()) {
      // One line for them all, so that a further abstract method breaks it.
      facts.add(
          kind
              + name
              + " demands "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName() + "/" + method.getParameterCount())
                  .sorted()
                  .toList());
    }
    if (type.isRecord()) {
      facts.add(kind + name + " holds " + Arrays.toString(type.getRecordComponents()));
    }
    Stream.of(type.getDeclaredFields()).forEach(f -> describe(f, f.toGenericString(), facts));
    Stream.of(type.getDeclaredConstructors()).forEach(c -> describe(c, c.toGenericString(), facts));
    Stream.of(type.getDeclaredMethods()).forEach(m -> describe(m, m.toGenericString(), facts));
  }

  private static void describe(Member member, String signature, Set<String> facts) {
    int modifiers = member.getModifiers();
    if (!member.isSynthetic()
        && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))) {
      facts.add(
          Modifier.toString(modifiers & BINDING)
              + " "
              + signature.replaceFirst(
                  "^((public|protected|static|final|abstract|default) )+", ""));
    }
  }

  private static void describe(String pointer, JsonNode node, Set<String> facts) {
    String kind = node.isIntegralNumber() ? "integer" : node.getNodeType().toString();
    facts.add("json " + pointer + "/ " + kind.toLowerCase(Locale.ROOT));
    node.properties()
        .forEach(field -> describe(pointer + "/" + field.getKey(), field.getValue(), facts));
    if (node.isArray()) {
      node.forEach(item -> describe(pointer + "/*", item, facts));
    }
  }

  @Test
  void allThatWasReleasedStillHolds(@TempDir Path folder) throws IOException {
    Set<String> facts = today();
    String written =
        CommandRun.withInput(Samples.ICON, "--json", "-o", folder.resolve("a.svg")).out();
    describe("", new ObjectMapper().readTree(written), facts);
    if (System.getProperty("release") != null) {
      Files.write(
          RELEASED.resolve(System.getProperty("release") + ".txt"),
          facts,
          StandardOpenOption.CREATE_NEW);
    }
    try (Stream<Path> releases = Files.list(RELEASED)) {
      assertThat(releases.toList())
          .isNotEmpty()
          .allSatisfy(
              release -> {
                List<String> gone = new ArrayList<>(Files.readAllLines(release));
                assertThat(gone).isNotEmpty();
                gone.removeAll(facts);
                assertThat(gone).as("gone or changed since %s", release).isEmpty();
              });
    }
  }
}
