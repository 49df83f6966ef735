package io.github.arcless.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how a document's bytes are encoded.
 *
 * <p>Written by hand because a parser refuses what editors really save: blank lines before the
 * declaration, or one that says UTF-16 on UTF-8 bytes.
 */
final class Encodings {
  private static final int LONGEST_DECLARATION = 256;

  private Encodings() {}

  /** The charset that the bytes must be decoded from, or null if they are UTF-8 as they are. */
  static @Nullable Charset foreignCharset(byte[] bytes) {
    Charset wide = Characters.utf16(bytes);
    if (wide != null) {
      return wide;
    }
    Charset charset = Characters.markLength(bytes) > 0 ? UTF_8 : declared(bytes);
    return charset.equals(UTF_8) && (isAscii(bytes) || isUtf8(bytes)) ? null : charset;
  }

  static boolean isAscii(byte[] bytes) {
    int all = 0;
    for (byte b : bytes) {
      all |= b;
    }
    return all >= 0;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4096);
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  private static Charset declared(byte[] bytes) {
    int start = Characters.skipSpaces(bytes, 0, bytes.length);
    if (!Characters.startsWith(bytes, start, bytes.length, "<?xml")) {
      return UTF_8;
    }
    int end =
        Characters.find(bytes, '>', start, Math.min(bytes.length, start + LONGEST_DECLARATION));
    int equals = Characters.find(bytes, '=', Characters.find(bytes, "encoding", start, end), end);
    int quote = Characters.skipSpaces(bytes, equals + 1, end);
    if (quote >= end) {
      return UTF_8;
    }
    String name =
        Characters.string(
            bytes, quote + 1, Characters.find(bytes, (char) bytes[quote], quote + 1, end));
    try {
      Charset charset = Charset.forName(name);
      boolean truthful =
          charset.canEncode() && new String(bytes, start, 5, charset).equals("<?xml");
      return truthful ? charset : UTF_8;
    } catch (IllegalArgumentException unknown) {
      if (isAscii(bytes)) {
        return UTF_8;
      }
      throw new Refusal("the declared encoding \"" + name + "\" is unknown");
    }
  }
}
