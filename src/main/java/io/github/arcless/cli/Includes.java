package io.github.arcless.cli;

import io.github.arcless.cli.WorkingFolder.Input;
import io.github.arcless.cli.WorkingFolder.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code --include} globs, read as the lines of a {@code .gitignore} in the working folder. */
final class Includes {
  private record Rule(String typed, GlobLine line, Reading reading) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private final @Nullable WorkingFolder working;

  Includes(List<String> globs) {
    working = globs.isEmpty() ? null : new WorkingFolder(Glob::of);
    for (String typed : globs) {
      GlobLine line = GlobLine.of(typed);
      try {
        if (!line.text().isEmpty()) {
          rules.add(new Rule(typed, line, read(line.text(), Objects.requireNonNull(working))));
        }
      } catch (IllegalArgumentException e) {
        throw Request.bad("include", typed, String.valueOf(e.getMessage()));
      }
    }
  }

  private static Reading read(String text, WorkingFolder working) {
    if (WorkingFolder.isRooted(text)) {
      return working.rooted(text, Glob.fixedLength(text + "/"));
    }
    // A glob that leads nowhere from here cannot have been meant from here.
    return text.contains("/") && working.hasStartOf(text)
        ? working.fromHere(text)
        : working.atAnyDepth(text);
  }

  Input input(Path named) {
    return working == null ? Input.UNREAD : working.input(named);
  }

  /**
   * Whether a file that a walk has reached is matched, or lies in a folder of that walk that is.
   */
  boolean matchWithin(Input input, List<String> names) {
    boolean matched = false;
    for (int count = 1; !rules.isEmpty() && count <= names.size(); count++) {
      List<String> path = input.resolve(names.subList(0, count));
      for (Rule rule : rules) {
        if (rule.line().appliesTo(count < names.size()) && rule.reading().matches(path, input)) {
          matched = !rule.line().negated();
          used.add(rule.typed());
        }
      }
    }
    return matched;
  }

  /** Notes which globs match a file that the user named. */
  void noteNamed(Path file) {
    if (working != null) {
      Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
      matchWithin(input(folder), List.of(FileNames.text(file, 1)));
    }
  }

  /** A warning for each glob that should add files, but has matched none. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Rule rule : rules) {
      String glob = rule.typed();
      if (!rule.line().negated() && !used.contains(glob)) {
        boolean isList = glob.contains(",") && !glob.contains("{");
        String advice =
            isList
                ? "for several globs, repeat --include or write '{" + glob + "}'"
                : "check its spelling, or leave it out";
        warnings.add("--include '" + glob + "' matches no file; " + advice);
      }
    }
    return warnings;
  }
}
