package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Takes from a successor what its folder's default ACL gave it and the old file did not have. Java
 * can neither see nor remove an ACL on Linux, so {@code ls} and {@code cp} do.
 */
final class DefaultAcls {
  private static final int MOST_SECONDS = 30;

  /** Where {@code ls -l} puts a plus. */
  private static final int ACL_MARK = 10;

  private record Answer(Path folder, boolean hasAcl, long nanoTime) {}

  /** A thread takes a folder's files in a row, and so asks about it once a second at most. */
  private static final ThreadLocal<@Nullable Answer> LAST = new ThreadLocal<>();

  private DefaultAcls() {}

  static void undo(Path old, Path successor) throws IOException {
    Path from = old.toAbsolutePath();
    if (hasAcl(from.resolveSibling("."))
        && Programs.run(
                MOST_SECONDS,
                "/bin/cp",
                "--attributes-only",
                "--preserve=mode",
                from.toString(),
                successor.toAbsolutePath().toString())
            == null) {
      throw new FileKeptException(
          old,
          "the default ACL of its folder would give more people access to it, and /bin/cp cannot prevent that; install GNU coreutils, or write to another folder with -o");
    }
  }

  private static boolean hasAcl(Path folder) {
    Answer last = LAST.get();
    if (last == null
        || !last.folder().equals(folder)
        || System.nanoTime() - last.nanoTime() > TimeUnit.SECONDS.toNanos(1)) {
      String listing =
          "Linux".equals(System.getProperty("os.name"))
              ? Programs.run(MOST_SECONDS, "/bin/ls", "-ldn", folder.toString())
              : null;
      last =
          new Answer(
              folder, listing != null && listing.startsWith("+", ACL_MARK), System.nanoTime());
      LAST.set(last);
    }
    return last.hasAcl();
  }
}
