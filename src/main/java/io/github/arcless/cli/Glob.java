package io.github.arcless.cli;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * A pattern for relative paths, which the JDK's {@link PathMatcher} matches. That knows neither
 * nested braces nor a {@code **} that stands for no folder at all, so those are first written out
 * as alternatives.
 */
final class Glob {
  private static final int MOST_ALTERNATIVES = 4096;
  private static final Pattern INNERMOST_BRACES = Pattern.compile("(?<![\\\\\\[])\\{([^{}]*)}");

  private final Set<String> alternatives = new LinkedHashSet<>();
  private final List<PathMatcher> matchers;

  /** They match the folders on the way to a match. */
  private final List<PathMatcher> ways;

  /**
   * Reads a glob whose names are separated by slashes.
   *
   * @throws IllegalArgumentException with the cause, if it is malformed
   */
  Glob(String glob) {
    expandBraces(
        Normalizer.normalize(glob, Normalizer.Form.NFC).replace("[^", "[!"), new HashSet<>());
    matchers = alternatives.stream().map(Glob::compile).toList();
    ways = alternatives.stream().flatMap(Glob::folders).distinct().map(Glob::compile).toList();
  }

  private void expandBraces(String glob, Set<String> seen) {
    Matcher braces = INNERMOST_BRACES.matcher(glob);
    if (!braces.find()) {
      expandStars(("/" + glob).replaceAll("/(\\.?/)+", "/").substring(1), 0);
    } else if (seen.add(glob)) {
      for (String choice : braces.group(1).split("(?<!\\\\),", -1)) {
        expandBraces(
            glob.substring(0, braces.start()) + choice + glob.substring(braces.end()), seen);
      }
    }
  }

  private void expandStars(String glob, int from) {
    int stars = ("/" + glob).indexOf("/**/", from);
    if (stars >= 0) {
      expandStars(glob, stars + 1);
      expandStars(glob.substring(0, stars) + glob.substring(stars + "**/".length()), stars);
    } else if (alternatives.add(glob) && alternatives.size() > MOST_ALTERNATIVES) {
      throw new IllegalArgumentException("it has more than " + MOST_ALTERNATIVES + " alternatives");
    }
  }

  private static Stream<String> folders(String glob) {
    return Pattern.compile("(?=/)|(?<=\\*\\*)")
        .matcher(glob)
        .results()
        .map(end -> glob.substring(0, end.start()));
  }

  private static PathMatcher compile(String glob) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException("malformed glob: " + e.getDescription(), e);
    }
  }

  boolean matches(Path path) {
    return matchesAny(matchers, path);
  }

  /** Whether anything in a folder could match. */
  boolean leadsInto(Path folder) {
    return matchesAny(ways, folder);
  }

  /** Whether it has a name without any wildcard. */
  boolean spellsOut(String name) {
    return alternatives.stream().anyMatch(glob -> List.of(glob.split("/")).contains(name));
  }

  /** A name from macOS may have two characters for an "é", where a keyboard gives one. */
  private static boolean matchesAny(List<PathMatcher> matchers, Path path) {
    String name = path.toString();
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    Path comparable = composed.equals(name) ? path : Path.of(composed);
    return matchers.stream().anyMatch(matcher -> matcher.matches(comparable));
  }
}
