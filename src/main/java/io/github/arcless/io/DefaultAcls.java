package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Takes from a successor what its folder's default ACL gave it and the old file did not have. Java
 * can neither see nor remove an ACL on Linux, so GNU's {@code ls} and {@code cp} do.
 */
final class DefaultAcls {
  /** Those of this system. */
  static final DefaultAcls SYSTEM = new DefaultAcls("/bin/ls", "/bin/cp");

  private static final int MOST_SECONDS = 30;

  /**
   * Where {@code ls -l} has a space for a folder without an ACL, or a dot for an SELinux label
   * alone.
   */
  private static final int ACL_MARK = 10;

  private record Answer(Path folder, boolean mayHaveAcl, long nanoTime) {}

  /** A thread takes a folder's files in a row, and so asks about it once a second at most. */
  @SuppressWarnings("ThreadLocalUsage") // Only tests make a second instance.
  private final ThreadLocal<@Nullable Answer> last = new ThreadLocal<>();

  private final String ls;
  private final String cp;

  DefaultAcls(String ls, String cp) {
    this.ls = ls;
    this.cp = cp;
  }

  /**
   * Gives a successor the ACL of the old file, or refuses.
   *
   * <p>No entry of an ACL grants more than the group's bits. So if those are no more than what
   * others have, an inherited entry that cannot be removed gives nobody anything.
   */
  void undo(Path old, Access access, Path successor) throws IOException {
    if (!"Linux".equals(System.getProperty("os.name"))
        || !mayHaveAcl(old.toAbsolutePath().resolveSibling("."))) {
      return;
    }
    boolean isUndone =
        run(List.of(cp, "--attributes-only", "--preserve=mode"), old, successor) != null;
    if (!isUndone && access.favoursGroup()) {
      throw new FileKeptException(
          old,
          "a default ACL of its folder could give more people access to it, and only GNU's "
              + ls
              + " and "
              + cp
              + " can rule that out; install GNU coreutils and use a UTF-8 locale, or write to another folder with -o");
    }
  }

  private boolean mayHaveAcl(Path folder) {
    Answer answer = last.get();
    if (answer == null
        || !answer.folder().equals(folder)
        || System.nanoTime() - answer.nanoTime() > TimeUnit.SECONDS.toNanos(1)) {
      // BusyBox's ls shows no ACL. It does not know --author either, and so fails.
      String listing = run(List.of(ls, "-ldn", "--author"), folder);
      boolean hasNone =
          listing != null
              && (listing.startsWith(" ", ACL_MARK) || listing.startsWith(".", ACL_MARK));
      answer = new Answer(folder, !hasNone, System.nanoTime());
      last.set(answer);
    }
    return answer.mayHaveAcl();
  }

  /** The short output of a program that is given some files; null unless it succeeds in time. */
  private static @Nullable String run(List<String> program, Path... files) {
    List<String> command = new ArrayList<>(program);
    try {
      for (Path file : files) {
        String name = file.toAbsolutePath().toString();
        // A name that the locale cannot spell would reach the program as that of another file.
        if (!Path.of(name).equals(file.toAbsolutePath())
            || !Charset.defaultCharset().newEncoder().canEncode(name)) {
          return null;
        }
        command.add(name);
      }
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      try (InputStream out = process.getInputStream()) {
        return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
            ? new String(out.readAllBytes(), ISO_8859_1)
            : null;
      }
    } catch (IOException | InvalidPathException unavailable) {
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}
