package io.github.arcless.geometry;

/** Arithmetic that the geometry types share. */
final class Doubles {
  private Doubles() {}

  /** The length of a vector. {@link Math#hypot} is slow, so it serves only where squares fail. */
  static double length(double x, double y) {
    double square = x * x + y * y;
    return square > 0x1p-900 && square < 0x1p900 ? Math.sqrt(square) : extremeLength(x, y);
  }

  private static double extremeLength(double x, double y) {
    return x == 0 && y == 0 ? 0 : Math.hypot(x, y);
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

  /** The larger singular value of the matrix with the columns (a, b) and (c, d). */
  static double largestStretch(double a, double b, double c, double d) {
    return (length(a + d, b - c) + length(a - d, b + c)) / 2;
  }
}
