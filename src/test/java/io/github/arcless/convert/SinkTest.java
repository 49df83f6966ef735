package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Recorder;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sink gets short numbers by one route and long ones by another. Both must give the text's. */
class SinkTest {
  private static final String COMMANDS = "MLHVCSQTAZ";
  private static final int[] NUMBERS = {2, 2, 1, 1, 6, 4, 4, 2, 2, 0};

  @ParameterizedTest
  @EnumSource(Curves.class)
  void shortAndLongNumbersMayTakeTurns(Curves curves) {
    Random random = new Random(14);
    Arcless arcless = Arcless.defaults().withCurves(curves);
    for (int i = 0; i < 1500; i++) {
      String data = path(random);
      String normalized = arcless.normalizePath(data);
      Recorder drawn = new Recorder();
      arcless.drawPath(data, drawn);
      assertThat(drawn.kinds()).as(data).isEqualTo(Outlines.commands(normalized));
      assertThat(drawn.numbers()).as(data).containsExactly(Outlines.read(normalized).numbers());
    }
  }

  @Test
  void sumStaysExactWhereDoublesWouldRoundIt() {
    String data = "M0 0" + "h20000000.00000001".repeat(9) + "h-180000000";
    assertThat(Arcless.defaults().normalizePath(data)).endsWith("L0.00000009 0");
    Recorder drawn = new Recorder();
    Arcless.defaults().drawPath(data, drawn);
    assertThat(drawn.numbers()).endsWith(9e-8, 0);
  }

  private static String path(Random random) {
    StringBuilder data = new StringBuilder("M").append(number(random)).append(number(random));
    for (int segments = 0; segments < 8; segments++) {
      int command = random.nextInt(COMMANDS.length());
      char letter = COMMANDS.charAt(command);
      data.append(random.nextBoolean() ? letter : Character.toLowerCase(letter));
      if (letter == 'A') {
        data.append(random.nextInt(9)).append(" 5 30 ").append(random.nextInt(2)).append(" 1 ");
      }
      for (int i = 0; i < NUMBERS[command]; i++) {
        data.append(number(random));
      }
    }
    return data.toString();
  }

  /** Now and then, one of many decimals, or one near the size at which doubles lose the eighth. */
  private static String number(Random random) {
    BigDecimal value =
        switch (random.nextInt(16)) {
          case 0 -> BigDecimal.valueOf(random.nextLong(1L << 40), 7 + random.nextInt(6));
          case 1 -> BigDecimal.valueOf(random.nextLong(1L << 50, 1L << 52), 8);
          default -> BigDecimal.valueOf(random.nextInt(9999), random.nextInt(4));
        };
    return (random.nextBoolean() ? value : value.negate()).toPlainString() + " ";
  }
}
