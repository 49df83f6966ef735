package io.github.arcless.convert;

import io.github.arcless.text.Decimal;

/** Adds offsets to one exact coordinate, and rounds each sum once. */
final class OffsetRounder {
  private final Decimal rounded = new Decimal();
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
  }

  Decimal plus(double offset, Decimal into) {
    into.setRounded(offset + remainder, decimals);
    into.setSum(rounded, into);
    return into;
  }
}
