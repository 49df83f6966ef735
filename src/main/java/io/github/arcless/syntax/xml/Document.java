package io.github.arcless.syntax.xml;

import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.IgnoreComments;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed document.
 *
 * @param source its text
 * @param elements in order
 * @param insertions where entities bring in markup, which is not among the elements
 * @param styleSheetInstructions what each of its {@code xml-stylesheet} instructions says
 * @param hasDefaultsForNewElements whether its DTD may give attributes to the paths, groups and
 *     clips that edits make
 * @param prose in a page or a sheet, which may be a template, the offsets of comments and of text
 *     for people; null in XML
 */
public record Document(
    Source source,
    List<Element> elements,
    List<Insertion> insertions,
    List<String> styleSheetInstructions,
    boolean hasDefaultsForNewElements,
    @Nullable BitSet prose) {
  /** The most levels of nesting. */
  public static final int MAX_DEPTH = 4096;

  /**
   * A reference to an entity, between tags.
   *
   * @param offset where it was written
   * @param parent the element that it stands in
   * @param name the entity's name
   * @param markup what it expands to, or null if that lies outside the document
   */
  public record Insertion(int offset, Element parent, String name, @Nullable String markup) {}

  /**
   * Parses XML.
   *
   * @param whole whether to keep every element. Otherwise, so that a huge document fits in memory,
   *     one without a style sheet may lack some that have no attributes and no children.
   * @throws Refusal if it is not well-formed, or beyond a limit
   */
  public static Document parse(Source source, boolean whole) {
    return new DocumentReader(source, whole).read();
  }

  /**
   * The encoding of XML, by its byte-order mark or its declaration.
   *
   * @throws Refusal if that is unknown, or false
   */
  public static Charset charset(byte[] bytes) {
    return Parsers.charset(bytes);
  }

  /** The offsets that {@code arcless-ignore} comments cover. They are worked out at each call. */
  public BitSet ignored() {
    if (!IgnoreComments.mayBeIn(source.text())) {
      return new BitSet(0);
    }
    Map<Integer, Integer> ends = new HashMap<>();
    BitSet sheets = new BitSet(0);
    for (Element element : elements) {
      ends.merge(element.start(), element.end(), Math::max);
      if (element.localName().equals("style")) {
        Excerpt css = element.content();
        int from = css.sourceOffset(css.from());
        sheets.set(from, Math.max(from, css.sourceOffset(css.to())));
      }
    }
    return IgnoreComments.covered(
        source.text(), prose == null, start -> ends.getOrDefault(start, 0), sheets);
  }

  /** Whether any element is in SVG's namespace. */
  public boolean hasSvg() {
    for (Element element : elements) {
      if (element.isSvg()) {
        return true;
      }
    }
    return false;
  }
}
