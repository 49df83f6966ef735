package io.github.arcless.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.text.Decimal;
import io.github.arcless.text.NumberScanner;
import io.github.arcless.text.TextBuffer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The number scanner and writer agree with the JDK on any bytes. */
public final class NumberFuzzer {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?(\\d++))?");

  private NumberFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Decimal number = new Decimal();
    int end = new NumberScanner(input, input.length).scan(0, number);
    Matcher asWritten = NUMBER.matcher(new String(input, ISO_8859_1));
    if (!asWritten.lookingAt()) {
      assertThat(end).isNegative();
      return;
    }
    assertThat(end).isEqualTo(asWritten.end());
    assertThat(number.exceedsFloat())
        .isEqualTo(Float.isInfinite(Float.parseFloat(asWritten.group())));
    if (!number.exceedsFloat() && (asWritten.group(1) == null || asWritten.group(1).length() < 4)) {
      BigDecimal exact =
          new BigDecimal(asWritten.group())
              .setScale(Decimal.MAX_SCALE, RoundingMode.DOWN)
              .stripTrailingZeros();
      assertThat(new TextBuffer(0).appendPlain(number)).hasToString(exact.toPlainString());
      assertThat(number.doubleValue()).isEqualTo(Double.parseDouble(exact.toString()));
    }
  }
}
