package io.github.arcless.cli;

import java.io.File;

/**
 * A glob that starts in one folder.
 *
 * @param root the first folders of the glob as the user gave them, each with its slash; may be
 *     empty
 * @param rest what must match from there on; may be empty
 */
record RootedGlob(String root, String rest) {
  /**
   * Takes as the root all the folders that have no wildcard, or that exist under that very name.
   */
  static RootedGlob of(String glob) {
    int end = 0;
    for (int slash = glob.indexOf('/'); slash >= 0; slash = glob.indexOf('/', end)) {
      String name = glob.substring(end, slash);
      if ((hasWildcard(name) || name.contains("\\")) && !Place.exists(glob.substring(0, slash))) {
        break;
      }
      end = slash + 1;
    }
    return new RootedGlob(glob.substring(0, end), glob.substring(end).replaceFirst("/+$", ""));
  }

  /** Whether a text has a character that means something in a glob. */
  static boolean hasWildcard(String text) {
    return text.contains("*") || text.contains("?") || text.contains("[") || text.contains("{");
  }

  /** On Windows a backslash separates names, and so cannot quote. */
  static String withSlashes(String glob) {
    return glob.replace(File.separatorChar, '/');
  }

  Place folder() {
    return Place.named(root.isEmpty() ? "." : root);
  }
}
