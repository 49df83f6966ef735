package io.github.arcless.edit.android;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;
import java.util.Locale;

/** Reads a value as Android's resource compiler does, with the way back to its bytes. */
final class Strings {
  private static final int CODE_DIGITS = 4;

  private Strings() {}

  /**
   * The value with its escapes read, and without the white space around it.
   *
   * @param isText whether it is an element's text, whose quotes only keep white space, and do not
   *     read
   */
  static Excerpt read(Excerpt asWritten, boolean isText) {
    byte[] text = asWritten.text();
    int from =
        isText ? Characters.skipSpaces(text, asWritten.from(), asWritten.to()) : asWritten.from();
    int to = asWritten.to();
    while (isText && to > from && Characters.isSpace(text[to - 1])) {
      to--;
    }
    Excerpt.Builder value =
        new Excerpt.Builder(
            asWritten, character -> String.format(Locale.ROOT, "\\u%04x", character));
    int done = from;
    for (int at = from; at < to; at = Math.max(at + 1, done)) {
      if (text[at] == '"' && isText) {
        value.literal(done, at);
        done = at + 1;
      } else if (text[at] == '\\' && at + 1 < to && text[at + 1] > 0) {
        value.literal(done, at);
        String code = Characters.string(text, at + 2, Math.min(to, at + 2 + CODE_DIGITS));
        boolean isCode = text[at + 1] == 'u' && code.matches("\\p{XDigit}{4}");
        done = at + 2 + (isCode ? CODE_DIGITS : 0);
        char meaning = isCode ? (char) Integer.parseInt(code, 16) : unescaped(text[at + 1]);
        value.reference(at, done, String.valueOf(meaning));
      }
    }
    if (done == from) {
      return asWritten.slice(from, to);
    }
    value.literal(done, to);
    return value.build(to);
  }

  private static char unescaped(byte letter) {
    return switch (letter) {
      case 'n' -> '\n';
      case 't' -> '\t';
      default -> (char) letter;
    };
  }
}
