package io.github.arcless.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The globs of {@code --include} or of {@code --exclude}. A glob matches the end of a path, unless
 * it starts from a place, and the last one that matches decides.
 */
final class PathFilter {
  private record Rule(String glob, boolean isException, Predicate<Location> test) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  /** Reads the globs of an option. */
  PathFilter(String option, List<String> globs) {
    for (String glob : globs) {
      boolean isException = glob.startsWith("!");
      String text =
          RootedGlob.withSlashes(glob.substring(isException ? 1 : 0)).replaceFirst("(?<=.)/+$", "");
      try {
        if (!text.isEmpty()) {
          rules.add(new Rule(glob, isException, read(text, isException)));
        }
      } catch (IllegalArgumentException e) {
        throw Request.bad(option, glob, String.valueOf(e.getMessage()));
      }
    }
  }

  private static Predicate<Location> read(String glob, boolean isException) {
    if (glob.matches("(?s)\\.\\.?|\\.\\./.*|[A-Za-z]:/.*")) {
      return fromItsRoot(glob);
    }
    boolean startsHere =
        glob.startsWith("/") || glob.startsWith("./") || (isException && glob.contains("/"));
    if (!startsHere) {
      return atAnyDepth(glob);
    }
    Predicate<Location> test =
        fromItsRoot("./" + glob).or(atAnyDepth(glob).and(Location::isOutside));
    return glob.startsWith("/") ? test.or(fromItsRoot(glob)) : test;
  }

  private static Predicate<Location> fromItsRoot(String text) {
    RootedGlob glob = RootedGlob.of(text + "/");
    Path root = glob.folder().real();
    Glob rest = new Glob(glob.rest());
    return file ->
        file.real().startsWith(root)
            && file.real().equals(root) == glob.rest().isEmpty()
            && rest.matches(root.relativize(file.real()));
  }

  /** Where the current folder lies is no reason to match all that is in it. */
  private static Predicate<Location> atAnyDepth(String text) {
    Glob glob = new Glob("**/" + text);
    return file -> {
      boolean countsAbove = file.isOutside() || !glob.matches(file.above().resolve("%.svg"));
      return !file.isTop()
          && glob.matches(countsAbove ? file.above().resolve(file.below()) : file.below());
    };
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Whether a file or a folder is matched, given the answer for the case that no glob decides. */
  boolean matches(Location file, boolean otherwise) {
    boolean matches = otherwise;
    for (Rule rule : rules) {
      if (rule.test().test(file)) {
        matches = !rule.isException();
        used.add(rule.glob());
      }
    }
    return matches;
  }

  /**
   * Whether what the user named is matched, or lies in a folder that is, by its name or by a link.
   */
  boolean matchesNamed(Place place) {
    return !isEmpty()
        && Stream.of(place.named(), place.real())
            .flatMap(path -> Stream.iterate(Location.of(path), Objects::nonNull, Location::parent))
            .anyMatch(file -> matches(file, false));
  }

  /** The globs that have matched nothing so far, apart from exceptions. */
  List<String> unused() {
    return rules.stream()
        .filter(rule -> !rule.isException() && !used.contains(rule.glob()))
        .map(Rule::glob)
        .toList();
  }
}
