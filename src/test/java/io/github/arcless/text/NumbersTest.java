package io.github.arcless.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The hand-written number reader, writer and sums, against the JDK's. */
class NumbersTest {
  @Provide
  Arbitrary<String> numbers() {
    Arbitrary<String> digits =
        Arbitraries.of(2, 4, 13).flatMap(most -> Arbitraries.strings().numeric().ofMaxLength(most));
    Arbitrary<String> exponent = Arbitraries.of("", "", "", "e0", "E+3", "e-7", "e-30", "e021");
    return Combinators.combine(
            Arbitraries.of("", "-", "+"), digits, Arbitraries.of(".", ""), digits, exponent)
        .filter((sign, whole, point, fraction, power) -> !(whole + fraction).isEmpty())
        .as((sign, whole, point, fraction, power) -> sign + whole + point + fraction + power)
        .filter(text -> Math.abs(Double.parseDouble(text)) < 1e39);
  }

  private static Decimal scan(String text) {
    Decimal number = new Decimal();
    assertThat(new NumberScanner((text + "e z").getBytes(UTF_8), text.length() + 3).scan(0, number))
        .isEqualTo(text.length());
    Decimal alone = new Decimal();
    assertThat(new NumberScanner(text.getBytes(UTF_8), text.length()).scan(0, alone))
        .isEqualTo(text.length());
    assertThat(alone.toBigDecimal()).isEqualByComparingTo(number.toBigDecimal());
    for (String rest : List.of(" 12345678", "-.2345678", "z€€€", ":99999999")) {
      byte[] padded = (text + rest).getBytes(UTF_8);
      assertThat(new NumberScanner(padded, padded.length).scan(0, number)).isEqualTo(text.length());
      assertThat(number.toBigDecimal()).isEqualByComparingTo(alone.toBigDecimal());
    }
    byte[] last = ("99999999" + text + "9").getBytes(UTF_8);
    assertThat(new NumberScanner(last, last.length - 1).scan(8, number)).isEqualTo(last.length - 1);
    assertThat(number.toBigDecimal()).isEqualByComparingTo(alone.toBigDecimal());
    return alone;
  }

  @Property(seed = "1", tries = 5000)
  void readsAndWritesAsTheJdkDoes(@ForAll("numbers") String text) {
    assertThat(scan(text).toBigDecimal()).isEqualByComparingTo(text);
    assertThat(scan(text).doubleValue()).isEqualTo(Double.parseDouble(text) + 0.0);
    String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
    assertThat(new TextBuffer(0).appendPlain(scan(text))).hasToString(plain);
    assertThat(new TextBuffer(0).append(scan(text), Spelling.MINIFIED))
        .hasToString(plain.replaceFirst("^(-?)0\\.", "$1."));
  }

  @Property(seed = "2", tries = 3000)
  void sumsAndRoundsExactly(
      @ForAll("numbers") String a,
      @ForAll("numbers") String b,
      @ForAll @IntRange(max = 20) int decimals) {
    Decimal result = new Decimal();
    result.setSum(scan(a), scan(b));
    assertThat(result.toBigDecimal())
        .isEqualByComparingTo(new BigDecimal(a).add(new BigDecimal(b)));
    result.setDifference(result, scan(b));
    assertThat(result.toBigDecimal()).isEqualByComparingTo(a);
    result.setRounded(result, decimals);
    assertThat(result.toBigDecimal())
        .isEqualByComparingTo(new BigDecimal(a).setScale(decimals, RoundingMode.HALF_UP));
    double value = Double.parseDouble(a);
    result.setRounded(value, decimals);
    assertThat(result.doubleValue())
        .isCloseTo(value, within(Math.pow(10, -decimals) / 2 + 2 * Math.ulp(value)));
  }

  @Property(seed = "3", tries = 2000)
  void choosesTheFewestDecimals(@ForAll @DoubleRange(min = -60, max = 5) double exponent) {
    assertThat(Decimal.decimalsFor(Math.pow(10, exponent) * 1.000001))
        .isEqualTo(Math.max(0, (int) Math.ceil(-exponent)));
  }

  @Test
  void extremeExponentsCostNothing() {
    assertThat(scan("1e-99999999999999999999").toBigDecimal()).isZero();
    assertThat(scan("0e99999999999999999999").toBigDecimal()).isZero();
    assertThat(scan("1e99999999999999999999").exceedsFloat()).isTrue();
    assertThat(scan("3.4028235e38").exceedsFloat()).isFalse();
    assertThat(scan("-3.4028236e38").exceedsFloat()).isTrue();
  }
}
