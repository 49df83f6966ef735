package io.github.arcless;

/** The words that a document is redrawn in; see {@link Arcless#withRedraw}. */
public enum Redraw {
  /** The document is not redrawn, but edited. */
  NONE,
  /**
   * Paths with their own fills and strokes, and the gradients, patterns, clips and masks that they
   * need.
   */
  PATHS
}
