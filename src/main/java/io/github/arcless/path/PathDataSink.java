package io.github.arcless.path;

import io.github.arcless.geometry.PathSink;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;

/**
 * Writes what it receives as absolute {@code M}, {@code L}, {@code Q}, {@code C} and {@code Z}.
 * Numbers have no exponent, and are the same in every locale. It is not safe to share between
 * threads.
 */
public final class PathDataSink implements PathSink {
  private static final int ALL_DECIMALS = Integer.MAX_VALUE;

  private final StringBuilder data = new StringBuilder();
  private final int decimals;

  /** Makes a sink whose numbers read back as the same doubles. */
  public PathDataSink() {
    this(ALL_DECIMALS);
  }

  /**
   * Makes a sink that rounds.
   *
   * @param decimals the most decimals in a number, 0 or more; trailing zeros are not written
   * @throws IllegalArgumentException if the number is negative
   */
  public PathDataSink(int decimals) {
    if (decimals < 0) {
      throw new IllegalArgumentException("decimals must be 0 or more, but is " + decimals);
    }
    this.decimals = decimals;
  }

  @Override
  public void moveTo(double x, double y) {
    write("M", x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    write("L", x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    write("Q", x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    write("C", x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    write("Z");
  }

  private void write(String command, double... numbers) {
    StringJoiner segment = new StringJoiner(" ", command, "");
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException("path data cannot hold " + number);
      }
      BigDecimal exact = BigDecimal.valueOf(number);
      segment.add(
          exact
              .setScale(Math.min(exact.scale(), decimals), RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString());
    }
    data.append(segment);
  }

  /** {@return the path data so far} */
  @Override
  public String toString() {
    return data.toString();
  }
}
