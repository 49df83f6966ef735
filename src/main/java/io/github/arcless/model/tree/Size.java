package io.github.arcless.model.tree;

/**
 * The size of a viewport in user units. A side that the reader chooses is NaN.
 *
 * @param isInner whether it is another than the picture's own
 */
public record Size(double width, double height, boolean isInner) {
  /** CSS's size for a picture that gives none. */
  private static final Size DEFAULT = new Size(300, 150, false);

  static final Size OPEN = new Size(Double.NaN, Double.NaN, false);

  /** This size, with the default for a side that is not known. */
  public Size orDefault() {
    return new Size(
        Double.isNaN(width) ? DEFAULT.width : width,
        Double.isNaN(height) ? DEFAULT.height : height,
        isInner);
  }
}
