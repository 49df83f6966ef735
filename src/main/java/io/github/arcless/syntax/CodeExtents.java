package io.github.arcless.syntax;

import io.github.arcless.text.Characters;

/**
 * Finds where a bracket, a CSS rule or a declaration ends. It goes by the text alone, because that
 * may be Sass, Less or a script, and may still have XML's references in it.
 */
final class CodeExtents {
  /** The most bytes that a character reference is taken to have. */
  private static final int LONGEST_REFERENCE = 12;

  private final byte[] text;

  /** The end of a sheet in whose rest nothing ends, so that it is searched only once. */
  private int exhausted;

  CodeExtents(byte[] text) {
    this.text = text;
  }

  /** The offset after the bracket that closes one; its own offset if none does before a limit. */
  int bracketEnd(int start, int limit) {
    int open = text[start];
    int close = ")]}".charAt("([{".indexOf(open));
    int depth = 0;
    for (int at = start; at < limit; at = skip(at, limit)) {
      if (text[at] == open) {
        depth++;
      } else if (text[at] == close && --depth == 0) {
        return at + 1;
      }
    }
    return start;
  }

  /**
   * The end of the rule or the declaration that goes on at an offset in a style sheet: after its
   * block, or at its semicolon. It is that offset if there is neither, as in Sass's indented
   * syntax.
   */
  int statementEnd(int from, int sheetEnd) {
    for (int at = from; at < sheetEnd && sheetEnd != exhausted; ) {
      if (text[at] == ';' || text[at] == '}') {
        return at;
      }
      if ("([{".indexOf(text[at]) < 0) {
        at = skip(at, sheetEnd);
        continue;
      }
      int end = bracketEnd(at, sheetEnd);
      if (end == at) {
        break;
      }
      boolean isInterpolation = at > 0 && (text[at - 1] == '#' || text[at - 1] == '@');
      if (text[at] == '{' && !isInterpolation) {
        return end;
      }
      at = end;
    }
    exhausted = sheetEnd;
    return from;
  }

  /** The offset after the string, comment, escape, reference or single character at an offset. */
  private int skip(int at, int limit) {
    return switch (text[at]) {
      case '"', '\'' -> stringEnd(at, limit);
      case '\\' -> at + 2;
      case '&' -> referenceEnd(at, limit);
      case '/' -> commentEnd(at, limit);
      default -> at + 1;
    };
  }

  /** A quote that does not close on its line is an apostrophe. */
  private int stringEnd(int open, int limit) {
    for (int at = open + 1; at < limit && text[at] != '\n' && text[at] != '\r'; at++) {
      if (text[at] == text[open]) {
        return at + 1;
      }
      if (text[at] == '\\') {
        at += Characters.startsWith(text, at + 1, limit, "\r\n") ? 2 : 1;
      }
    }
    return open + 1;
  }

  private int referenceEnd(int at, int limit) {
    String next = Characters.string(text, at, Math.min(limit, at + LONGEST_REFERENCE));
    return next.matches("(?s)&#?\\w+;.*") ? at + next.indexOf(';') + 1 : at + 1;
  }

  /** Two slashes start a comment only after white space, since an address has them too. */
  private int commentEnd(int at, int limit) {
    if (Characters.startsWith(text, at, limit, "/*")
        && !Character.isLetterOrDigit(at == 0 ? ' ' : text[at - 1])) {
      return Characters.find(text, "*/", at + 2, limit) + 2;
    }
    boolean isToLineEnd =
        Characters.startsWith(text, at, limit, "//")
            && (at == 0 || Characters.isSpace(text[at - 1]));
    return isToLineEnd ? Characters.find(text, '\n', at, limit) : at + 1;
  }
}
