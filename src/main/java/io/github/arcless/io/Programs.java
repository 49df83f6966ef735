package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs the system's programs, for the few things that Java has no call for. */
final class Programs {
  private Programs() {}

  /** A program's short output, or null unless it succeeds within so many seconds. */
  static @Nullable String run(int seconds, String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      try (InputStream out = process.getInputStream()) {
        return process.waitFor(seconds, TimeUnit.SECONDS) && process.exitValue() == 0
            ? new String(out.readAllBytes(), ISO_8859_1)
            : null;
      }
    } catch (IOException | RuntimeException | OutOfMemoryError notHere) {
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}
