package io.github.arcless.cli;

import java.util.Set;
import java.util.TreeSet;

/** What the inputs held that is not converted, for the summary. */
final class Skipped {
  /** Files and folders that {@code --exclude} matched. */
  int excluded;

  /** Symbolic links that were met in folders. */
  int links;

  /** The names of the folders that were not entered. */
  final Set<String> closed = new TreeSet<>();

  /** Each kind that there is, after a semicolon. */
  String describe() {
    return (excluded > 0 ? "; " + excluded + " excluded" : "")
        + (links > 0 ? "; " + Reporter.count(links, "link") + " not followed" : "")
        + (closed.isEmpty() ? "" : "; did not enter " + String.join(", ", closed));
  }
}
