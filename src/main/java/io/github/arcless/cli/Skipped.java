package io.github.arcless.cli;

import java.util.Set;
import java.util.TreeSet;

/** What the inputs held that is not converted, for the summary. */
final class Skipped {
  /** Files and folders that {@code --exclude} matched. */
  int excluded;

  /** Files and folders that a {@code .gitignore} matched. */
  int ignored;

  /** Symbolic links that were met in folders. */
  int links;

  /** The names of the folders that were not entered. */
  final Set<String> closed = new TreeSet<>();

  void add(Skipped other) {
    excluded += other.excluded;
    ignored += other.ignored;
    links += other.links;
    closed.addAll(other.closed);
  }

  /** Whether something was passed over on purpose, so that to find nothing else is no error. */
  boolean hasFiltered() {
    return excluded > 0 || ignored > 0;
  }

  /** Each kind that there is, after a semicolon. */
  String describe() {
    return (excluded > 0 ? "; " + excluded + " excluded" : "")
        + (ignored > 0 ? "; " + ignored + " ignored by .gitignore" : "")
        + (links > 0 ? "; " + Reporter.count(links, "link") + " not followed" : "")
        + (closed.isEmpty() ? "" : "; did not enter " + String.join(", ", closed));
  }
}
