package io.github.arcless.syntax.html;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.syntax.xml.Syntax;
import io.github.arcless.text.Characters;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.parser.Parser;

/**
 * Reads the values of a page. The parser gives them too, but without the way back to their bytes.
 */
final class HtmlSyntax implements Syntax, Excerpt.Quoting {
  private final byte[] text;
  private final Map<String, String> meanings = new HashMap<>();
  private final Map<Element, Excerpt> sheets = new HashMap<>();

  HtmlSyntax(byte[] text) {
    this.text = text;
  }

  @Override
  public Excerpt value(int from, int to) {
    if (Characters.find(text, '&', from, to) == to) {
      return Excerpt.literal(text, from, to);
    }
    Excerpt.Builder value = builder();
    append(value, from, to, true);
    return value.build(to);
  }

  Excerpt.Builder builder() {
    return new Excerpt.Builder(Excerpt.literal(text, 0, text.length), this);
  }

  /** Adds a range in which references are read. */
  void append(Excerpt.Builder value, int from, int to, boolean inAttribute) {
    int done = from;
    for (int at = Characters.find(text, '&', from, to);
        at < to;
        at = Characters.find(text, '&', at + 1, to)) {
      int end = referenceEnd(at, to);
      String asWritten = Characters.string(text, at, end);
      // In an attribute, &amp=1 is part of an address.
      boolean query =
          inAttribute
              && end < to
              && text[end] == '='
              && text[end - 1] != ';'
              && text[at + 1] != '#';
      String meaning =
          query
              ? asWritten
              : meanings.computeIfAbsent(
                  inAttribute + asWritten, key -> Parser.unescapeEntities(asWritten, inAttribute));
      if (!meaning.equals(asWritten)) {
        value.literal(done, at);
        value.reference(at, end, meaning);
        done = end;
      }
    }
    value.literal(done, to);
  }

  private int referenceEnd(int start, int to) {
    int end = start + (start + 1 < to && text[start + 1] == '#' ? 2 : 1);
    while (end < to && text[end] > 0 && Character.isLetterOrDigit(text[end])) {
      end++;
    }
    return end < to && text[end] == ';' ? end + 1 : end;
  }

  @Override
  public Excerpt normalizedValue(int from, int to) {
    return value(from, to);
  }

  void setContent(Element sheet, Excerpt content) {
    sheets.put(sheet, content);
  }

  /** Only style sheets and scripts have any that counts. */
  @Override
  public Excerpt content(Element element) {
    return sheets.getOrDefault(element, Excerpt.literal(text, element.tagEnd(), element.tagEnd()));
  }

  @Override
  public boolean ignoresCase() {
    return true;
  }

  @Override
  public String quote(int character) {
    return "&#" + character + ";";
  }
}
