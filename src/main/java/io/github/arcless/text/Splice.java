package io.github.arcless.text;

/** Takes edits of a text, in order and without overlap. What no edit covers is kept. */
public interface Splice {
  /**
   * Removes a range of the text.
   *
   * @return where to append its replacement; good until the next call
   */
  TextBuffer replace(int from, int to);

  /** Takes edits for a conversion that is only tried. */
  static Splice discarding() {
    TextBuffer scratch = new TextBuffer(0);
    return (from, to) -> {
      scratch.clear();
      return scratch;
    };
  }
}
