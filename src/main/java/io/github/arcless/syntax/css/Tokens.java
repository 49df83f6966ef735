package io.github.arcless.syntax.css;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.Characters;
import io.github.arcless.text.IntList;
import java.net.URL;
import java.util.Arrays;
import java.util.Locale;

/**
 * CSS as the tokens of CSS Syntax 3, without its comments.
 *
 * <p>Written by hand because edits need the offsets of tokens, and because the parsers that were
 * measured drop nested rules and leave at-rules unread, where we must know what we passed over.
 */
public final class Tokens {
  /** The kinds of token. A number includes its unit; other punctuation is a delimiter. */
  public enum Kind {
    IDENT,
    FUNCTION,
    AT_KEYWORD,
    HASH,
    STRING,
    URL,
    BAD,
    NUMBER,
    SPACE,
    HTML_COMMENT,
    DELIMITER,
    END
  }

  private final Excerpt source;
  private final byte[] text;
  private final int limit;
  private Kind[] kinds = new Kind[16];
  private int size;
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  /** For a token that opens a block, the one that closes it; for any other, itself. */
  private final IntList closers = new IntList();

  private int at;

  /** Cuts a value into tokens. */
  public Tokens(Excerpt source) {
    this.source = source;
    this.text = source.text();
    this.limit = source.to();
    IntList open = new IntList();
    for (at = source.from(); at < limit; ) {
      if (text[at] == '/' && peek(1) == '*') {
        at = Math.min(limit, Characters.find(text, "*/", at + 2, limit) + 2);
        continue;
      }
      int index = size;
      byte first = text[at];
      starts.add(at);
      Kind kind = scan();
      kinds = size < kinds.length ? kinds : Arrays.copyOf(kinds, size + size / 2);
      kinds[size++] = kind;
      ends.add(at);
      closers.add(index);
      boolean delimiter = kind == Kind.DELIMITER;
      if (kind == Kind.FUNCTION || (delimiter && (first == '(' || first == '[' || first == '{'))) {
        open.add(index);
      } else if (delimiter && open.size() > 0 && first == closerOf(open.get(open.size() - 1))) {
        closers.set(open.pop(), index);
      }
    }
    while (open.size() > 0) {
      closers.set(open.pop(), size);
    }
  }

  /** The tokens of a string. */
  public static Tokens of(String css) {
    return new Tokens(Excerpt.of(css));
  }

  private char closerOf(int index) {
    if (is(index, '[')) {
      return ']';
    }
    return is(index, '{') ? '}' : ')';
  }

  private int peek(int ahead) {
    return at + ahead < limit ? text[at + ahead] & 0xff : -1;
  }

  private Kind scan() {
    int c = peek(0);
    if (Characters.isSpace(c)) {
      at = Characters.skipSpaces(text, at, limit);
      return Kind.SPACE;
    }
    if (c == '"' || c == '\'') {
      return scanString(c);
    }
    if ((c == '<' || c == '-')
        && Characters.startsWith(text, at, limit, c == '<' ? "<!--" : "-->")) {
      at += c == '<' ? 4 : 3;
      return Kind.HTML_COMMENT;
    }
    int digitsAt = c == '+' || c == '-' ? 1 : 0;
    if (isDigit(peek(digitsAt)) || (peek(digitsAt) == '.' && isDigit(peek(digitsAt + 1)))) {
      return scanNumber(digitsAt);
    }
    if (startsIdent(0)) {
      return scanIdent();
    }
    boolean named = c == '#' ? isNamePart(peek(1)) || isEscape(1) : c == '@' && startsIdent(1);
    at++;
    if (!named) {
      return Kind.DELIMITER;
    }
    skipName();
    return c == '#' ? Kind.HASH : Kind.AT_KEYWORD;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameStart(int c) {
    return c >= 0x80 || c == '_' || (c >= 0 && Character.isLetter(c));
  }

  private static boolean isNamePart(int c) {
    return isNameStart(c) || isDigit(c) || c == '-';
  }

  private boolean isEscape(int ahead) {
    return peek(ahead) == '\\' && !Escapes.isNewline(peek(ahead + 1));
  }

  private boolean startsIdent(int ahead) {
    int first = peek(ahead) == '-' ? ahead + 1 : ahead;
    return isNameStart(peek(first)) || isEscape(first) || (first > ahead && peek(first) == '-');
  }

  private void skipName() {
    while (isNamePart(peek(0)) || isEscape(0)) {
      step();
    }
  }

  private void step() {
    at = text[at] == '\\' ? Escapes.end(text, at, limit) : at + 1;
  }

  private void skipDigits(int after) {
    for (at += after; isDigit(peek(0)); ) {
      at++;
    }
  }

  private Kind scanNumber(int sign) {
    skipDigits(sign);
    if (peek(0) == '.' && isDigit(peek(1))) {
      skipDigits(1);
    }
    int exponent = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    if ((peek(0) | 0x20) == 'e' && isDigit(peek(exponent))) {
      skipDigits(exponent);
    }
    if (startsIdent(0)) {
      skipName();
    } else if (peek(0) == '%') {
      at++;
    }
    return Kind.NUMBER;
  }

  private Kind scanString(int quote) {
    for (at++; at < limit && peek(0) != quote; step()) {
      if (Escapes.isNewline(peek(0))) {
        return Kind.BAD;
      }
    }
    at = Math.min(limit, at + 1);
    return Kind.STRING;
  }

  private Kind scanIdent() {
    int start = at;
    skipName();
    if (peek(0) != '(') {
      return Kind.IDENT;
    }
    boolean url = Escapes.read(source, start, at++).toString().equalsIgnoreCase("url");
    int first = Characters.skipSpaces(text, at, limit) - at;
    if (!url || peek(first) == '"' || peek(first) == '\'') {
      return Kind.FUNCTION;
    }
    boolean bad = false;
    boolean spaced = false;
    for (at += first; at < limit && peek(0) != ')'; step()) {
      bad |= (spaced && !Characters.isSpace(peek(0))) || "\"'(".indexOf(peek(0)) >= 0;
      spaced |= Characters.isSpace(peek(0));
    }
    at = Math.min(limit, at + 1);
    return bad ? Kind.BAD : Kind.URL;
  }

  /** What was cut into tokens. */
  public Excerpt source() {
    return source;
  }

  /** How many tokens there are. */
  public int size() {
    return size;
  }

  /** A token's kind; past the last, {@link Kind#END}. */
  public Kind kind(int index) {
    return index < size ? kinds[index] : Kind.END;
  }

  /** Whether a token is this delimiter. */
  public boolean is(int index, char delimiter) {
    return kind(index) == Kind.DELIMITER && text[starts.get(index)] == delimiter;
  }

  /** Whether a token is of a kind, and has this lower-case name in any letter case. */
  public boolean is(int index, Kind kind, String name) {
    return kind(index) == kind && name(index).equalsIgnoreCase(name);
  }

  /** A token's offset in the source's text. */
  public int start(int index) {
    return index < size() ? starts.get(index) : limit;
  }

  /** The offset after it. */
  public int end(int index) {
    return index < size() ? ends.get(index) : limit;
  }

  /** The token that closes a block or a function; for any other token, itself. */
  public int closer(int index) {
    return index < size() ? closers.get(index) : index;
  }

  /** The first token from this one on that is no white space. */
  public int skipSpace(int index) {
    int next = index;
    while (kind(next) == Kind.SPACE) {
      next++;
    }
    return next;
  }

  /** The first token after this one, and after the block that it opens, that is no white space. */
  public int next(int index) {
    return Math.min(size(), skipSpace(closer(index) + 1));
  }

  /** The first of these delimiters in a range that is in no inner block, or the range's end. */
  public int find(String delimiters, int from, int to) {
    int index = from;
    while (index < to
        && !(kind(index) == Kind.DELIMITER && delimiters.indexOf(text[start(index)]) >= 0)) {
      index = closer(index) + 1;
    }
    return Math.min(index, to);
  }

  /** What a name, a string or a URL says, without its punctuation and with its escapes read. */
  public Excerpt content(int index) {
    int from = start(index);
    int to = end(index);
    switch (kind(index)) {
      case FUNCTION -> to--;
      case AT_KEYWORD, HASH -> from++;
      case STRING -> {
        to -= to - from > 1 && text[to - 1] == text[from] ? 1 : 0;
        from++;
      }
      case URL -> {
        from = Characters.skipSpaces(text, Characters.find(text, '(', from, to) + 1, to);
        to -= to > from && text[to - 1] == ')' ? 1 : 0;
        while (to > from && Characters.isSpace(text[to - 1])) {
          to--;
        }
      }
      default -> {}
    }
    return Escapes.read(source, from, to);
  }

  /** A token's content without its escapes, as a string. */
  public String name(int index) {
    return content(index).toString();
  }

  /** A token's content without its escapes, in lower case. */
  public String keyword(int index) {
    return name(index).toLowerCase(Locale.ROOT);
  }

  /** Whether a hash could be an identifier, as that of an id selector must. */
  boolean isId(int index) {
    int first = start(index) + (text[start(index) + 1] == '-' ? 2 : 1);
    return first < end(index) && !isDigit(text[first]);
  }

  /** The token that holds the address, if a {@code url()} starts here; or −1. */
  public int url(int index) {
    boolean quoted = is(index, Kind.FUNCTION, "url") && kind(skipSpace(index + 1)) == Kind.STRING;
    if (quoted) {
      return skipSpace(index + 1);
    }
    return kind(index) == Kind.URL ? index : -1;
  }

  /** A range as CSS, with single spaces for white space and comments, and no needless escapes. */
  public String text(int from, int to) {
    StringBuilder css = new StringBuilder();
    for (int index = from; index < Math.min(to, size()); index++) {
      if (kind(index) == Kind.SPACE) {
        continue;
      }
      if (css.length() > 0 && (kind(index - 1) == Kind.SPACE || end(index - 1) < start(index))) {
        css.append(' ');
      }
      String asWritten = Characters.string(text, start(index), end(index));
      boolean escapedName =
          (kind(index) == Kind.IDENT || kind(index) == Kind.FUNCTION)
              && asWritten.indexOf('\\') >= 0;
      boolean needsNoEscapes = escapedName && name(index).matches("-{0,2}[a-zA-Z][-\\w]*");
      String opener = kind(index) == Kind.FUNCTION ? "(" : "";
      css.append(needsNoEscapes ? name(index) + opener : asWritten);
    }
    return css.toString();
  }
}
