package io.github.arcless.edit;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Templates;
import io.github.arcless.text.Characters;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.IntList;
import io.github.arcless.text.NumberScanner;
import java.util.Base64;
import java.util.List;

/**
 * Finds what reads as path data with an arc, in any text. It knows no language: an expression
 * stands for numbers, and the usual escapes of a space or a comma part them.
 */
public final class ArcSpotter {
  private static final int ARC_NUMBERS = 7;
  private static final List<String> SEPARATORS =
      List.of(
          "%20",
          "%2c", "%0a", "%0d", "%09", "\\n", "\\r", "\\t", "\\a ", "&#10;", "&#32;", "&#44;",
          "&#xa;", "&#x20;", "&#13;", "&#9;");
  private static final String BASE64 = ";base64,";

  /** How far the type of a data: URI may lie before its content. */
  private static final int LONGEST_TYPE = 64;

  /** Expressions in path data, and URIs in URIs, are searched so deep. */
  private static final int DEEPEST = 3;

  private final byte[] text;
  private final int from;
  private final int to;
  private final int depth;
  private final IntList found;
  private final NumberScanner scanner;
  private final Decimal number = new Decimal();
  private int at;

  // Of the last command: its numbers and expressions, how many were expressions, and whether its
  // flags were.
  private int count;
  private int expressions;
  private boolean hasFlags;

  private ArcSpotter(byte[] text, int from, int to, int depth, IntList found) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.depth = depth;
    this.found = found;
    this.scanner = new NumberScanner(text, to);
  }

  /** Adds the offset of the first arc of each piece of path data in a range. */
  static void find(byte[] text, int from, int to, IntList found) {
    new ArcSpotter(text, from, to, 0, found).run();
  }

  /** Whether any value seems to hold an arc. */
  public static boolean isIn(Excerpt value) {
    IntList found = new IntList();
    find(value.text(), value.from(), value.to(), found);
    return found.size() > 0;
  }

  /**
   * Whether templated path data has one. There the letter alone is enough, outside of expressions.
   */
  static boolean isInPath(Excerpt data) {
    byte[] text = data.text();
    for (int at = data.from();
        at < data.to();
        at = Math.max(at + 1, Templates.expressionEnd(text, at, data.to()))) {
      if ((text[at] | 0x20) == 'a' && isCommand(text, data.from(), at, data.to())) {
        return true;
      }
    }
    return isIn(data);
  }

  /** Whether a letter stands alone, but for a closepath beside it, and so is no part of a word. */
  private static boolean isCommand(byte[] text, int from, int at, int to) {
    return "mlhvcsqtaz".indexOf(text[at] | 0x20) >= 0
        && text[at] >= 'A'
        && (at == from
            || !isWordPart(text[at - 1])
            || (at - 2 >= from && text[at - 2] == '\\')
            || (at - 3 >= from && text[at - 3] == '%'))
        && (at + 1 == to || !isWordPart(text[at + 1]) || (text[at] | 0x20) == 'z');
  }

  private static boolean isWordPart(byte c) {
    return c < 0 || (Character.isLetter(c) && (c | 0x20) != 'z');
  }

  private void run() {
    for (at = from; at < to; ) {
      if (isCommand(text, from, at, to)) {
        readPath();
      } else if (text[at] == ';' && Characters.startsWithIgnoringCase(text, at, to, BASE64)) {
        readBase64();
      } else {
        at++;
      }
    }
  }

  /**
   * An arc counts if it has its seven numbers, with flags that are flags. With expressions, which
   * may stand for several, it counts after a moveto that opens a string.
   */
  private void readPath() {
    int before = at;
    while (before > from && Characters.isSpace(text[before - 1])) {
      before--;
    }
    boolean opens =
        (text[at] | 0x20) == 'm'
            && before > from
            && "\"'`".indexOf(text[before - 1]) >= 0
            && (before - 1 == from || !Character.isLetter(text[before - 2]));
    int arc = -1;
    do {
      int command = at++;
      boolean isArc = (text[command] | 0x20) == 'a';
      readNumbers(isArc);
      boolean isWhole = hasFlags && count >= ARC_NUMBERS && count - expressions >= 2;
      arc = arc < 0 && isArc && (isWhole || (opens && expressions > 0)) ? command : arc;
    } while (at < to && isCommand(text, at, at, to));
    if (arc >= 0) {
      found.add(arc);
    }
  }

  private void readNumbers(boolean isArc) {
    count = 0;
    expressions = 0;
    hasFlags = true;
    for (skipSeparators(); at < to; skipSeparators(), count++) {
      boolean isFlag = isArc && (count == 3 || count == 4);
      int end = Templates.expressionEnd(text, at, to);
      if (end > at) {
        expressions++;
        if (depth < DEEPEST) {
          new ArcSpotter(text, at, end, depth + 1, found).run();
        }
      } else if (isFlag && (text[at] == '0' || text[at] == '1')) {
        end = at + 1;
      } else {
        end = NumberScanner.startsNumber(text[at]) ? scanner.scan(at, number) : -1;
        if (end < 0) {
          return;
        }
        hasFlags &= !isFlag;
      }
      at = end;
    }
  }

  private void skipSeparators() {
    for (int length = 1; at < to && length > 0; at += length) {
      length = text[at] == ',' || text[at] == '_' || Characters.isSpace(text[at]) ? 1 : 0;
      for (int i = 0; length == 0 && "%\\&".indexOf(text[at]) >= 0 && i < SEPARATORS.size(); i++) {
        length =
            Characters.startsWithIgnoringCase(text, at, to, SEPARATORS.get(i))
                ? SEPARATORS.get(i).length()
                : 0;
      }
    }
  }

  private void readBase64() {
    int start = at;
    at += BASE64.length();
    int first = at;
    while (at < to
        && text[at] > 0
        && (Character.isLetterOrDigit(text[at]) || "+/\\".indexOf(text[at]) >= 0)) {
      at++;
    }
    if (depth < DEEPEST
        && Characters.find(text, "svg", Math.max(from, start - LONGEST_TYPE), start) < start) {
      String digits = Characters.string(text, first, at).replace("\\", "");
      byte[] content = Base64.getDecoder().decode(digits.substring(0, digits.length() / 4 * 4));
      IntList inner = new IntList();
      new ArcSpotter(content, 0, content.length, depth + 1, inner).run();
      if (inner.size() > 0) {
        found.add(start);
      }
    }
  }
}
