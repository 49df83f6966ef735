package io.github.arcless.model.value;

import java.util.function.DoubleUnaryOperator;

/**
 * A colour as light, with the primaries of sRGB. Outside of that gamut, a channel leaves 0 to 1.
 */
public record LinearRgb(double red, double green, double blue) {
  /** From linear Display P3. Both have the white point D65 and the same blue. */
  private static final double[][] FROM_P3 = {
    {1.2249402, -0.2249402, 0}, {-0.0420570, 1.0420570, 0}, {-0.0196376, -0.0786360, 1.0982736}
  };

  /** To the responses of the three cones in Oklab, by Björn Ottosson's definition; and back. */
  private static final double[][] TO_CONES = {
    {0.4122214708, 0.5363325363, 0.0514459929},
    {0.2119034982, 0.6806995451, 0.1073969566},
    {0.0883024619, 0.2817188376, 0.6299787005}
  };

  private static final double[][] FROM_CONES = {
    {4.0767416621, -3.3077115913, 0.2309699292},
    {-1.2684380046, 2.6097574011, -0.3413193965},
    {-0.0041960863, -0.7034186147, 1.7076147010}
  };

  /** The light of a colour. */
  public static LinearRgb of(Color color) {
    LinearRgb exact = color.unclipped();
    return exact != null
        ? exact
        : new LinearRgb(color.channel(0), color.channel(1), color.channel(2))
            .map(LinearRgb::decode);
  }

  /** The colour that {@code color()} gives for three channels in sRGB or Display P3. */
  static LinearRgb of(double[] channels, boolean isLinear, boolean isP3) {
    LinearRgb given = new LinearRgb(channels[0], channels[1], channels[2]);
    LinearRgb linear = isLinear ? given : given.map(LinearRgb::decode);
    return isP3 ? linear.times(FROM_P3) : linear;
  }

  /** The colour on an sRGB screen. As in browsers, a channel that it cannot show is clipped. */
  public Color clipped(double alpha) {
    LinearRgb encoded = encoded();
    double[] channels = {encoded.red, encoded.green, encoded.blue};
    return Color.of(i -> channels[i], alpha);
  }

  /** Its channels as sRGB writes them. */
  LinearRgb encoded() {
    return map(LinearRgb::encode);
  }

  /** The colour a share of the way to another, in linear light. */
  public LinearRgb toward(LinearRgb other, double share) {
    return new LinearRgb(
        red + share * (other.red - red),
        green + share * (other.green - green),
        blue + share * (other.blue - blue));
  }

  /**
   * The colour a share of the way to another, in Oklab. That space is a linear image of the cones'
   * cube roots, so blending those is the same.
   */
  public LinearRgb towardInOklab(LinearRgb other, double share) {
    LinearRgb roots =
        times(TO_CONES).map(Math::cbrt).toward(other.times(TO_CONES).map(Math::cbrt), share);
    return roots.map(root -> root * root * root).times(FROM_CONES);
  }

  private LinearRgb map(DoubleUnaryOperator function) {
    return new LinearRgb(
        function.applyAsDouble(red), function.applyAsDouble(green), function.applyAsDouble(blue));
  }

  private LinearRgb times(double[][] matrix) {
    return new LinearRgb(dot(matrix[0]), dot(matrix[1]), dot(matrix[2]));
  }

  private double dot(double[] row) {
    return row[0] * red + row[1] * green + row[2] * blue;
  }

  /** The transfer function of sRGB, which Display P3 shares. It is mirrored below 0. */
  private static double decode(double channel) {
    double size = Math.abs(channel);
    return Math.copySign(
        size <= 0.04045 ? size / 12.92 : Math.pow((size + 0.055) / 1.055, 2.4), channel);
  }

  private static double encode(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
  }
}
