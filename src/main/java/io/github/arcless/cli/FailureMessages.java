package io.github.arcless.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;

/** Puts failures into a few plain words. */
final class FailureMessages {
  private FailureMessages() {}

  static String of(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a part of the path is a file, not a folder";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  /**
   * Java has no type for this failure. The launcher asks the system for its messages in English.
   */
  static boolean isFullDisk(IOException e) {
    return Stream.of("No space left", "quota exceeded", "not enough space")
        .anyMatch(of(e)::contains);
  }

  static String unexpected(Throwable e) {
    if (e instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, as in ARCLESS_OPTS=-Xmx4g or java -Xmx4g";
    }
    return "internal error, please report it: " + e;
  }
}
