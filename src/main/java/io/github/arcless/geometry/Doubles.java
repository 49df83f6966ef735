package io.github.arcless.geometry;

/** Arithmetic that the geometry types share. */
final class Doubles {
  private static final int ATAN_STEPS = 16;
  private static final double[] ATAN = new double[ATAN_STEPS + 1];

  static {
    for (int i = 0; i <= ATAN_STEPS; i++) {
      ATAN[i] = Math.atan((double) i / ATAN_STEPS);
    }
  }

  private Doubles() {}

  /** The length of a vector. {@link Math#hypot} is slow, so it serves only where squares fail. */
  static double length(double x, double y) {
    double square = x * x + y * y;
    return isTame(square) ? Math.sqrt(square) : Math.hypot(x, y);
  }

  private static boolean isTame(double square) {
    return square > 0x1p-800 && square < 0x1p800;
  }

  static double finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
    return value;
  }

  static double positive(double value, String name) {
    if (!(value > 0)) {
      throw new IllegalArgumentException(name + " must be above 0, but is " + value);
    }
    return value;
  }

  /**
   * The rotation by degrees. Quarter turns come off before radians can round, so they are exact.
   */
  static Affine rotation(double degrees) {
    double turn = degrees % 360;
    int quarters = (int) Math.rint(turn / 90);
    double rest = Math.toRadians(turn - 90.0 * quarters);
    double cos = Math.cos(rest);
    double sin = Math.sin(rest);
    return switch (quarters & 3) {
      case 0 -> new Affine(cos, sin, -sin, cos, 0, 0);
      case 1 -> new Affine(-sin, cos, -cos, -sin, 0, 0);
      case 2 -> new Affine(-cos, -sin, sin, -cos, 0, 0);
      default -> new Affine(sin, -cos, cos, sin, 0, 0);
    };
  }

  /** The larger singular value of the matrix with the columns (a, b) and (c, d). */
  static double largestStretch(double a, double b, double c, double d) {
    double turning = (a + d) * (a + d) + (b - c) * (b - c);
    double mirroring = (a - d) * (a - d) + (b + c) * (b + c);
    if (isTame(turning + mirroring)) {
      return (Math.sqrt(turning) + Math.sqrt(mirroring)) / 2;
    }
    return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
  }

  /**
   * The arctangent of a number from 0 to 1. Written by hand because Java 17's inverse functions are
   * native calls, which took a tenth of a conversion's time.
   */
  static double atan(double t) {
    int nearest = (int) (t * ATAN_STEPS + 0.5);
    double step = nearest * (1.0 / ATAN_STEPS);
    double r = (t - step) / (1 + t * step); // at most 1/32, so the series' next term is under 1e-19
    double s = r * r;
    return ATAN[nearest]
        + (r - r * s * (1.0 / 3 - s * (1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9 - s * (1.0 / 11))))));
  }
}
