package io.github.arcless.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the edited copy of some bytes as the edits arrive. */
public final class CopyingSplice implements Splice {
  /** Output is put aside in chunks of this size, so that a large one is never copied to grow. */
  private static final int CHUNK = 1 << 18;

  private final byte[] source;
  private final List<byte[]> chunks = new ArrayList<>();
  private @Nullable TextBuffer buffer;
  private long chunked;
  private int copied;

  /** Starts a copy of these bytes, which it does not change. */
  public CopyingSplice(byte[] source) {
    this.source = source;
  }

  @Override
  public TextBuffer replace(int from, int to) {
    TextBuffer out = buffer;
    if (out == null) {
      out = new TextBuffer(2 * Math.min(source.length, CHUNK) + 128);
      buffer = out;
    } else if (out.length >= CHUNK) {
      chunks.add(out.toByteArray());
      chunked += out.length;
      out.clear();
    }
    if (from != copied) {
      out.append(source, copied, from);
    }
    copied = to;
    return out;
  }

  /** The bytes of output up to the last replacement's end. */
  public long length() {
    return buffer == null ? 0 : chunked + buffer.length;
  }

  /** Whether any edit has arrived. */
  public boolean edited() {
    return buffer != null;
  }

  /** The edited bytes; without edits, the source itself. */
  public byte[] toByteArray() {
    if (buffer == null) {
      return source;
    }
    byte[] whole = new byte[(int) Math.min(length() + source.length - copied, Integer.MAX_VALUE)];
    int at = 0;
    for (byte[] chunk : chunks) {
      System.arraycopy(chunk, 0, whole, at, chunk.length);
      at += chunk.length;
    }
    System.arraycopy(buffer.bytes, 0, whole, at, buffer.length);
    System.arraycopy(source, copied, whole, at + buffer.length, source.length - copied);
    return whole;
  }

  @Override
  public String toString() {
    if (buffer != null && chunks.isEmpty()) {
      buffer.append(source, copied, source.length);
      copied = source.length;
      return buffer.toString();
    }
    return new String(toByteArray(), UTF_8);
  }
}
