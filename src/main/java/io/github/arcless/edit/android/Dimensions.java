package io.github.arcless.edit.android;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Android's numbers and sizes. */
final class Dimensions {
  private static final double DP_PER_INCH = 160;
  private static final Pattern SIZE =
      Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(dp|dip|in|mm|pt|)");

  private Dimensions() {}

  /** A number, or a size in dp. NaN for a reference, and for px and sp, which follow the device. */
  static double dp(String asWritten) {
    Matcher size = SIZE.matcher(asWritten);
    if (!size.matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(size.group(1));
    return switch (size.group(2)) {
      case "in" -> number * DP_PER_INCH;
      case "mm" -> number * DP_PER_INCH / 25.4;
      case "pt" -> number * DP_PER_INCH / 72;
      default -> number;
    };
  }
}
