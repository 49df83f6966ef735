package io.github.arcless.convert.parse;

import io.github.arcless.text.Decimal;

/**
 * The x or y of the current point, which is exact.
 *
 * <p>Few segments need it as a decimal. So it is summed in {@linkplain Decimal#ticks ticks} while
 * those can hold it, and the decimal is made on demand.
 */
final class Coordinate {
  /** With fewer decimals, a coordinate of a drawing does not show the round-off of doubles. */
  private static final int ROUND_OFF_DECIMALS = 9;

  private final Decimal decimal = new Decimal();

  /** The value, or NaN while only {@link #decimal} has it. */
  private double ticks;

  /** The most decimals of any number in the sum of ticks. */
  private int scale;

  /** The largest relative step that went into a sum with very many decimals. */
  private double longStep;

  void moveTo(Decimal typed) {
    ticks = typed.ticks();
    scale = typed.scale();
    if (Double.isNaN(ticks)) {
      decimal.set(typed);
    }
  }

  void moveTo(Coordinate other) {
    ticks = other.ticks;
    scale = other.scale;
    if (Double.isNaN(ticks)) {
      decimal.set(other.decimal);
    }
  }

  void moveBy(Decimal step) {
    double sum = ticks + step.ticks();
    if (Math.abs(sum) < Decimal.MOST_TICKS) {
      ticks = sum;
      scale = Math.max(scale, step.scale());
    } else {
      moveByDecimal(step);
    }
  }

  private void moveByDecimal(Decimal step) {
    decimal.setSum(decimal(), step);
    ticks = Double.NaN;
    if (decimal.scale() >= ROUND_OFF_DECIMALS) {
      longStep = Math.max(longStep, Math.abs(step.doubleValue()));
    }
  }

  void plus(Decimal step, Decimal into) {
    double sum = ticks + step.ticks();
    if (Double.isNaN(sum)) {
      into.setSum(decimal(), step);
    } else {
      into.setTicks(sum, Math.max(scale, step.scale()));
    }
  }

  double ticks() {
    return ticks;
  }

  Decimal decimal() {
    if (!Double.isNaN(ticks)) {
      decimal.setTicks(ticks, scale);
    }
    return decimal;
  }

  double magnitude() {
    double size = Math.abs(Double.isNaN(ticks) ? decimal.doubleValue() : ticks / Decimal.TICKS);
    return size > longStep ? size : longStep;
  }
}
