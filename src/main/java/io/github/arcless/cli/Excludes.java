package io.github.arcless.cli;

import io.github.arcless.cli.WorkingFolder.Input;
import io.github.arcless.cli.WorkingFolder.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code --exclude} globs. They protect files, so one that can be read in several ways skips
 * what any of them matches, and one with {@code !} takes back only what it surely means.
 */
final class Excludes {
  /**
   * One glob.
   *
   * @param surely how it matches where git would have it
   * @param deeper how else it matches
   */
  private record Rule(GlobLine line, Reading surely, Reading deeper) {}

  private final List<Rule> rules = new ArrayList<>();
  private final @Nullable WorkingFolder working;

  Excludes(List<String> globs) {
    working = globs.isEmpty() ? null : new WorkingFolder(Glob::acrossFolders);
    for (String typed : globs) {
      GlobLine line = GlobLine.of(typed);
      try {
        if (!line.text().isEmpty()) {
          rules.add(
              read(
                  line,
                  line.negated() ? new WorkingFolder(Glob::of) : Objects.requireNonNull(working)));
        }
        if (line.negated()) { // A name may start with the mark.
          rules.add(read(GlobLine.of("{!}" + line.text()), Objects.requireNonNull(working)));
        }
      } catch (IllegalArgumentException e) {
        throw Request.bad("exclude", typed, String.valueOf(e.getMessage()));
      }
    }
  }

  private static Rule read(GlobLine line, WorkingFolder working) {
    String text = line.text();
    if (WorkingFolder.isRooted(text)) {
      Reading rooted = rooted(text, working);
      return new Rule(
          line, rooted, text.startsWith("../") && !line.negated() ? working.asTyped(text) : rooted);
    }
    Reading surely = text.contains("/") ? working.fromHere(text) : working.atAnyDepth(text);
    return new Rule(
        line,
        surely,
        text.startsWith("./") ? surely : working.atAnyDepth(text).or(working.asTyped(text)));
  }

  /** A folder on the way may have a bracket or a star in its very name. */
  private static Reading rooted(String text, WorkingFolder working) {
    String folders = text + "/";
    int plain = Glob.plainLength(folders);
    int fixed = Glob.fixedLength(folders);
    return plain == fixed || !Glob.isWellFormed(text)
        ? working.rooted(text, fixed)
        : working.rooted(text, fixed).or(working.rooted(text, plain));
  }

  Input input(Path named) {
    return working == null ? Input.UNREAD : working.input(named);
  }

  /** Whether a named file or folder is matched, or lies in a folder that is, by name or by link. */
  boolean matchNamed(Place place, boolean folder) {
    return !rules.isEmpty()
        && (match(input(place.named()), folder) || match(input(place.real()), folder));
  }

  private boolean match(Input input, boolean folder) {
    int size = input.path().size();
    for (int count = input.first() + (input.outside() ? 1 : 0); count <= size; count++) {
      if (match(input.path().subList(0, count), folder || count < size, input)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an entry that a walk has reached, by these names from its input, is matched. */
  boolean matchEntry(Input input, List<String> names, boolean folder) {
    return !rules.isEmpty() && match(input.resolve(names), folder, input);
  }

  private boolean match(List<String> path, boolean folder, Input input) {
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (!rule.line().negated()
          && rule.surely().or(rule.deeper()).matches(path, input)
          && rules.stream()
              .skip(i + 1L)
              .noneMatch(later -> takesBack(later, rule, path, folder, input))) {
        return true;
      }
    }
    return false;
  }

  /** {@code !icons/keep.svg} follows {@code icons/*} to any depth, but no other glob. */
  private static boolean takesBack(
      Rule later, Rule rule, List<String> path, boolean folder, Input input) {
    return later.line().negated()
        && later.line().appliesTo(folder)
        && (later.surely().matches(path, input)
            || (later.line().firstName().equals(rule.line().firstName())
                && !rule.surely().matches(path, input)
                && later.deeper().matches(path, input)));
  }
}
