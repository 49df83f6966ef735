package io.github.arcless.convert;

import io.github.arcless.text.Decimal;

/** Adds offsets to one exact coordinate, and rounds each sum once. */
final class OffsetRounder {
  private static final double EXACT = 1e15;
  private static final int EXACT_DECIMALS = 22;

  private final Decimal rounded = new Decimal();

  /** The rounded coordinate in decimal units, and how many of those make 1. */
  private double base;

  private double power;

  private double remainder;
  private int decimals;

  void place(Decimal coordinate, int newDecimals) {
    decimals = newDecimals;
    remainder = 0;
    if (coordinate.scale() > decimals) {
      rounded.setRounded(coordinate, decimals);
      rounded.setDifference(coordinate, rounded);
      remainder = rounded.doubleValue();
    }
    rounded.setRounded(coordinate, decimals);
    power = Decimal.power(decimals);
    base = decimals <= EXACT_DECIMALS ? rounded.inUnits(decimals) : EXACT;
  }

  Decimal plus(double offset, Decimal into) {
    into.setRounded(offset + remainder, decimals);
    into.setSum(rounded, into);
    return into;
  }

  /**
   * The double nearest to what {@link #plus} gives. Counts of decimal units below 2⁵³ are exact as
   * doubles, so few need a decimal.
   */
  double plusAsDouble(double offset) {
    double units = Math.rint((offset + remainder) * power);
    return Math.abs(units) + Math.abs(base) < EXACT
        ? (base + units + 0.0) / power
        : plus(offset, new Decimal()).doubleValue();
  }
}
