package io.github.arcless.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The {@code --exclude} or {@code --include} globs, read as the lines of a {@code .gitignore} in
 * the working folder.
 *
 * <p>Paths are lists of names from the root, so that neither the locale nor the way in which a file
 * was named matters.
 */
final class Patterns {
  /** One way in which a glob can match a path that was reached from an input. */
  private interface Reading {
    boolean matches(List<String> path, Input input);
  }

  private record Rule(boolean negated, boolean foldersOnly, List<Reading> readings) {}

  /**
   * A file or folder that the user named.
   *
   * @param path its names
   * @param first the index of the first name that is not the working folder's, or above it
   * @param outside whether it is not in the working folder
   */
  record Input(List<String> path, int first, boolean outside) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Path workingFolder;
  private final List<String> working;

  Patterns(String option, List<String> globs) {
    workingFolder = globs.isEmpty() ? Path.of("") : Place.of(FileNames.toPath(".")).real();
    working = globs.isEmpty() ? List.of() : names(workingFolder);
    for (String typed : globs) {
      boolean negated = typed.startsWith("!");
      String glob = Glob.withSlashes(typed.substring(negated ? 1 : 0));
      try {
        rules.add(
            new Rule(negated, glob.endsWith("/"), readings(glob.replaceFirst("(?<=.)/+$", ""))));
      } catch (IllegalArgumentException e) {
        throw Request.bad(option, typed, String.valueOf(e.getMessage()));
      }
    }
  }

  private List<Reading> readings(String text) {
    if (text.isEmpty()) {
      return List.of();
    }
    if (text.matches("(?s)\\.\\.?|\\.\\./.*|[A-Za-z]:/.*")) {
      return List.of(asPath(text));
    }
    Glob glob = Glob.of(text);
    Glob anywhere = Glob.of("**/" + text);
    Reading below =
        (path, input) -> path.size() > input.first() && anywhere.matches(from(input.first(), path));
    Reading here = under(working, glob);
    if (text.startsWith("/")) {
      Reading named =
          (path, input) -> input.outside() && glob.matches(from(input.path().size(), path));
      return List.of(here, named, asPath(text));
    }
    // A glob that leads nowhere from here cannot have been meant from here.
    return text.contains("/") && leadsSomewhere(glob)
        ? List.of(here, (path, input) -> input.outside() && below.matches(path, input))
        : List.of(below);
  }

  private boolean leadsSomewhere(Glob glob) {
    try (Stream<Path> entries = Files.list(workingFolder)) {
      return entries
          .map(entry -> glob.after(FileNames.text(entry, 1)))
          .anyMatch(rest -> rest.goesOn() || rest.isMatched());
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  /** Reads a glob as the shell would, unless it takes in the working folder from above. */
  private Reading asPath(String text) {
    int fixed = Glob.fixedLength(text + "/");
    List<String> base = locate(FileNames.toPath((text + "/").substring(0, fixed)));
    Glob rest = Glob.of(text.substring(Math.min(fixed, text.length())));
    Reading reading = under(base, rest);
    boolean fromAbove =
        base.size() < working.size() && reading.matches(working, new Input(working, 0, false));
    return (path, input) -> (input.outside() || !fromAbove) && reading.matches(path, input);
  }

  private static Reading under(List<String> base, Glob glob) {
    return (path, input) ->
        shared(base, path) == base.size() && glob.matches(from(base.size(), path));
  }

  private static List<String> from(int index, List<String> path) {
    return path.subList(Math.min(index, path.size()), path.size());
  }

  private static int shared(List<String> a, List<String> b) {
    int count = 0;
    while (count < a.size() && count < b.size() && a.get(count).equals(b.get(count))) {
      count++;
    }
    return count;
  }

  private static List<String> names(Path absolute) {
    return List.of(Glob.withSlashes(FileNames.text(absolute)).split("/+", 0));
  }

  /** Resolves the links that lead to the working folder or above it, and keeps the other names. */
  private List<String> locate(Path named) {
    Path absolute = named.toAbsolutePath();
    Path located = Objects.requireNonNull(absolute.getRoot());
    for (Path name : absolute) {
      located = located.resolve(name);
      Path real = Place.of(located).real();
      located =
          workingFolder.startsWith(real) || name.toString().equals("..")
              ? real
              : located.normalize();
    }
    return names(located);
  }

  Input input(Path named) {
    List<String> path = rules.isEmpty() ? List.of() : locate(named);
    int first = shared(path, working);
    return new Input(path, first, first < working.size());
  }

  /** Whether a named file or folder is matched, or lies in a folder that is, by name or by link. */
  boolean matchNamed(Place place, boolean folder) {
    return !rules.isEmpty()
        && (match(input(place.named()), folder) || match(input(place.real()), folder));
  }

  private boolean match(Input input, boolean folder) {
    int size = input.path().size();
    for (int count = input.first() + (input.outside() ? 1 : 0); count <= size; count++) {
      if (decide(input.path().subList(0, count), folder || count < size, input, false)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an entry that a walk has reached, by these names from its input, is matched. */
  boolean matchEntry(Input input, List<String> names, boolean folder) {
    if (rules.isEmpty()) {
      return false;
    }
    List<String> path = new ArrayList<>(input.path());
    path.addAll(names);
    return decide(path, folder, input, false);
  }

  /**
   * Whether a file that a walk has reached is matched, or lies in a folder of that walk that is.
   */
  boolean matchWithin(Input input, List<String> names) {
    boolean matched = false;
    for (int count = 1; !rules.isEmpty() && count <= names.size(); count++) {
      List<String> path = new ArrayList<>(input.path());
      path.addAll(names.subList(0, count));
      matched = decide(path, count < names.size(), input, matched);
    }
    return matched;
  }

  /** The last rule that matches decides. */
  private boolean decide(List<String> path, boolean folder, Input input, boolean otherwise) {
    boolean excluded = otherwise;
    for (Rule rule : rules) {
      if ((folder || !rule.foldersOnly())
          && rule.readings().stream().anyMatch(reading -> reading.matches(path, input))) {
        excluded = !rule.negated();
      }
    }
    return excluded;
  }
}
