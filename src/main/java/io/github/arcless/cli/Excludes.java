package io.github.arcless.cli;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** The {@code --exclude} globs. One matches a file's name, or its path from any folder above it. */
final class Excludes {
  private final List<PathMatcher> matchers = new ArrayList<>();

  Excludes(List<String> globs) {
    for (String typed : globs) {
      String glob = typed.replaceFirst("^(\\./|\\*\\*/)+", "").replaceFirst("(?<=.)/$", "");
      try {
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob));
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:**/" + glob));
      } catch (PatternSyntaxException e) {
        throw Request.bad("exclude", typed, e.getDescription());
      }
    }
  }

  boolean match(Path path) {
    for (PathMatcher matcher : matchers) {
      if (matcher.matches(path.normalize())) {
        return true;
      }
    }
    return false;
  }
}
