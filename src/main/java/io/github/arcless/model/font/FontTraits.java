package io.github.arcless.model.font;

/**
 * What tells the faces of a family apart.
 *
 * @param weight from 1 to 1000, where 400 is regular
 * @param width as a percentage of the usual one
 */
public record FontTraits(double weight, double width, boolean isItalic) {
  /** Those of plain text. */
  public static final FontTraits REGULAR = new FontTraits(400, 100, false);

  /**
   * How badly a face with other traits suits these, by CSS Fonts 4, section 5.2. Less is better.
   */
  public double distanceTo(FontTraits face) {
    return distanceInShape(face) + distanceToWeight(face.weight);
  }

  /**
   * The distance for a face that is no part of the document. Chromium leaves that choice to
   * fontconfig.
   */
  public double distanceToInstalled(FontTraits face) {
    return distanceInShape(face)
        + Math.abs(onFontconfigScale(weight) - onFontconfigScale(face.weight));
  }

  private static double onFontconfigScale(double weight) {
    double[] ofHundreds = {0, 0, 40, 50, 80, 100, 180, 200, 205, 210, 215, 215};
    double hundreds = Math.min(weight, 1000) / 100;
    int below = (int) hundreds;
    return ofHundreds[below] + (hundreds - below) * (ofHundreds[below + 1] - ofHundreds[below]);
  }

  private double distanceInShape(FontTraits face) {
    boolean isWrongSide = width <= 100 ? face.width > width : face.width < width;
    double ofWidth = Math.abs(face.width - width) + (isWrongSide ? 1000 : 0);
    return 1e9 * ofWidth + (face.isItalic == isItalic ? 0 : 1e4);
  }

  private double distanceToWeight(double other) {
    double distance = Math.abs(other - weight);
    if (weight < 400 || weight > 500) {
      return distance + ((other > weight) == (weight > 500) || other == weight ? 0 : 1000);
    }
    if (other > 500) {
      return distance + 2000;
    }
    return distance + (other < weight ? 1000 : 0);
  }
}
