package io.github.arcless.text;

/** How far a point moves when both of its coordinates are rounded. */
public final class PointRounding {
  /** How far rounding moves a point, in units of the last decimal: √2 / 2, rounded up. */
  private static final double ROUNDING_REACH = 0.7072;

  private PointRounding() {}

  /** The fewest decimals whose rounding moves a point by no more than a distance. */
  public static int decimalsWithin(double distance) {
    return Decimal.decimalsFor(distance * (1 / ROUNDING_REACH));
  }

  /** How far rounding to a number of decimals can move a curve. */
  public static double roundingError(int decimals) {
    return ROUNDING_REACH * Decimal.step(decimals);
  }
}
