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

  /** The number with the given decimals that is nearest to a value, as far as doubles can tell. */
  public static double round(double value, int decimals) {
    double power = Decimal.power(decimals);
    double scaled = value * power;
    // Adding 0 turns −0 into 0.
    return Math.abs(scaled) < 1e15 ? Math.rint(scaled) / power + 0.0 : value;
  }
}
