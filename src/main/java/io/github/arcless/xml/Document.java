package io.github.arcless.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed document that has SVG in it.
 *
 * @param source its text
 * @param elements in order; without those that have no attributes, children or meaning
 * @param insertions where entities bring in markup, which is not among the elements
 * @param linksStyleSheet whether it has an {@code xml-stylesheet} instruction
 */
public record Document(
    Source source, List<Element> elements, List<Insertion> insertions, boolean linksStyleSheet) {
  /**
   * A reference to an entity, between tags.
   *
   * @param offset where it was typed
   * @param name the entity's name
   * @param markup what it expands to, or null if that lies outside the document
   */
  public record Insertion(int offset, String name, @Nullable String markup) {}

  /**
   * Parses a document.
   *
   * @throws Refusal if it is not well-formed, not SVG, or beyond a limit
   */
  public static Document parse(Source source) {
    return new DocumentReader(source).read();
  }
}
