package io.github.arcless.edit;

import io.github.arcless.syntax.Excerpt;

/** A place in a document's text at which something may be edited. */
sealed interface Site {
  /** The offset by which sites are put in order. */
  int offset();

  /** Path data that the parser found. */
  record Parsed(PathPlace place) implements Site {
    @Override
    public int offset() {
      return place.offset(0);
    }
  }

  /**
   * A {@code d} attribute that was found by its text. It comes at its end, so that any {@link
   * Parsed} site for it is first.
   */
  record Literal(Excerpt data) implements Site {
    @Override
    public int offset() {
      return data.to();
    }
  }

  /** A {@code data:} URI that holds SVG. */
  record Address(Excerpt uri) implements Site {
    @Override
    public int offset() {
      return uri.sourceOffset(uri.from());
    }
  }

  /** A part of a shape's tags, with the text that replaces it. */
  record Markup(int offset, int end, String text) implements Site {}
}
