package io.github.arcless.text;

import java.util.function.IntPredicate;

/** Escapes text for XML. No library is used, since an edit must choose its quotes and its bytes. */
public final class XmlEscapes {
  private XmlEscapes() {}

  /** The text of an element in a UTF-8 document. */
  public static String content(String text) {
    return escape(text, c -> c == '&' || c == '<' || c == '>');
  }

  /** A value between double quotes in a UTF-8 document. */
  public static String value(String text) {
    return escape(text, c -> c == '&' || c == '<' || c == '>' || c == '"' || c < ' ');
  }

  /** A value between quotes of one kind, in ASCII, which every encoding has. */
  public static String asciiValue(String text, char quote) {
    return escape(text, c -> c == '&' || c == '<' || c == quote || c < ' ' || c > '~');
  }

  private static String escape(String text, IntPredicate isSpecial) {
    StringBuilder escaped = new StringBuilder();
    int plainFrom = 0;
    for (int at = 0; at < text.length(); at = Math.max(at + 1, plainFrom)) {
      if (isSpecial.test(text.charAt(at))) {
        int character = text.codePointAt(at);
        escaped.append(text, plainFrom, at).append(reference(character));
        plainFrom = at + Character.charCount(character);
      }
    }
    return plainFrom == 0 ? text : escaped.append(text, plainFrom, text.length()).toString();
  }

  private static String reference(int character) {
    return switch (character) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> "&#" + character + ";";
    };
  }
}
