package io.github.arcless.model.html;

/** What a box holds, from the top down: a block, or the lines between two blocks. */
sealed interface Flow permits Block, InlineContent {
  /** The width with which no line has to break. */
  double widest();

  /** The width of what cannot be broken. */
  double narrowest();

  /**
   * Lays it out in the content of a box.
   *
   * @param height NaN if that follows from the content
   */
  Fragment layOut(double width, double height);
}
