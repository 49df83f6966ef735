package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.arcless.io.Gzip;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The {@code ._name} files in which macOS keeps a file's attributes on other file systems. */
final class AppleDouble {
  private static final int HEAD = 256;

  private AppleDouble() {}

  /** Whether a file has such a name, and does not start as markup or gzip does. */
  static boolean is(Path file) {
    if (!file.toString().contains("._") || !String.valueOf(file.getFileName()).startsWith("._")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(HEAD);
      // Byte-order marks and the zeros of UTF-16 are passed like white space.
      String text =
          new String(head, ISO_8859_1).replaceFirst("^[\\s\\x00\\xbb\\xbf\\xef\\xfe\\xff]+", "");
      return !text.startsWith("<") && !Gzip.isPacked(head);
    } catch (IOException e) {
      return false; // Its job meets this too, and reports it.
    }
  }
}
