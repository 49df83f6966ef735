package io.github.arcless.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Looks at the characters of UTF-8 text without decoding all of it. */
public final class Characters {
  private Characters() {}

  /** Whether this is white space in path data or CSS. */
  public static boolean isSpace(int c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f');
  }

  /** The first index from {@code from} on that holds no white space, or the limit. */
  public static int skipSpaces(byte[] text, int from, int limit) {
    int at = from;
    while (at < limit && isSpace(text[at])) {
      at++;
    }
    return at;
  }

  /** The first index of an ASCII character in a range, or the limit. */
  public static int find(byte[] text, char ascii, int from, int limit) {
    int at = from;

    while (at < limit && text[at] != ascii) {
      at++;
    }
    return at;
  }

  /** The first index of an ASCII character or of any control character in a range, or the limit. */
  public static int findOrControl(byte[] text, char ascii, int from, int limit) {
    int at = from;

    while (at < limit && text[at] != ascii && (text[at] & 0xff) >= ' ') {
      at++;
    }
    return at;
  }

  /** Whether no byte is above 127. */
  public static boolean isAscii(byte[] text) {
    for (byte unit : text) {
      if (unit < 0) {
        return false;
      }
    }
    return true;
  }

  /** The first index of an ASCII word in a range, or the limit. */
  public static int find(byte[] text, String ascii, int from, int limit) {
    int at = find(text, ascii.charAt(0), from, limit);
    while (at < limit && !startsWith(text, at, limit, ascii)) {
      at = find(text, ascii.charAt(0), at + 1, limit);
    }
    return at;
  }

  /** Whether a range starts with an ASCII word. */
  public static boolean startsWith(byte[] text, int from, int limit, String ascii) {
    if (limit - from < ascii.length()) {
      return false;
    }
    for (int i = 0; i < ascii.length(); i++) {
      if (text[from + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a range starts with a lower-case ASCII word, in any letter case. */
  public static boolean startsWithIgnoringCase(byte[] text, int from, int limit, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (from + i >= limit || Character.toLowerCase((char) text[from + i]) != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** A range as a string. */
  public static String string(byte[] text, int from, int to) {
    return new String(text, from, to - from, UTF_8);
  }

  /** Names the character at an index, for a message. */
  public static String describe(byte[] text, int at, int limit) {
    if (at >= limit) {
      return "the end of the data";
    }
    int c = codePoint(text, at, limit);
    boolean visible = (c >= ' ' && c <= '~') || Character.isLetterOrDigit(c);
    return visible ? "'" + Character.toString(c) + "'" : String.format(Locale.ROOT, "U+%04X", c);
  }

  /** The character at an index. */
  public static int codePoint(byte[] text, int at, int limit) {
    return string(text, at, Math.min(limit, at + 4)).codePointAt(0);
  }

  /** The number of bytes in the character that starts with this byte. */
  public static int sequenceLength(byte first) {
    return first >= 0 ? 1 : Integer.numberOfLeadingZeros(~first << 24);
  }

  /** The length of the UTF-8 byte-order mark at the start, or 0. */
  public static int markLength(byte[] text) {
    return text.length >= 3
            && text[0] == (byte) 0xef
            && text[1] == (byte) 0xbb
            && text[2] == (byte) 0xbf
        ? 3
        : 0;
  }

  /** The order of UTF-16 that bytes show by a mark or by a first ASCII character, if any. */
  public static @Nullable Charset utf16(byte[] bytes) {
    int first = bytes.length < 2 ? 0 : ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
    if (first == 0xfeff || (first > 0 && first < 0x80)) {
      return UTF_16BE;
    }
    return first == 0xfffe || (first > 0 && (first & 0x80ff) == 0) ? UTF_16LE : null;
  }

  /** Whether a text has an ASCII word in it. */
  public static boolean contains(byte[] text, String word) {
    return new String(text, ISO_8859_1).contains(word);
  }
}
