package io.github.arcless.syntax;

import io.github.arcless.text.Characters;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What the comments {@code arcless-ignore} cover: all that starts on the line after one. An element
 * is covered with its content, and a rule, a declaration or a statement up to its end.
 */
public final class IgnoreComments {
  private static final String WORD = "arcless-ignore";

  /** A comment that ends with its line has no closer. */
  private record Delimiters(String opener, String closer) {}

  /** XML's own, and those of a style sheet in it. */
  private static final List<Delimiters> IN_XML =
      List.of(
          new Delimiters("<!--", "-->"),
          new Delimiters("/*", "*/"),
          new Delimiters("/**", "*/"),
          new Delimiters("/*!", "*/"));

  /** Those, and the ones of template languages. */
  private static final List<Delimiters> IN_TEMPLATES =
      Stream.concat(
              IN_XML.stream(),
              Stream.of(
                  new Delimiters("{{!--", "--}}"),
                  new Delimiters("{{--", "--}}"),
                  new Delimiters("{{!", "}}"),
                  new Delimiters("{#-", "#}"),
                  new Delimiters("{#", "#}"),
                  new Delimiters("{*", "*}"),
                  new Delimiters("#*", "*#"),
                  new Delimiters("@*", "*@"),
                  new Delimiters("<%--", "--%>"),
                  new Delimiters("<%!--", "--%>"),
                  new Delimiters("<#--", "-->"),
                  new Delimiters("<%#", "%>")))
          .toList();

  private static final List<String> TO_LINE_END = List.of("//", "#", "comment %}", "comment -%}");

  /** How far a comment is followed, so that one which never closes costs little. */
  private static final int LONGEST_COMMENT = 2048;

  /** How far a tag, a bracket or a string is followed. */
  private static final int LONGEST = 1 << 16;

  private final byte[] text;
  private final boolean isXml;
  private final IntUnaryOperator elementEnd;
  private final BitSet sheets;
  private final CodeExtents code;
  private final BitSet covered = new BitSet(0);

  private IgnoreComments(byte[] text, boolean isXml, IntUnaryOperator elementEnd, BitSet sheets) {
    this.text = text;
    this.isXml = isXml;
    this.elementEnd = elementEnd;
    this.sheets = sheets;
    this.code = new CodeExtents(text);
  }

  /** Whether a text has the word at all. Nearly none has, and then nothing more need be done. */
  public static boolean mayBeIn(byte[] text) {
    return Characters.find(text, WORD, 0, text.length) < text.length;
  }

  /**
   * The offsets that are covered.
   *
   * @param elementEnd for the offset of a tag, where its element ends; or 0 if that is not known
   * @param sheets the offsets of style sheets
   */
  public static BitSet covered(
      byte[] text, boolean isXml, IntUnaryOperator elementEnd, BitSet sheets) {
    IgnoreComments comments = new IgnoreComments(text, isXml, elementEnd, sheets);
    comments.read();
    return comments.covered;
  }

  private void read() {
    int at = Characters.find(text, WORD, 0, text.length);
    while (at < text.length) {
      int next = at + WORD.length();
      int commentEnd = endsWord(next) ? commentEnd(at) : -1;
      if (commentEnd >= 0) {
        next = nextLine(commentEnd);
        if (!covered.get(next) || !covered.get(lineEnd(next))) {
          int end = endOfWhatStartsOn(next);
          covered.set(next, sheets.get(next) ? Math.max(end, endOfCss(next)) : end);
        }
      }
      at = Characters.find(text, WORD, next, text.length);
    }
  }

  private boolean endsWord(int at) {
    int after = at < text.length && text[at] == '-' ? at + 1 : at;
    return after == text.length || !Character.isLetterOrDigit(text[after]);
  }

  /** An offset on the last line of the comment that opens with the word; or −1 if none does. */
  private int commentEnd(int word) {
    int openerEnd = word;
    while (openerEnd > 0 && Characters.isSpace(text[openerEnd - 1])) {
      openerEnd--;
    }
    for (Delimiters kind : isXml ? IN_XML : IN_TEMPLATES) {
      if (endsWith(openerEnd, kind.opener())) {
        int limit = Math.min(text.length, word + LONGEST_COMMENT);
        int closer = Characters.find(text, kind.closer(), word, limit);
        return closer < limit ? closer : -1;
      }
    }
    for (String opener : isXml ? List.<String>of() : TO_LINE_END) {
      if (endsWith(openerEnd, opener) && !isInAddress(openerEnd - opener.length())) {
        return word;
      }
    }
    return -1;
  }

  /** The signs of a line comment also stand in {@code href="#a"} and {@code https://a}. */
  private boolean isInAddress(int opener) {
    int before = opener == 0 ? ' ' : text[opener - 1];
    return Character.isLetterOrDigit(before) || "\"'(:=".indexOf(before) >= 0;
  }

  private boolean endsWith(int end, String suffix) {
    return end >= suffix.length()
        && Characters.startsWith(text, end - suffix.length(), end, suffix);
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < text.length && text[at] != '\n' && text[at] != '\r') {
      at++;
    }
    return at;
  }

  private int nextLine(int from) {
    int end = lineEnd(from);
    return Math.min(
        text.length, end + (Characters.startsWith(text, end, text.length, "\r\n") ? 2 : 1));
  }

  /** Where the last rule or declaration ends that starts on a line of a style sheet. */
  private int endOfCss(int line) {
    int sheetEnd = sheets.nextClearBit(line);
    int lineEnd = Math.min(sheetEnd, lineEnd(line));
    int end = line;
    for (int at = nextStatement(line, lineEnd); at < lineEnd; at = nextStatement(end, lineEnd)) {
      end = code.statementEnd(at, sheetEnd);
      if (end == at) {
        return endOfIndented(line, sheetEnd);
      }
    }
    return end;
  }

  /** Passes over what stands between statements. A comment after the last one starts no other. */
  private int nextStatement(int from, int lineEnd) {
    int at = from;
    while (at < lineEnd && (Characters.isSpace(text[at]) || text[at] == ';' || text[at] == '}')) {
      at++;
    }
    boolean isComment =
        Characters.startsWith(text, at, lineEnd, "/*")
            || Characters.startsWith(text, at, lineEnd, "//");
    return isComment ? lineEnd : at;
  }

  /**
   * Without braces, a rule has the selectors that commas join, and the lines that are indented
   * further.
   */
  private int endOfIndented(int line, int sheetEnd) {
    int indent = Characters.skipSpaces(text, line, sheetEnd) - line;
    int end = lineEnd(line);
    for (int next = nextLine(end); next < sheetEnd; next = nextLine(next)) {
      int first = Characters.skipSpaces(text, next, lineEnd(next));
      if (first == lineEnd(next)) {
        continue;
      }
      if (first - next <= indent && text[end - 1] != ',') {
        break;
      }
      end = lineEnd(next);
    }
    return end;
  }

  private int endOfWhatStartsOn(int line) {
    int lineEnd = lineEnd(line);
    int at = line;
    while (at < lineEnd) {
      int end = endOfConstruct(at);
      at = Math.max(at + 1, end);
      if (at == lineEnd && isUnfinished(line, lineEnd)) {
        lineEnd = lineEnd(nextLine(lineEnd));
      }
      if (end < 0) {
        return lineEnd;
      }
    }
    return at;
  }

  /**
   * Where an element, a bracket or a string ends that starts at an offset. It is that offset if
   * none does, and −1 for a bracket that never closes.
   */
  private int endOfConstruct(int at) {
    int limit = Math.min(text.length, at + LONGEST);
    if (TemplateTags.opensAt(text, at)) {
      int tagEnd = isXml ? at : TemplateTags.end(text, at, limit);
      return Math.max(tagEnd < limit ? tagEnd : at, elementEnd.applyAsInt(at));
    }
    if ("([{".indexOf(text[at]) >= 0) {
      int end = code.bracketEnd(at, limit);
      return end > at ? end : -1;
    }
    boolean opensValue = at > 0 && text[at - 1] == '=' && (text[at] == '"' || text[at] == '\'');
    if (opensValue || text[at] == '`') {
      int close = Characters.find(text, (char) text[at], at + 1, limit);
      return close < limit ? close + 1 : at;
    }
    return at;
  }

  /** Formatters move a long value to the line after its colon, equals sign, arrow or plus. */
  private boolean isUnfinished(int line, int lineEnd) {
    int end = lineEnd;
    while (end > line && Characters.isSpace(text[end - 1])) {
      end--;
    }
    return end > line && (":=+".indexOf(text[end - 1]) >= 0 || endsWith(end, "=>"));
  }
}
