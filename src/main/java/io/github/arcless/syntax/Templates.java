package io.github.arcless.syntax;

import io.github.arcless.text.Characters;
import java.util.List;

/** Knows the marks that template languages share. Text with them is not yet what a browser gets. */
public final class Templates {
  private static final List<String> MARKS =
      List.of("{{", "{%", "${", "#{", "@{", "<%", "<?php", "<?=");

  /** An expression is sought no further, so that a mark which never closes costs little. */
  private static final int LONGEST = 256;

  private Templates() {}

  /** Whether a value has any such mark. */
  public static boolean isIn(Excerpt value) {
    String text = value.toString();
    return MARKS.stream().anyMatch(text::contains);
  }

  /**
   * Whether a value such as a name has template syntax, where even a lone brace or a sign for a
   * variable counts.
   */
  public static boolean isInName(Excerpt value) {
    return hasAny(value, "{<$@");
  }

  /** Whether path data has template syntax, where a program's quotes and escapes count too. */
  public static boolean isInPath(Excerpt data) {
    return hasAny(data, "{<$@[%'\"`\\");
  }

  private static boolean hasAny(Excerpt value, String marks) {
    for (int at = value.from(); at < value.to(); at++) {
      if (marks.indexOf(value.text()[at]) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where an expression ends that starts at an offset in path data; that offset if none does. It is
   * in brackets, or is a variable, a placeholder such as {@code %s}, or what joins two strings.
   */
  public static int expressionEnd(byte[] text, int at, int to) {
    int limit = Math.min(to, at + LONGEST);
    int next = at + 1 < to ? text[at + 1] : 0;
    int end =
        switch (text[at]) {
          case '{', '[' -> closer(text, at, limit);
          case '<' ->
              next == '%' || next == '?'
                  ? Math.min(limit, Characters.find(text, (char) next + ">", at + 2, limit) + 2)
                  : at;
          case '#' -> next == '{' ? closer(text, at + 1, limit) : at;
          case '$', '@' ->
              next == '{' || next == '('
                  ? closer(text, at + 1, limit)
                  : variableEnd(text, at, limit);
          case '%' -> placeholderEnd(text, at, limit);
          case '"', '\'' -> joinEnd(text, at, limit);
          default -> at;
        };
    return end == limit && limit < to ? at : end;
  }

  /** A bracket that never closes takes all that is left. */
  private static int closer(byte[] text, int from, int limit) {
    int end = TemplateTags.bracketEnd(text, from, limit);
    return end > from ? end : limit;
  }

  private static int variableEnd(byte[] text, int from, int limit) {
    int at = from + 1;
    while (at < limit
        && (Character.isLetterOrDigit(text[at]) || text[at] == '_' || text[at] == '.')) {
      at++;
    }
    return at == from + 1 ? from : at;
  }

  private static int placeholderEnd(byte[] text, int from, int limit) {
    int at = from + 1 < limit && text[from + 1] == '(' ? closer(text, from + 1, limit) : from + 1;
    at += at + 1 < limit && text[at] == '.' ? 2 : 0;
    return at < limit && "sdfg".indexOf(text[at]) >= 0 ? at + 1 : from;
  }

  /** From a closing quote, over {@code + x +} or the like, to after the next opening one. */
  private static int joinEnd(byte[] text, int from, int limit) {
    int operator = Characters.skipSpaces(text, from + 1, limit);
    int quote = Characters.find(text, (char) text[from], from + 1, limit);
    int last = quote - 1;
    while (last > from && Characters.isSpace(text[last])) {
      last--;
    }
    return quote < limit && "+~.".indexOf(text[operator]) >= 0 && text[last] == text[operator]
        ? quote + 1
        : from;
  }
}
