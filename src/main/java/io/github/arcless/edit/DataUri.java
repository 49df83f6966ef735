package io.github.arcless.edit;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.text.Characters;
import io.github.arcless.text.IntList;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * The content of a {@code data:} URI, and the way to edit it in the URI's own style.
 *
 * <p>Decoded by hand, because each byte must keep its place.
 */
final class DataUri {
  private static final int ASCII = 128;

  private final Excerpt address;
  private final byte[] text;
  private final boolean base64;
  private final TextBuffer unescaped = new TextBuffer(256);

  /** Where each unescaped byte was written in the address. */
  private final IntList starts = new IntList();

  /** For each ASCII character, how much more often it was written as itself than in some escape. */
  private final int[] bare = new int[ASCII];

  private boolean hasEscapes;
  private boolean lowerCase;

  /** Reads an address for which {@link #holdsSvg} is true. */
  DataUri(Excerpt address) {
    this.address = address;
    this.text = address.text();
    int comma = Characters.find(text, ',', address.from(), address.to());
    if (comma == address.to()) {
      throw new Refusal("it has no comma before its data");
    }
    this.base64 =
        Pattern.compile("(?i);\\s*+base64\\s*+$")
            .matcher(Characters.string(text, address.from(), comma))
            .find();
    int end = fragment(comma);
    for (int at = comma + 1; at < end; at += isEscape(at) ? 3 : 1) {
      // Browsers take tabs and line breaks out of any address.
      if (!Characters.isSpace(text[at]) || (text[at] == ' ' && !base64)) {
        unescape(at);
      }
    }
  }

  static boolean holdsSvg(Excerpt address) {
    int start = Characters.skipSpaces(address.text(), address.from(), address.to());
    return Characters.startsWithIgnoringCase(address.text(), start, address.to(), "data:image/svg");
  }

  /** Many tools leave the sign of a colour unescaped, so only one after the last tag counts. */
  private int fragment(int comma) {
    int end = address.to();
    for (int at = end - 1;
        at > comma
            && text[at] != '>'
            && !Characters.startsWithIgnoringCase(text, at, address.to(), "%3e");
        at--) {
      end = text[at] == '#' ? at : end;
    }
    return end;
  }

  private boolean isEscape(int at) {
    return text[at] == '%'
        && at + 2 < address.to()
        && HexFormat.isHexDigit(text[at + 1])
        && HexFormat.isHexDigit(text[at + 2]);
  }

  private void unescape(int at) {
    int value = text[at] & 0xff;
    boolean escape = isEscape(at);
    if (escape) {
      value = 16 * HexFormat.fromHexDigit(text[at + 1]) + HexFormat.fromHexDigit(text[at + 2]);
      hasEscapes = true;
      lowerCase |= text[at + 1] >= 'a' || text[at + 2] >= 'a';
    }
    if (base64 && Characters.isSpace(value)) {
      return;
    }
    if (value < ASCII) {
      // What the syntax around the address has escaped cannot be written as itself either.
      bare[value] +=
          escape || address.sourceOffset(at + 1) - address.sourceOffset(at) != 1 ? -1 : 1;
    }
    starts.add(at);
    unescaped.append((char) value);
  }

  /** The bytes that the URI stands for. */
  byte[] content() {
    try {
      return base64 ? Base64.getDecoder().decode(unescaped.toByteArray()) : unescaped.toByteArray();
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.WHOLE, "its base64 is damaged", e);
    }
  }

  /** Whether edits of the content can be made one by one. */
  boolean takesEdits() {
    return !base64;
  }

  /** Where an offset of the content was written in the input, as nearly as can be said. */
  int sourceOffset(int offset) {
    return address.sourceOffset(
        base64 || offset < 0 || offset >= starts.size() ? address.from() : starts.get(offset));
  }

  private int endOf(int index) {
    return starts.get(index) + (isEscape(starts.get(index)) ? 3 : 1);
  }

  /** Replaces a range of the unescaped bytes. */
  void replace(int from, int to, byte[] bytes, Splice output) {
    int start = from < starts.size() ? starts.get(from) : endOf(from - 1);
    escape(bytes, 0, bytes.length, output.replace(start, to > from ? endOf(to - 1) : start));
  }

  private void escape(byte[] bytes, int from, int to, TextBuffer out) {
    HexFormat hex = lowerCase ? HexFormat.of() : HexFormat.of().withUpperCase();
    for (int at = from; at < to; at++) {
      byte c = bytes[at];
      boolean unseenIsBare = c == '-' || c == '.' || (base64 && !hasEscapes);
      if (c > 0
          && (Character.isLetterOrDigit(c) || bare[c] > 0 || (bare[c] == 0 && unseenIsBare))) {
        out.append((char) c);
      } else {
        out.append('%').append(hex.toHexDigits(c));
      }
    }
  }

  /**
   * Replaces all of the content. Base64 keeps its padding or lack of it, and the length and ends of
   * its lines.
   */
  void replaceAll(byte[] content, byte[] input, Splice output) {
    int size = starts.size();
    if (!base64) {
      replace(0, size, content, output);
      return;
    }
    byte[] encoded =
        (size % 4 == 0 ? Base64.getEncoder() : Base64.getEncoder().withoutPadding())
            .encode(content);
    int width = 1;
    while (width < size && endOf(width - 1) == starts.get(width)) {
      width++;
    }
    TextBuffer out = output.replace(starts.get(0), endOf(size - 1));
    // A break that an entity holds has no bytes of its own to repeat.
    int line =
        width < size
                && isBreak(
                    input,
                    address.sourceOffset(endOf(width - 1)),
                    address.sourceOffset(starts.get(width)))
            ? width
            : encoded.length;
    for (int at = 0; at < encoded.length; at += line) {
      if (at > 0) {
        out.append(
            input, address.sourceOffset(endOf(width - 1)), address.sourceOffset(starts.get(width)));
      }
      escape(encoded, at, Math.min(encoded.length, at + line), out);
    }
  }

  private static boolean isBreak(byte[] input, int from, int to) {
    return from < to
        && to - from < ASCII
        && Characters.string(input, from, to).matches("(?:\\s|&#\\w+;|%\\w\\w)++");
  }
}
