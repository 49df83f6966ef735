package io.github.arcless.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The compression of {@code .svgz}. */
public final class Gzip {
  /** The most that a byte of gzip can unpack to. */
  public static final int LARGEST_RATIO = 1032;

  private static final int BUFFER = 1 << 13;

  private Gzip() {}

  /** Whether bytes start as gzip does. */
  public static boolean isPacked(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /** Unpacks what is known to fit. */
  public static byte[] unpack(byte[] bytes) throws IOException {
    return unpack(bytes, Integer.MAX_VALUE - 1);
  }

  /** Unpacks, but stops one byte past a limit. */
  public static byte[] unpack(byte[] bytes, int limit) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER)) {
      return in.readNBytes(limit + 1);
    }
  }

  /** Packs. It all happens in memory, so callers have no failure to handle. */
  public static byte[] pack(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed, BUFFER)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
