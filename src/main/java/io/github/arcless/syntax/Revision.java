package io.github.arcless.syntax;

import io.github.arcless.text.Characters;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.IntList;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes edits of a document's text, and makes them in its own bytes and its own encoding. */
public final class Revision implements Splice {
  private final byte[] original;
  private final byte[] text;
  private final @Nullable Charset charset;
  private final CopyingSplice copy;

  /** For each edit of a decoded document: its range, and where its replacement starts and ends. */
  private final IntList edits = new IntList();

  Revision(byte[] original, byte[] text, @Nullable Charset charset) {
    this.original = original;
    this.text = text;
    this.charset = charset;
    this.copy = new CopyingSplice(text);
  }

  @Override
  public TextBuffer replace(int from, int to) {
    if (charset == null) {
      return copy.replace(from, to);
    }
    endEdit();
    TextBuffer out = copy.replace(from, to);
    edits.add(from).add(to).add((int) copy.length());
    return out;
  }

  private void endEdit() {
    if (edits.size() % 4 != 0) {
      edits.add((int) copy.length());
    }
  }

  /** The edited document; the original array itself if nothing differs. */
  public byte[] toByteArray() {
    byte[] edited = copy.toByteArray();
    if (Arrays.equals(edited, text)) {
      return original;
    }
    return charset == null ? edited : spliceEncoded(edited, charset);
  }

  private byte[] spliceEncoded(byte[] edited, Charset encoding) {
    endEdit();
    CopyingSplice result = new CopyingSplice(original);
    OriginalOffsets offsets = new OriginalOffsets(encoding);
    for (int i = 0; i < edits.size(); i += 4) {
      byte[] encoded =
          Characters.string(edited, edits.get(i + 2), edits.get(i + 3)).getBytes(encoding);
      result
          .replace(offsets.of(edits.get(i)), offsets.of(edits.get(i + 1)))
          .append(encoded, 0, encoded.length);
    }
    byte[] bytes = result.toByteArray();
    // An encoding with shift states can change its meaning around an edit.
    if (!Arrays.equals(Source.toUtf8(bytes, encoding), edited)) {
      throw new Refusal("cannot be edited safely in " + encoding + "; save it as UTF-8");
    }
    return bytes;
  }

  /** Maps ascending offsets in the text to the original, by decoding it once more. */
  private final class OriginalOffsets {
    private final CharsetDecoder decoder;
    private final ByteBuffer in = ByteBuffer.wrap(original);
    private final CharBuffer out = CharBuffer.allocate(4096);
    private int at;

    OriginalOffsets(Charset encoding) {
      decoder =
          encoding
              .newDecoder()
              .onMalformedInput(CodingErrorAction.REPLACE)
              .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    int of(int offset) {
      int chars = 0;
      for (; at < offset; at += Characters.sequenceLength(text[at])) {
        chars += Characters.sequenceLength(text[at]) == 4 ? 2 : 1;
      }
      while (chars > 0) {
        decoder.decode(in, out.clear().limit(Math.min(chars, out.capacity())), true);
        chars = out.position() == 0 ? 0 : chars - out.position();
      }
      return in.position();
    }
  }
}
