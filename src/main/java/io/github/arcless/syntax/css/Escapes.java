package io.github.arcless.syntax.css;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;
import java.util.HexFormat;

/** Reads the backslash escapes of CSS. */
final class Escapes implements Excerpt.Quoting {
  private static final int MAX_HEX_DIGITS = 6;

  private Escapes() {}

  static boolean isNewline(int c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  static Excerpt read(Excerpt source, int from, int to) {
    byte[] text = source.text();
    int escape = Characters.find(text, '\\', from, to);
    if (escape == to) {
      return source.slice(from, to);
    }
    Excerpt.Builder value = new Excerpt.Builder(source, new Escapes());
    int literal = from;
    for (; escape < to; escape = Characters.find(text, '\\', literal, to)) {
      value.literal(literal, escape);
      literal = end(text, escape, to);
      String meaning = meaning(Characters.string(text, escape + 1, literal));
      // A letter that an edit put after open hex digits would join them, so the two go together.
      if (HexFormat.isHexDigit(text[literal - 1])
          && literal < to
          && text[literal] > ' '
          && text[literal] != '\\') {
        meaning += (char) text[literal++];
      }
      value.reference(escape, literal, meaning);
    }
    value.literal(literal, to);
    return value.build(to);
  }

  /** The offset after the escape that starts with a backslash. */
  static int end(byte[] text, int backslash, int limit) {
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
    if (escaped.isEmpty() || isNewline(escaped.charAt(0))) {
      return "";
    }
    if (!HexFormat.isHexDigit(escaped.charAt(0))) {
      return escaped;
    }
    int code = HexFormat.fromHexDigits(escaped.strip());
    boolean valid =
        code > 0
            && Character.isValidCodePoint(code)
            && Character.getType(code) != Character.SURROGATE;
    return valid ? Character.toString(code) : "\uFFFD";
  }

  @Override
  public String quote(int character) {
    return "\\" + Integer.toHexString(character) + " ";
  }
}
