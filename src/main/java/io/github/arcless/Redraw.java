package io.github.arcless;

/** How much of SVG a redrawn document may use; see {@link Arcless#withRedraw}. */
public enum Redraw {
  /** The document is not redrawn, but edited. */
  NONE,
  /**
   * Paths with their own fills and strokes, and the gradients, patterns, clips and masks that they
   * need.
   */
  PATHS,

  /**
   * Filled paths in their colours, none of which crosses itself. Strokes are outlined, patterns are
   * drawn out as their tiles, and clips and masks of black and white are applied.
   */
  FILLS,

  /**
   * One path without a paint, around all that is at least half opaque. Opaque white erases what is
   * under it, unless nothing else is painted. This is for fonts, vinyl, stencils and extrusion; a
   * laser or a plotter would follow both sides of each line.
   */
  SILHOUETTE,
  /**
   * For lasers and plotters: as {@link #FILLS}, but each stroke stays a stroke along its centre
   * line. Dashes become separate lines, clips and the edge of the page cut the lines, and an edge
   * that two lines share is written once. Layers stay, and a true size is given in mm.
   */
  LINES
}
