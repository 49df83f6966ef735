package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .gitignore} files that apply in one folder. JGit is loaded only once there is such a
 * file.
 *
 * @param folder the real path of the folder whose file is the innermost
 * @param outer those of the folders above it
 */
record GitIgnores(Path folder, @Nullable IgnoreNode rules, @Nullable GitIgnores outer) {
  private static final GitIgnores NONE = new GitIgnores(Path.of(""), null, null);

  /**
   * Those that apply in a folder that the user named: from the root of its repository down, or
   * without a repository, from the current folder. Null if they ignore the folder itself, so that
   * all of it is wanted.
   */
  static @Nullable GitIgnores inNamed(Path real) throws IOException {
    Path top = real;
    while (top != null && !isRepository(top)) {
      top = top.getParent();
    }
    Path current = Place.named(".").real();
    Path folder = Objects.requireNonNullElse(top, real.startsWith(current) ? current : real);
    GitIgnores ignores = NONE.enter(folder);
    while (!folder.equals(real)) {
      folder = folder.resolve(real.getName(folder.getNameCount()));
      if (ignores.ignores(folder, true)) {
        return null;
      }
      ignores = ignores.enter(folder);
    }
    return ignores;
  }

  /** In a submodule or a work tree, {@code .git} is a file. */
  private static boolean isRepository(Path folder) {
    return Files.exists(folder.resolve(".git"));
  }

  /** Those that apply in a subfolder. A repository inside another has only its own. */
  GitIgnores enter(Path subfolder) throws IOException {
    GitIgnores inherited = rules == null || isRepository(subfolder) ? NONE : this;
    Path file = subfolder.resolve(".gitignore");
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return inherited;
    }
    // Git passes over a byte-order mark, and JGit does not.
    String text = new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", "");
    IgnoreNode own = new IgnoreNode();
    own.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    return new GitIgnores(subfolder, own, inherited);
  }

  /** Whether they ignore an entry of the folder. The innermost file that has a say decides. */
  boolean ignores(Path entry, boolean isFolder) {
    if (rules == null || outer == null) {
      return false;
    }
    Boolean verdict =
        rules.checkIgnored(RootedGlob.withSlashes(folder.relativize(entry).toString()), isFolder);
    return verdict == null ? outer.ignores(entry, isFolder) : verdict;
  }
}
