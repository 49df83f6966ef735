package io.github.arcless.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.text.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawnSubpathsTest {
  private static String write(String data, boolean closesAll) {
    byte[] text = data.getBytes(UTF_8);
    DrawnSubpaths output = new DrawnSubpaths(0, closesAll);
    assertThat(new PathJob(text, 0, text.length, Settings.DEFAULT).writeUpToError(output)).isNull();
    return output.finish().toString();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      M1 2h3v4,          M1 2L4 2L4 6,             M1 2L4 2L4 6Z
      M1 2h3z,           M1 2L4 2Z,                M1 2L4 2Z
      M9 9m1 1h3M7 7,    M10 10L13 10,             M10 10L13 10Z
      M1 2h3M5 5v1,      M1 2L4 2M5 5L5 6,         M1 2L4 2ZM5 5L5 6Z
      M1 2h3zv1,         M1 2L4 2ZM1 2L1 3,        M1 2L4 2ZM1 2L1 3Z
      M1 2z,             M1 2Z,                    M1 2Z
      M1 2M3 4,          '',                       ''
      """)
  void loneMovesAreLeftOutAndSubpathsCloseOnRequest(String data, String asTyped, String closed) {
    assertThat(write(data, false)).isEqualTo(asTyped);
    assertThat(write(data, true)).isEqualTo(closed);
  }

  @Test
  void eachSegmentCountsItsBytesTowardTheSizeLimit() {
    Decimal[] point = Decimal.array(2);
    point[0].setRounded(12.5, 1);
    DrawnSubpaths output = new DrawnSubpaths(0, false);
    assertThat(output.add('M', point, 2)).isEqualTo("M12.5 0".length());
    assertThat(output.add('L', point, 2)).isEqualTo("L12.5 0".length());
    assertThat(output.add('Z', point, 0)).isEqualTo(1);
  }
}
