package io.github.arcless.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The folder that the globs of {@code --exclude} and {@code --include} are read from, and the ways
 * in which they can be read.
 *
 * <p>Paths are lists of names from the root, so that neither the locale nor the way in which a file
 * was named matters.
 */
final class WorkingFolder {
  /** One way in which a glob can match a path that was reached from an input. */
  interface Reading {
    boolean matches(List<String> path, Input input);

    default Reading or(Reading other) {
      return (path, input) -> matches(path, input) || other.matches(path, input);
    }

    /** The same, but only for inputs outside the working folder. */
    default Reading outside() {
      return (path, input) -> input.outside() && matches(path, input);
    }
  }

  /**
   * A file or folder that the user named.
   *
   * @param path its names
   * @param typed its names as the user gave them
   * @param first the index of the first name that is not the working folder's, or above it
   * @param outside whether it is not in the working folder
   */
  record Input(List<String> path, List<String> typed, int first, boolean outside) {
    /** For a run without globs. */
    static final Input UNREAD = new Input(List.of(), List.of(), 0, false);

    List<String> resolve(List<String> names) {
      return joined(path, names);
    }
  }

  /** A name that only a glob for every SVG file matches. */
  private static final String ANY_FILE = "\0.svg";

  private final Path workingFolder = Place.of(FileNames.toPath(".")).real();
  private final List<String> working = names(workingFolder);
  private final Function<String, Glob> grammar;

  WorkingFolder(Function<String, Glob> grammar) {
    this.grammar = grammar;
  }

  /** Whether a glob names a place by itself, so that it is not looked for at other depths. */
  static boolean isRooted(String text) {
    return text.startsWith("/") || leavesFolder(text);
  }

  private static boolean leavesFolder(String text) {
    return text.matches("(?s)\\.\\.?|\\.\\./.*|[A-Za-z]:/.*");
  }

  /** Reads a rooted glob, whose first so many characters are the name of a folder. */
  Reading rooted(String text, int fixed) {
    if (leavesFolder(text)) {
      return asPath(text, fixed);
    }
    Glob glob = grammar.apply(text);
    Reading named = (path, input) -> glob.matches(from(input.path().size(), path));
    return under(working, glob).or(named.outside()).or(asPath(text, fixed));
  }

  /** Reads a glob from the working folder, or at any depth for an input outside that. */
  Reading fromHere(String text) {
    return under(working, grammar.apply(text)).or(atAnyDepth(text).outside());
  }

  Reading atAnyDepth(String text) {
    Glob glob = grammar.apply("**/" + text);
    return (path, input) -> path.size() > input.first() && glob.matches(from(input.first(), path));
  }

  /**
   * Reads a glob against the names that the user typed, which may start above the working folder.
   * Where that folder lies is no reason to skip all that is in it.
   */
  Reading asTyped(String text) {
    Glob glob = grammar.apply("**/" + text);
    return (path, input) -> {
      List<String> typed = input.typed();
      List<String> here =
          typed.subList(0, Math.max(0, typed.size() - (input.path().size() - input.first())));
      boolean takesAll =
          !input.outside() && (glob.matches(here) || glob.matches(joined(here, List.of(ANY_FILE))));
      return !takesAll
          && path.size() >= input.path().size()
          && glob.matches(joined(typed, from(input.path().size(), path)));
    };
  }

  /** Whether the working folder has an entry that a glob could start with. */
  boolean hasStartOf(String text) {
    Glob glob = grammar.apply(text);
    try (Stream<Path> entries = Files.list(workingFolder)) {
      return entries
          .map(entry -> glob.after(FileNames.text(entry, 1)))
          .anyMatch(rest -> rest.goesOn() || rest.isMatched());
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  /** Reads a glob as the shell would, unless it takes in the working folder from above. */
  private Reading asPath(String text, int fixed) {
    List<String> base = locate(FileNames.toPath((text + "/").substring(0, fixed)));
    Glob rest = grammar.apply(text.substring(Math.min(fixed, text.length())));
    Reading reading = under(base, rest);
    boolean fromAbove =
        base.size() < working.size()
            && reading.matches(working, new Input(working, working, 0, false));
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

  private static List<String> names(Path path) {
    return List.of(Glob.withSlashes(FileNames.text(path)).split("/+", 0));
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

  private static List<String> joined(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  Input input(Path named) {
    List<String> path = locate(named);
    int first = shared(path, working);
    Path typed = named.normalize();
    return new Input(
        path, typed.toString().isEmpty() ? List.of() : names(typed), first, first < working.size());
  }
}
