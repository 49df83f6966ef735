package io.github.arcless.css;

import io.github.arcless.text.Characters;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.xml.Excerpt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A style sheet, or the declarations of a {@code style} attribute.
 *
 * <p>Scanned by hand because edits need the offsets of strings, which CSS libraries do not give,
 * and because syntax newer than a library must not stop a conversion.
 */
public final class Css {
  /** Stands for the selectors of keyframes. No element has this class. */
  static final String KEYFRAME = ".-keyframe";

  /**
   * A block of declarations.
   *
   * @param selectors what stands before it; {@link #KEYFRAME} for any keyframe; "*" for an at-rule
   *     or an attribute
   * @param declarations values by property, both in lower case unless the value has a "#"
   */
  public record Rule(String selectors, Map<String, String> declarations) {}

  /**
   * The string of a {@code path()}.
   *
   * @param property the property that it is a value of, or nothing
   * @param data its content, with escapes read
   */
  public record PathString(String property, Excerpt data) {}

  private record Block(Rule rule, boolean keyframes) {}

  private final byte[] text;
  private final int limit;
  private final boolean attribute;
  private final List<Rule> rules = new ArrayList<>();
  private final List<PathString> paths = new ArrayList<>();
  private final List<Integer> embeddedSvg = new ArrayList<>();
  private final List<Integer> shapeArcs = new ArrayList<>();
  private final Deque<Block> blocks = new ArrayDeque<>();
  private boolean imports;

  /** The statement so far, without comments and strings. */
  private final TextBuffer statement = new TextBuffer(64);

  private @Nullable String property;
  private int parentheses;
  private boolean inShape;
  private int at;

  /** Scans a value. In an attribute, XML has turned line breaks into spaces. */
  public Css(Excerpt value, boolean attribute) {
    this.text = value.text();
    this.limit = value.to();
    this.attribute = attribute;
    this.at = value.from();
    open("*", false);
    while (at < limit) {
      token();
    }
    endDeclaration();
  }

  /** The blocks, in order; the first holds the declarations outside any braces. */
  public List<Rule> rules() {
    return rules;
  }

  /** The strings of {@code path()}, in order. */
  public List<PathString> paths() {
    return paths;
  }

  /** The offsets of {@code data:} URIs that hold SVG. */
  public List<Integer> embeddedSvg() {
    return embeddedSvg;
  }

  /** The offsets of arc commands in {@code shape()}. */
  public List<Integer> shapeArcs() {
    return shapeArcs;
  }

  /** Whether there is an {@code @import}. */
  public boolean imports() {
    return imports;
  }

  /** Whether a URI that starts at an offset embeds an SVG. */
  public static boolean embedsSvg(byte[] text, int from, int limit) {
    int start = Characters.skipSpaces(text, from, limit);
    String prefix = "data:image/svg";
    return limit - start >= prefix.length()
        && (text[start] | 0x20) == 'd'
        && Characters.string(text, start, start + prefix.length()).equalsIgnoreCase(prefix);
  }

  private void token() {
    byte c = text[at];
    if (Characters.startsWith(text, at, limit, "/*")) {
      skipComment();
    } else if (isQuote()) {
      string();
    } else if (isNamePart(c)) {
      name();
    } else if (parentheses == 0 && (c == ';' || c == '{' || c == '}')) {
      endStatement(text[at++]);
    } else {
      parentheses = Math.max(0, parentheses + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0));
      if (c == ':' && property == null) {
        property = statement.toString().strip().toLowerCase(Locale.ROOT);
      }
      statement.append(text, at, ++at);
    }
  }

  private void endStatement(byte delimiter) {
    if (delimiter == '{') {
      String prelude = statement.toString().strip();
      boolean atRule = prelude.startsWith("@");
      open(
          blocks.getFirst().keyframes() ? KEYFRAME : atRule ? "*" : prelude,
          atRule && prelude.toLowerCase(Locale.ROOT).contains("keyframes"));
    } else {
      endDeclaration();
    }
    if (delimiter == '}' && blocks.size() > 1) {
      blocks.pop();
    }
    statement.clear();
    property = null;
    inShape = false;
  }

  private void open(String selectors, boolean keyframes) {
    Rule rule = new Rule(selectors, new LinkedHashMap<>());
    rules.add(rule);
    blocks.push(new Block(rule, keyframes));
  }

  private void endDeclaration() {
    String whole = statement.toString().strip();
    imports |= whole.regionMatches(true, 0, "@import", 0, "@import".length());
    if (property != null) {
      String value = whole.substring(whole.indexOf(':') + 1).strip();
      blocks
          .getFirst()
          .rule()
          .declarations()
          .put(property, value.contains("#") ? value : value.toLowerCase(Locale.ROOT));
    }
  }

  private static boolean isNamePart(byte c) {
    return c < 0 || c == '-' || c == '_' || c == '\\' || Character.isLetterOrDigit(c);
  }

  private void name() {
    int start = at;
    while (at < limit && isNamePart(text[at])) {
      at = Math.min(limit, at + (text[at] == '\\' ? 2 : 1));
    }
    statement.append(text, start, at);
    String name = Characters.string(text, start, at).toLowerCase(Locale.ROOT);
    if (at == limit || text[at] != '(') {
      if (inShape && name.equals("arc")) {
        shapeArcs.add(start);
      }
    } else if (name.equals("url")) {
      url();
    } else if (name.equals("path")) {
      path();
    } else {
      inShape |= name.equals("shape");
    }
  }

  private void url() {
    int start = at;
    at = Characters.skipSpaces(text, at + 1, limit);
    if (isQuote()) {
      string();
    } else if (embedsSvg(text, at, limit)) {
      embeddedSvg.add(at);
    }
    while (at < limit && text[at] != ')') {
      at += text[at] == '\\' ? 2 : 1;
    }
    at = Math.min(limit, at + 1);
    statement.append(text, start, at);
  }

  /** A fill rule and a comma may stand before the string. */
  private void path() {
    statement.append('(');
    parentheses++;
    at++;
    while (at < limit && !isQuote()) {
      if (Characters.startsWith(text, at, limit, "/*")) {
        skipComment();
      } else if (text[at] == ',' || Characters.isSpace(text[at]) || Character.isLetter(text[at])) {
        at++;
      } else {
        return;
      }
    }
    if (at < limit) {
      int start = at + 1;
      int end = string();
      paths.add(new PathString(property == null ? "" : property, CssString.read(text, start, end)));
    }
  }

  private boolean isQuote() {
    return at < limit && (text[at] == '"' || text[at] == '\'');
  }

  /** Passes a string, and gives the end of its content. */
  private int string() {
    byte quote = text[at++];
    if (embedsSvg(text, at, limit)) {
      embeddedSvg.add(at);
    }
    while (at < limit
        && text[at] != quote
        && (attribute || (text[at] != '\n' && text[at] != '\r'))) {
      at = text[at] == '\\' ? CssString.escapeEnd(text, at, limit) : at + 1;
    }
    int end = at;
    at = Math.min(limit, at + 1);
    return end;
  }

  private void skipComment() {
    at = Math.min(limit, Characters.find(text, "*/", at + 2, limit) + 2);
  }
}
