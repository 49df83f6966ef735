package io.github.arcless.syntax;

import io.github.arcless.text.Characters;

/**
 * Finds where tags end in a text that is not yet HTML. An HTML parser cannot tell, because it takes
 * the quotes and the {@code >} of a template's expressions for markup. No library knows all
 * template languages, so this relies on what they share: their expressions stand in brackets.
 */
public final class TemplateTags {
  /** How far a bracket is followed, and after how many that never close the rest count as text. */
  private static final int LONGEST_EXPRESSION = 4096;

  private static final int MOST_UNCLOSED = 4;

  private TemplateTags() {}

  /** Whether a start tag opens at an offset. */
  public static boolean opensAt(byte[] text, int at) {
    return text[at] == '<' && at + 1 < text.length && Character.isLetter(text[at + 1]);
  }

  /** The offset after the tag that opens at an offset; or the limit, if it is still open there. */
  public static int end(byte[] text, int start, int limit) {
    int quote = 0;
    int innerTags = 0;
    int unclosed = 0;
    int next;
    for (int at = start + 1; at < limit; at = next) {
      int c = text[at];
      next = at + 1;
      if (unclosed < MOST_UNCLOSED && opensExpression(text, at)) {
        next = Math.max(next, expressionEnd(text, at));
        unclosed += next == at + 1 ? 1 : 0;
      } else if (opensInnerTag(text, at)) {
        innerTags++;
      } else if (c == '>' && innerTags > 0) {
        innerTags--;
      } else if (c == '>' && quote == 0 && !isArrow(text, at)) {
        return at + 1;
      } else if (innerTags == 0) {
        quote = quoteAfter(text, at, quote);
      }
    }
    return limit;
  }

  /** JSP and FreeMarker put tags of their own into a tag. */
  private static boolean opensInnerTag(byte[] text, int at) {
    if (text[at] != '<' || at + 1 == text.length) {
      return false;
    }
    return opensAt(text, at) || "/#@".indexOf(text[at + 1]) >= 0;
  }

  /** PHP's arrows can stand between the parts of a tag that it joins from strings. */
  private static boolean isArrow(byte[] text, int at) {
    return text[at - 1] == '-' || text[at - 1] == '=';
  }

  /** The quote that is open after an offset, or 0. Only the quote of a value counts. */
  private static int quoteAfter(byte[] text, int at, int open) {
    int c = text[at];
    if (open != 0) {
      return c == open ? 0 : open;
    }
    boolean followsEquals = text[at - 1] == '=' || (text[at - 1] == '\\' && text[at - 2] == '=');
    return followsEquals && (c == '"' || c == '\'') ? c : 0;
  }

  private static boolean opensExpression(byte[] text, int at) {
    return text[at] == '{'
        || text[at] == '('
        || Characters.startsWith(text, at, text.length, "<?")
        || Characters.startsWith(text, at, text.length, "<%");
  }

  /** The offset after the expression that opens at an offset; that offset if it does not close. */
  private static int expressionEnd(byte[] text, int at) {
    int limit = Math.min(text.length, at + LONGEST_EXPRESSION);
    if (text[at] != '<') {
      return bracketEnd(text, at, limit);
    }
    int close = Characters.find(text, (char) text[at + 1] + ">", at + 2, limit);
    return close < limit ? close + 2 : at;
  }

  /** The offset after the bracket that closes one; its own offset if none does before a limit. */
  static int bracketEnd(byte[] text, int start, int limit) {
    int open = text[start];
    int close = ")]}".charAt("([{".indexOf(open));
    int depth = 0;
    for (int at = start; at < limit; at++) {
      if (text[at] == open) {
        depth++;
      } else if (text[at] == close && --depth == 0) {
        return at + 1;
      }
    }
    return start;
  }
}
