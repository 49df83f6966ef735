package io.github.arcless.convert.parse;

import io.github.arcless.text.Decimal;

/**
 * The x or y of the current point, which is exact.
 *
 * <p>Few segments need it as a decimal. So it is summed in {@linkplain Decimal#fixedPoint fixed
 * point} while those can hold it, and the decimal is made on demand.
 */
final class Coordinate {
  /** With fewer decimals, a coordinate of a drawing does not show the round-off of doubles. */
  private static final int ROUND_OFF_DECIMALS = 9;

  private final Decimal decimal = new Decimal();

  /** The value, or NaN while only {@link #decimal} has it. */
  private double fixedPoint;

  /** The most decimals of any number in the fixed-point sum. */
  private int scale;

  /** The largest relative step that went into a sum with very many decimals. */
  private double longStep;

  void moveTo(Decimal asWritten) {
    fixedPoint = asWritten.fixedPoint();
    scale = asWritten.scale();
    if (Double.isNaN(fixedPoint)) {
      decimal.set(asWritten);
    }
  }

  void moveTo(Coordinate other) {
    fixedPoint = other.fixedPoint;
    scale = other.scale;
    if (Double.isNaN(fixedPoint)) {
      decimal.set(other.decimal);
    }
  }

  void moveBy(Decimal step) {
    double sum = fixedPoint + step.fixedPoint();
    if (Math.abs(sum) < Decimal.LARGEST_FIXED_POINT) {
      fixedPoint = sum;
      scale = Math.max(scale, step.scale());
    } else {
      moveByDecimal(step);
    }
  }

  private void moveByDecimal(Decimal step) {
    decimal.setSum(decimal(), step);
    fixedPoint = Double.NaN;
    if (decimal.scale() >= ROUND_OFF_DECIMALS) {
      longStep = Math.max(longStep, Math.abs(step.doubleValue()));
    }
  }

  void plus(Decimal step, Decimal into) {
    double sum = fixedPoint + step.fixedPoint();
    if (Double.isNaN(sum)) {
      into.setSum(decimal(), step);
    } else {
      into.setFixedPoint(sum, Math.max(scale, step.scale()));
    }
  }

  double fixedPoint() {
    return fixedPoint;
  }

  Decimal decimal() {
    if (!Double.isNaN(fixedPoint)) {
      decimal.setFixedPoint(fixedPoint, scale);
    }
    return decimal;
  }

  double magnitude() {
    double size =
        Math.abs(
            Double.isNaN(fixedPoint)
                ? decimal.doubleValue()
                : fixedPoint / Decimal.FIXED_POINT_ONE);
    return size > longStep ? size : longStep;
  }
}
