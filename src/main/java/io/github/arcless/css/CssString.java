package io.github.arcless.css;

import io.github.arcless.text.Characters;
import io.github.arcless.xml.Excerpt;
import java.util.HexFormat;

/** Reads the escapes of a CSS string. */
final class CssString {
  private static final int MAX_HEX_DIGITS = 6;

  private CssString() {}

  static Excerpt read(byte[] text, int from, int to) {
    int escape = Characters.find(text, '\\', from, to);
    if (escape == to) {
      return Excerpt.literal(text, from, to);
    }
    Excerpt.Builder value = new Excerpt.Builder(text);
    int literal = from;
    for (; escape < to; escape = Characters.find(text, '\\', literal, to)) {
      value.literal(literal, escape);
      literal = escapeEnd(text, escape, to);
      value.reference(escape, literal, meaning(Characters.string(text, escape + 1, literal)));
    }
    value.literal(literal, to);
    return value.build(to);
  }

  /** The offset after the escape that starts with a backslash. */
  static int escapeEnd(byte[] text, int backslash, int limit) {
    int at = backslash + 1;
    while (at < limit && at <= backslash + MAX_HEX_DIGITS && HexFormat.isHexDigit(text[at])) {
      at++;
    }
    if (at == limit || (at > backslash + 1 && !Characters.isSpace(text[at]))) {
      return at;
    }
    return at
        + (Characters.startsWith(text, at, limit, "\r\n")
            ? 2
            : Characters.sequenceLength(text[at]));
  }

  private static String meaning(String escaped) {
    if (escaped.isEmpty() || escaped.charAt(0) == '\n' || escaped.charAt(0) == '\r') {
      return "";
    }
    if (!HexFormat.isHexDigit(escaped.charAt(0))) {
      return escaped;
    }
    int code = HexFormat.fromHexDigits(escaped.strip());
    return Character.isValidCodePoint(code) ? Character.toString(code) : "\uFFFD";
  }
}
