package io.github.arcless.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the system's programs, for the few things that Java has no call for. */
final class Programs {
  /** Runs its arguments, after {@code printf} has turned their escapes into bytes. */
  private static final String UNESCAPE =
      "for a do a=$(printf \"x$a.\"); a=${a#x}; set -- \"$@\" \"${a%.}\"; shift; done; exec \"$@\"";

  private Programs() {}

  /**
   * The short output of a program that is given some files, or null unless it succeeds within so
   * many seconds.
   */
  static @Nullable String run(int seconds, List<String> program, Path... files) {
    try {
      List<String> command = command(program, files);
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

  /**
   * Java encodes arguments by the locale, and so may pass on another name than a file has. A file's
   * URI has its true bytes, so a name that is not ASCII goes through the shell, in escapes.
   */
  private static List<String> command(List<String> program, Path... files) {
    List<String> plain = new ArrayList<>(program);

    boolean isAscii = true;
    for (Path file : files) {
      String name = file.toAbsolutePath().toString();
      isAscii &= Characters.isAscii(name.getBytes(UTF_8));
      plain.add(name);
    }
    if (isAscii) {
      return plain;
    }
    List<String> escaped = new ArrayList<>(List.of("/bin/sh", "-c", UNESCAPE, "sh"));
    escaped.addAll(program);
    for (Path file : files) {
      escaped.add(
          Pattern.compile("%(..)")
              .matcher(file.toUri().getRawPath())
              .replaceAll(
                  escape ->
                      String.format(
                          Locale.ROOT, "\\\\%03o", Integer.parseInt(escape.group(1), 16))));
    }
    return escaped;
  }
}
