package io.github.arcless.cli;

/**
 * A glob of {@code --exclude} or {@code --include}, split as a line of a {@code .gitignore} is.
 *
 * @param text the glob without its marks, with slashes between its names
 */
record GlobLine(String text, boolean negated, boolean foldersOnly) {
  static GlobLine of(String typed) {
    boolean negated = typed.startsWith("!");
    String glob = Glob.withSlashes(typed.substring(negated ? 1 : 0));
    return new GlobLine(glob.replaceFirst("(?<=.)/+$", ""), negated, glob.endsWith("/"));
  }

  boolean appliesTo(boolean folder) {
    return folder || !foldersOnly;
  }

  String firstName() {
    return text.split("/", -1)[0];
  }
}
