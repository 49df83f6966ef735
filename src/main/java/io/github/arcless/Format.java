package io.github.arcless;

/** The kinds of document that hold path data. See {@link Arcless#withFormat}. */
public enum Format {
  /**
   * The content decides, with the file's suffix if that is known. CSS is known only by its suffix.
   */
  AUTO,
  /** SVG, or any XML with elements in SVG's namespace. */
  SVG,
  /** An XML resource of Android. One that holds no path data is unchanged. */
  ANDROID,
  /**
   * An HTML page, or a part or a template of one. A file with the suffix of a style sheet is still
   * read as that.
   */
  HTML,
  /** A style sheet, also of Sass or Less. */
  CSS
}
