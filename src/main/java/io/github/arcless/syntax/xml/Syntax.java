package io.github.arcless.syntax.xml;

import io.github.arcless.syntax.Excerpt;

/** How the text of a document is read: as XML or as HTML. */
public interface Syntax {
  /** An attribute's value, written in a range, with its references read. */
  Excerpt value(int from, int to);

  /**
   * An attribute's value, with its references read and its white space as the syntax hands it on.
   */
  Excerpt normalizedValue(int from, int to);

  /** The text that stands directly in an element. */
  Excerpt content(Element element);

  /** The text in a range between two tags. */
  default Excerpt between(int from, int to) {
    return value(from, to);
  }

  /** Whether names are the same in any letter case. */
  boolean ignoresCase();
}
