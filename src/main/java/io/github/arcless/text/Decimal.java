package io.github.arcless.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A mutable, exact decimal number.
 *
 * <p>Sums of original numbers must be exact to the digit, which doubles are not, and a {@link
 * BigDecimal} for each number would cost more than the rest of a conversion. So the value is a
 * {@code long} count of decimal units, and a {@code BigDecimal} only past 18 digits.
 */
public final class Decimal {
  /** The decimals that are kept. The smallest 32-bit float starts at the 45th. */
  public static final int MAX_SCALE = 64;

  /** The decimals of a {@linkplain #fixedPoint fixed-point} number. */
  public static final int FIXED_POINT_DECIMALS = 8;

  /** The fixed-point number for 1. One division by this gives the nearest double. */
  public static final double FIXED_POINT_ONE = 1e8;

  /** Below this size, a sum of four fixed-point numbers is exact. */
  public static final double LARGEST_FIXED_POINT = 0x1p51;

  static final int LONG_DIGITS = 18;
  private static final long LONG_LIMIT = 1_000_000_000_000_000_000L;
  private static final int EXACT_POWERS = 22;

  /** 10ⁿ, where it fits. */
  static final long[] POWER = new long[MAX_SCALE + 1];

  /** The least count that a shift by n digits would take past the limit. */
  private static final long[] SHIFT_LIMIT = new long[MAX_SCALE + 1];

  private static final double[] DOUBLE_POWER = new double[MAX_SCALE + 1];

  private static final double[] FIXED_POINT_UNITS = new double[MAX_SCALE + 1];

  static {
    for (int n = 0; n <= MAX_SCALE; n++) {
      if (n <= LONG_DIGITS) {
        POWER[n] = n == 0 ? 1 : POWER[n - 1] * 10;
      }
      SHIFT_LIMIT[n] = n <= LONG_DIGITS ? LONG_LIMIT / POWER[n] : 1;
      DOUBLE_POWER[n] = n == 0 ? 1 : DOUBLE_POWER[n - 1] * 10;
    }
    for (int n = 0; n <= MAX_SCALE; n++) {
      FIXED_POINT_UNITS[n] =
          n <= FIXED_POINT_DECIMALS ? DOUBLE_POWER[FIXED_POINT_DECIMALS - n] : Double.NaN;
    }
  }

  /** The limit itself for a big number, so that a check of the size also rules those out. */
  long units;

  int scale;
  @Nullable BigDecimal big;

  /** An array of zeros of a given length. */
  public static Decimal[] array(int length) {
    Decimal[] zeros = new Decimal[length];
    for (int i = 0; i < length; i++) {
      zeros[i] = new Decimal();
    }
    return zeros;
  }

  /** The value of one unit in the last of a given number of decimals. */
  public static double step(int decimals) {
    return 1 / DOUBLE_POWER[decimals];
  }

  /** The fewest decimals whose last unit is at most {@code step}. */
  public static int decimalsFor(double step) {
    // The binary exponent times log₁₀ 2 ≈ 1233/4096 is the answer, or one too many.
    int decimals = Math.max(0, Math.min(MAX_SCALE, ((-Math.getExponent(step) * 1233) >> 12) + 1));
    return decimals == 0 ? 0 : decimals - (int) Math.min(1, step * DOUBLE_POWER[decimals - 1]);
  }

  void set(long newUnits, int newScale) {
    units = newUnits;
    scale = newScale;
    if (big != null) {
      big = null;
    }
  }

  /** Copies a value. */
  public void set(Decimal other) {
    BigDecimal large = other.big;
    set(other.units, other.scale);
    if (large != null) {
      big = large;
    }
  }

  void set(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    plain = plain.setScale(Math.max(0, plain.scale()));
    if (plain.precision() <= LONG_DIGITS) {
      set(plain.unscaledValue().longValue(), plain.scale());
    } else {
      units = LONG_LIMIT;
      scale = plain.scale();
      big = plain;
    }
  }

  /** Becomes zero. */
  public void clear() {
    set(0, 0);
  }

  /** Becomes a + b. Either may be this number. */
  public void setSum(Decimal a, Decimal b) {
    combine(a, 1, b);
  }

  /** Becomes a − b. Either may be this number. */
  public void setDifference(Decimal a, Decimal b) {
    combine(a, -1, b);
  }

  private void combine(Decimal a, int sign, Decimal b) {
    int common = Math.max(a.scale, b.scale);
    int shiftA = common - a.scale;
    int shiftB = common - b.scale;
    long sum = a.units * POWER[shiftA] + sign * b.units * POWER[shiftB];
    if (Math.abs(a.units) < SHIFT_LIMIT[shiftA]
        && Math.abs(b.units) < SHIFT_LIMIT[shiftB]
        && Math.abs(sum) < LONG_LIMIT) {
      set(sum, common);
    } else {
      set(a.toBigDecimal().add(sign > 0 ? b.toBigDecimal() : b.toBigDecimal().negate()));
    }
  }

  /** Becomes the number with the given decimals that is nearest to a finite double. */
  public void setRounded(double value, int decimals) {
    double scaled = value * DOUBLE_POWER[decimals];
    if (Math.abs(scaled) < 1e15) {
      set((long) Math.rint(scaled), decimals);
    } else {
      set(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }
  }

  /** Becomes the number with the fewest decimals whose nearest double is a given one. */
  public void setShortest(double value) {
    for (int decimals = 4; decimals <= 20; decimals += 4) {
      double units = Math.rint(value * DOUBLE_POWER[decimals]);
      if (Math.abs(units) < 1e15 && units / DOUBLE_POWER[decimals] == value) {
        set((long) units, decimals);
        return;
      }
    }
    set(BigDecimal.valueOf(value));
  }

  /** Becomes another number, rounded to at most the given decimals; halves go away from zero. */
  public void setRounded(Decimal value, int decimals) {
    int dropped = value.scale - decimals;
    if (dropped <= 0) {
      set(value);
    } else if (value.big == null && dropped <= LONG_DIGITS) {
      long unit = POWER[dropped];
      set((value.units + Long.signum(value.units) * (unit / 2)) / unit, decimals);
    } else {
      set(value.toBigDecimal().setScale(decimals, RoundingMode.HALF_UP));
    }
  }

  /** Whether it is zero. */
  public boolean isZero() {
    return units == 0;
  }

  /** The decimals held, trailing zeros included. */
  public int scale() {
    return scale;
  }

  /** Whether rounding to a number of decimals would change the value. */
  public boolean hasDigitsPast(int decimals) {
    int dropped = scale - decimals;
    return dropped > 0
        && (big != null || (dropped > LONG_DIGITS ? units : units % POWER[dropped]) != 0);
  }

  /** Whether a renderer that reads this number as a 32-bit float gets infinity. */
  public boolean exceedsFloat() {
    return big != null && Float.isInfinite(big.floatValue());
  }

  /** The nearest double. */
  public double doubleValue() {
    // Both operands are exact there, so the one division rounds correctly.
    if (Math.abs(units) < 1L << 53 && scale <= EXACT_POWERS) {
      return units / DOUBLE_POWER[scale];
    }
    return toBigDecimal().doubleValue();
  }

  /** Its exact value. */
  public BigDecimal toBigDecimal() {
    return big != null ? big : BigDecimal.valueOf(units, scale);
  }

  /**
   * The value in units of the last of a given number of decimals, which are at least its own. It is
   * exact below 2⁵³.
   */
  public double inUnits(int decimals) {
    return big != null ? Double.POSITIVE_INFINITY : units * DOUBLE_POWER[decimals - scale];
  }

  /** Ten to the power of a number of decimals. It is exact up to 22. */
  public static double power(int decimals) {
    return DOUBLE_POWER[decimals];
  }

  /**
   * The value in hundred-millionths, or NaN unless it has at most 8 decimals and is within {@link
   * #LARGEST_FIXED_POINT}. Doubles sum such whole numbers exactly.
   */
  public double fixedPoint() {
    double fixedPoint = units * FIXED_POINT_UNITS[scale];
    return Math.abs(fixedPoint) < LARGEST_FIXED_POINT ? fixedPoint : Double.NaN;
  }

  /**
   * Becomes a {@linkplain #fixedPoint fixed-point} number, which the given decimals must be able to
   * hold.
   */
  public void setFixedPoint(double fixedPoint, int decimals) {
    set((long) (fixedPoint / FIXED_POINT_UNITS[decimals]), decimals);
  }
}
