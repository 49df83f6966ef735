package io.github.arcless.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Loads and saves whole documents. */
public final class SvgFiles {
  /** Why a redrawn document is never written over its input. */
  public static final String REDRAWN_IN_PLACE =
      "--redraw never replaces its input, because it drops licences, hidden layers and editable strokes; write the result to another file or folder with -o";

  /** The JDK copies each read and write through a native buffer of its whole size. */
  private static final int BLOCK = 1 << 18;

  private SvgFiles() {}

  /** Whether a file's name ends in this lower-case suffix, in any letter case. */
  public static boolean hasSuffix(Path file, String suffix) {
    String name = file.toString();
    return name.regionMatches(true, name.length() - suffix.length(), suffix, 0, suffix.length());
  }

  /** Opens a source, which is that original if it is to be replaced. */
  public static InputStream open(Path source, @Nullable Original original) throws IOException {
    return original == null ? Files.newInputStream(source) : original.open();
  }

  /** Reads and closes a file of about a known size, but stops one byte past a limit. */
  public static byte[] read(InputStream in, long size, int limit) throws IOException {
    try (in) {
      byte[] bytes = new byte[(int) Math.min(size, limit + 1L)];
      int filled = 0;
      while (filled < bytes.length) {
        int count = in.read(bytes, filled, Math.min(BLOCK, bytes.length - filled));
        if (count < 0) {
          return Arrays.copyOf(bytes, filled);
        }
        filled += count;
      }
      // A pipe has no size, and a file may have grown.
      int next = filled > limit ? -1 : in.read();
      if (next < 0) {
        return bytes;
      }
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      all.write(bytes);
      all.write(next);
      all.write(in.readNBytes(limit - filled));
      return all.toByteArray();
    }
  }

  /**
   * Saves a converted document. In place, it keeps its compression and is written only if it
   * changed. Elsewhere, the target's {@code .svg} or {@code .svgz} decides the compression.
   */
  public static void save(
      @Nullable Original original, Path target, byte[] document, boolean changed)
      throws IOException {
    if (original == null || changed) {
      byte[] content = original != null ? document : packFor(target, document);
      save(Replacement.of(target, original), content);
    }
  }

  private static void save(Replacement replacement, byte[] document) throws IOException {
    try (replacement) {
      write(document, replacement.stream());
      replacement.commit();
    }
  }

  /**
   * Writes a document beside the original that it will replace, and leaves the commit to the
   * caller.
   */
  public static Replacement prepare(Original original, byte[] document) throws IOException {
    Replacement replacement = Replacement.of(original.file(), original);
    try {
      write(document, replacement.stream());
      replacement.finish();
      return replacement;
    } catch (IOException e) {
      replacement.close();
      throw e;
    }
  }

  /** Saves to a target that is known not to exist, which spares the questions about an old file. */
  public static void create(Path target, byte[] document) throws IOException {
    byte[] content = packFor(target, document);
    save(Replacement.ofMissing(target), content);
  }

  private static byte[] packFor(Path target, byte[] document) throws IOException {
    if (Gzip.isPacked(document)) {
      return hasSuffix(target, ".svg") ? Gzip.unpack(document) : document;
    }
    return hasSuffix(target, ".svgz") ? Gzip.pack(document) : document;
  }

  /** Writes bytes in blocks. */
  public static void write(byte[] bytes, OutputStream out) throws IOException {
    for (int at = 0; at < bytes.length; at += Math.min(BLOCK, bytes.length - at)) {
      out.write(bytes, at, Math.min(BLOCK, bytes.length - at));
    }
  }
}
