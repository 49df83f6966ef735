package io.github.arcless.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A document's own bytes, and the same text as valid UTF-8, to which all offsets refer. For most
 * documents the two are one array.
 */
public final class Source {
  private final byte[] original;
  private final @Nullable Charset charset;
  private final byte[] text;
  private final boolean isAscii;

  private Source(byte[] original, Charset encoding) {
    boolean isPlain = encoding.equals(UTF_8) && Characters.isAscii(original);
    boolean isUtf8 = isPlain || (encoding.equals(UTF_8) && isValidUtf8(original));
    this.original = original;
    this.charset = isUtf8 ? null : encoding;
    this.text = isUtf8 ? original : toUtf8(original, encoding);
    this.isAscii = isPlain || Characters.isAscii(text);
  }

  /**
   * Reads the bytes of a file. What cannot be decoded reads as U+FFFD, and is never written.
   *
   * @throws Refusal if Java cannot write the encoding
   */
  public static Source decode(byte[] bytes, Charset charset) {
    if (!charset.canEncode()) {
      throw new Refusal("Java cannot write the encoding " + charset + "; save the file as UTF-8");
    }
    return new Source(bytes, charset);
  }

  /**
   * Checks the encoding that a file declares in ASCII.
   *
   * @throws Refusal if that encoding has other bytes for ASCII, so that the declaration is false
   */
  public static Charset checkDeclared(Charset charset) {
    if (!new String("<a@".getBytes(UTF_8), charset).equals("<a@")) {
      throw new Refusal(
          "the file declares the encoding "
              + charset
              + ", but is not written in it; correct the declaration");
    }
    return charset;
  }

  /** Reads text that is already decoded, whatever its declaration says. */
  public static Source of(String document) {
    byte[] bytes = document.getBytes(UTF_8);
    if (!new String(bytes, UTF_8).equals(document)) {
      throw new Refusal("the text has half of a surrogate pair, which XML does not allow");
    }
    return new Source(bytes, UTF_8);
  }

  /** It decodes in blocks, since a copy of a large document may not fit in memory. */
  private static boolean isValidUtf8(byte[] bytes) {
    try (Reader reader =
        new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException malformed) {
      return false;
    }
  }

  static byte[] toUtf8(byte[] bytes, Charset charset) {
    return charset.decode(ByteBuffer.wrap(bytes)).toString().getBytes(UTF_8);
  }

  /** The text as UTF-8. It must not be changed. */
  public byte[] text() {
    return text;
  }

  /** Whether the text is all ASCII, so that bytes and characters have the same offsets. */
  public boolean isAscii() {
    return isAscii;
  }

  /** Whether these are the document's own bytes, which a revision gives back if nothing differs. */
  public boolean isOriginal(byte[] bytes) {
    return Arrays.equals(bytes, original);
  }

  /** Starts the edited copy. */
  public Revision revise() {
    return new Revision(original, text, charset);
  }
}
