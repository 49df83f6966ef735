package io.github.arcless.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.text.Characters;
import io.github.arcless.text.IntList;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value as it reads, with its references resolved, and the way back to where it was written.
 *
 * <p>It is made of pieces. A literal piece reads as it was written; a reference reads as something
 * else; what lies between pieces, such as a CDATA bracket, does not read at all and is never
 * edited. Values nest: a CSS string may be written in an attribute, which is written in the
 * document.
 */
public final class Excerpt {
  /** Spells a character so that it may stand where a reference stood. */
  public interface Quoting {
    /** How a character is written there. */
    String quote(int character);
  }

  private static final int STRIDE = 4;

  private final byte[] text;
  private final int from;
  private final int to;

  /** For each piece: its start here, its original start and end, and 1 if it is a reference. */
  private final @Nullable IntList pieces;

  /** The value in whose text this one was written, or null if that is the input's own. */
  private final @Nullable Excerpt outer;

  private final @Nullable Quoting quoting;

  private Excerpt(
      byte[] text,
      int from,
      int to,
      @Nullable IntList pieces,
      @Nullable Excerpt outer,
      @Nullable Quoting quoting) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.pieces = pieces;
    this.outer = outer;
    this.quoting = quoting;
  }

  /** A range that reads as it was written. */
  public static Excerpt literal(byte[] text, int from, int to) {
    return new Excerpt(text, from, to, null, null, null);
  }

  /** A part of this value, by offsets in {@link #text}. */
  public Excerpt slice(int start, int end) {
    return new Excerpt(text, start, end, null, nested(), null);
  }

  /** A copy of its bytes alone. */
  public byte[] toByteArray() {
    return Arrays.copyOfRange(text, from, to);
  }

  private @Nullable Excerpt nested() {
    return pieces == null ? outer : this;
  }

  @Nullable Excerpt outer() {
    return outer;
  }

  boolean isLiteral() {
    return pieces == null;
  }

  /** A whole string. */
  public static Excerpt of(String value) {
    byte[] text = value.getBytes(UTF_8);
    return literal(text, 0, text.length);
  }

  /** The UTF-8 text that holds the value. It must not be changed. */
  public byte[] text() {
    return text;
  }

  /** Where the value starts in {@link #text}. */
  public int from() {
    return from;
  }

  /** Where it ends. */
  public int to() {
    return to;
  }

  /** The input's offset for one in {@link #text}; inside a reference, that reference's start. */
  public int sourceOffset(int offset) {
    return outer == null ? offsetAsWritten(offset) : outer.sourceOffset(offsetAsWritten(offset));
  }

  /** The offset in the value where this one was written, for one in {@link #text}. */
  public int offsetAsWritten(int offset) {
    if (pieces == null) {
      return offset;
    }
    int low = 0;
    int high = pieces.size() / STRIDE - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(STRIDE * middle) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int piece = STRIDE * low;
    if (offset >= to) {
      return pieces.get(piece + 2);
    }
    return pieces.get(piece + 1) + (pieces.get(piece + 3) == 1 ? 0 : offset - pieces.get(piece));
  }

  /** Passes edits of this value on to the text in which it was written. */
  Editor edit(Splice asWritten) {
    return new Editor(asWritten);
  }

  @Override
  public String toString() {
    return Characters.string(text, from, to);
  }

  /** Collects the pieces of a value, in order. */
  public static final class Builder {
    private final Excerpt asWritten;
    private final Quoting quoting;
    private final TextBuffer value = new TextBuffer(64);
    private final IntList pieces = new IntList();

    /** Starts a value that was written in another. */
    public Builder(Excerpt asWritten, Quoting quoting) {
      this.asWritten = asWritten;
      this.quoting = quoting;
    }

    /** Adds a range that reads as written. */
    public void literal(int from, int to) {
      if (from < to) {
        pieces.add(value.length()).add(from).add(to).add(0);
        value.append(asWritten.text, from, to);
      }
    }

    /** Adds a range that stands for other text. */
    public void reference(int from, int to, String meaning) {
      if (!meaning.isEmpty()) {
        pieces.add(value.length()).add(from).add(to).add(1);
        value.append(meaning);
      }
    }

    /** The value, which ends at an original offset. */
    public Excerpt build(int end) {
      return pieces.size() == 0
          ? asWritten.slice(end, end)
          : new Excerpt(
              value.toByteArray(), 0, value.length(), pieces, asWritten.nested(), quoting);
    }
  }

  /** Edits the value. A reference that an edit cuts into is written out; all others stay. */
  final class Editor implements Splice {
    private final Splice asWritten;
    private int piece;
    private int done;
    private int removeTo;

    /** Where the reference that is being written out goes. */
    private @Nullable TextBuffer open;

    private Editor(Splice asWritten) {
      this.asWritten = asWritten;
    }

    @Override
    public TextBuffer replace(int start, int end) {
      if (pieces == null) {
        return asWritten.replace(start, end);
      }
      finishRemoval(pieces);
      removeTo = end;
      return cut(pieces, start, end);
    }

    /** Completes the last edit. */
    void finish() {
      if (pieces != null) {
        finishRemoval(pieces);
        closeReference(pieces);
      }
    }

    /** The replacement goes where an edit starts, so its later pieces are removed afterwards. */
    private void finishRemoval(IntList list) {
      while (done < removeTo) {
        cut(list, done, removeTo);
      }
    }

    /** Removes as much of a range as lies in the piece where it starts. */
    private TextBuffer cut(IntList list, int start, int end) {
      while (piece + STRIDE < list.size() && pieceEnd(list) <= start) {
        closeReference(list);
        piece += STRIDE;
      }
      int stop = Math.min(end, pieceEnd(list));
      TextBuffer out = open;
      if (list.get(piece + 3) == 0) {
        int shift = list.get(piece + 1) - list.get(piece);
        out = asWritten.replace(start + shift, stop + shift);
      } else if (out != null) {
        writeOut(out, done, start);
      } else if (stop == list.get(piece)) {
        out = asWritten.replace(list.get(piece + 1), list.get(piece + 1));
      } else {
        out = asWritten.replace(list.get(piece + 1), list.get(piece + 2));
        writeOut(out, list.get(piece), start);
        open = out;
      }
      done = stop;
      return out;
    }

    private int pieceEnd(IntList list) {
      return piece + STRIDE < list.size() ? list.get(piece + STRIDE) : to;
    }

    private void closeReference(IntList list) {
      if (open != null) {
        writeOut(open, done, pieceEnd(list));
        open = null;
      }
    }

    private void writeOut(TextBuffer out, int start, int end) {
      for (int at = start; at < end; at += Characters.sequenceLength(text[at])) {
        out.append(Objects.requireNonNull(quoting).quote(Characters.codePoint(text, at, end)));
      }
    }
  }
}
