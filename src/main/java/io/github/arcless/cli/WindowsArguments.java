package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gets the arguments on Windows, where Java passes them through the system's code page. A letter
 * that is not in it becomes a similar one, or a {@code ?} that Java then expands as a wildcard.
 * Either can name a file that the user did not.
 */
final class WindowsArguments {
  /** {@code arcless.cmd} puts its whole command line here, where every letter stays. */
  private static final String VARIABLE = "ARCLESS_ARGUMENTS";

  private static final String REMEDY =
      "; start Arcless with arcless.cmd, which passes on every name";

  private WindowsArguments() {}

  /** The arguments as the user gave them. */
  static String[] of(String[] received) {
    String line = System.getenv(VARIABLE);
    if (line != null && received.length == 0) {
      return split(line).toArray(String[]::new);
    }
    check(
        System.getProperty("sun.java.command", ""),
        List.of(received),
        Charset.forName(System.getProperty("sun.jnu.encoding")));
    return received;
  }

  /**
   * Splits a command line as Microsoft's C runtime does, for which Java has no call. Quotes keep
   * spaces, and backslashes count only before a quote, where a pair stands for one and a single one
   * escapes it.
   */
  static List<String> split(String line) {
    return Pattern.compile("(?:\\\\\\\\|\\\\\"|[^ \\t\"]|\"(?:\\\\\\\\|\\\\\"|[^\"])*+\"?)++")
        .matcher(line)
        .results()
        .map(argument -> unquote(argument.group()))
        .toList();
  }

  private static String unquote(String argument) {
    return Pattern.compile("(\\\\*)\"")
        .matcher(argument)
        .replaceAll(
            quote -> {
              int backslashes = quote.group(1).length();
              return Matcher.quoteReplacement(
                  "\\".repeat(backslashes / 2) + (backslashes % 2 == 1 ? "\"" : ""));
            });
  }

  /**
   * Refuses arguments that may have lost a letter.
   *
   * @param command the command line that Java got, before it expanded any wildcard
   */
  static void check(String command, List<String> arguments, Charset codePage) {
    if (codePage.equals(UTF_8)) {
      return;
    }
    if (command.contains("?")) {
      throw new UsageException(
          "an argument has a ?, which on Windows may stand for a letter that Java has lost"
              + REMEDY);
    }
    Map<Path, List<String>> unspellable = new HashMap<>();
    for (String argument : arguments) {
      Path path = Place.exists(argument) ? Path.of(argument) : null;
      for (; path != null && path.getFileName() != null; path = path.getParent()) {
        for (String other :
            unspellable.computeIfAbsent(
                path.resolveSibling("."), folder -> unspellableIn(folder, codePage))) {
          if (mayBecome(other, path.getFileName().toString(), codePage)) {
            throw new UsageException(
                path
                    + " may stand for "
                    + other
                    + ", because Java on Windows replaces some letters with similar ones"
                    + REMEDY);
          }
        }
      }
    }
  }

  private static List<String> unspellableIn(Path folder, Charset codePage) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name -> !codePage.newEncoder().canEncode(name))
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }

  /**
   * Windows has similar letters for Latin and Greek ones, and for signs. Other scripts become a ?.
   */
  static boolean mayBecome(String name, String received, Charset codePage) {
    Set<UnicodeScript> replaced =
        Set.of(
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED);
    return name.length() == received.length()
        && IntStream.range(0, name.length())
            .allMatch(
                i -> {
                  char letter = name.charAt(i);
                  return name.regionMatches(true, i, received, i, 1)
                      || (!codePage.newEncoder().canEncode(letter)
                          && replaced.contains(UnicodeScript.of(letter)));
                });
  }
}
