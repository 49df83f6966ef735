package io.github.arcless.geometry;

/**
 * How far the cubic for one piece of the unit circle strays from it, and the inverse.
 *
 * <p>The cubic meets the circle at both ends and in the middle, and lies outside it elsewhere. The
 * bound, by Dokken, Dæhlen, Lyche and Mørken (1990), is reached at t = (3 ± √3) / 6. For an
 * ellipse, see {@link Ellipse#errorBound}.
 */
public final class ErrorBound {
  private static final double OF_HALF_TURN = onUnitCircle(Math.PI);

  private ErrorBound() {}

  /**
   * {@return the largest distance between a piece of the unit circle and its cubic}
   *
   * @param angle the piece's angle in radians, of either sign and less than a whole turn
   */
  public static double onUnitCircle(double angle) {
    if (!(Math.abs(angle) < 2 * Math.PI)) {
      throw new IllegalArgumentException("a piece must be less than a whole turn: " + angle);
    }
    return ofQuarterTangent(Math.tan(angle / 4));
  }

  /** The bound from t = tan(φ/4), in which ψ = 4/27 sin⁶(φ/4) / cos²(φ/4) is rational. */
  static double ofQuarterTangent(double t) {
    double square = t * t;
    double root = square * t / (1 + square);
    double psi = 4.0 / 27 * root * root;
    return psi / (Math.sqrt(1 + psi) + 1); // √(1 + ψ) − 1 without its cancellation
  }

  /**
   * {@return the largest piece of the unit circle within a distance, in radians, and at most π}
   *
   * @param tolerance the distance allowed, above 0; infinity allows any
   */
  public static double largestAngle(double tolerance) {
    if (Doubles.positive(tolerance, "tolerance") >= OF_HALF_TURN) {
      return Math.PI;
    }
    // Solves t³ = k (1 + t²) by Newton's method; the first guess is within a third of the root.
    double k = Math.sqrt(27.0 / 4 * tolerance * (2 + tolerance));
    double t = Math.cbrt(k);
    for (int step = 0; step < 6; step++) {
      t -= (t * t * (t - k) - k) / (t * (3 * t - 2 * k));
    }
    return 4 * Math.atan(t);
  }
}
