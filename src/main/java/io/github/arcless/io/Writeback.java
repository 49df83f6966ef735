package io.github.arcless.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Asks Linux to write out a whole file system, which takes far fewer requests to the disk than file
 * by file.
 *
 * <p>It only makes the flushes that follow quick: nothing relies on it. Java has no such call, so
 * it runs {@code sync -f}.
 */
final class Writeback {
  /** With more waiting in memory, most of it is other programs', and not ours to wait for. */
  private static final long MOST_DIRTY_KIB = 64 << 10;

  private static final int MOST_SECONDS = 2;

  private final String program;
  private final Path memoryReport;
  private volatile boolean failed;

  Writeback() {
    this("/bin/sync", Path.of("/proc/meminfo"));
  }

  Writeback(String program, Path memoryReport) {
    this.program = program;
    this.memoryReport = memoryReport;
  }

  /** Writes out the file system that holds a file, if that is cheap. One failure ends all tries. */
  void ask(Path file) {
    try {
      if (!failed
          && dirtyKibibytes() <= MOST_DIRTY_KIB
          && Programs.run(MOST_SECONDS, List.of(program, "-f"), file) == null) {
        failed = true;
      }
    } catch (IOException | RuntimeException notLinux) {
      failed = true;
    }
  }

  private long dirtyKibibytes() throws IOException {
    for (String line : Files.readAllLines(memoryReport)) {
      if (line.startsWith("Dirty:")) {
        return Long.parseLong(line.replace("Dirty:", "").replace("kB", "").strip());
      }
    }
    return Long.MAX_VALUE;
  }
}
