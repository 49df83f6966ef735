package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertPathTest {
  private static final Arcless ARCLESS = Arcless.defaults();
  private static final String ROUND = "M20 10a5 5 0 1 0 0.0004 0z";

  static Stream<Arguments> cases() {
    return Samples.testdata("paths.tsv")
        .lines()
        .skip(1)
        .map(line -> line.split("\t"))
        .filter(row -> row[2].contains(": M"))
        .map(row -> Arguments.of(row[0], row[1], row[2].substring(row[2].indexOf(": M") + 2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void casesGiveTheirOutlines(String kind, String input, String outline) {
    Recorder expected = Outlines.read(outline);
    assertThat(Outlines.read(ARCLESS.convertPath(input)).kinds()).isEqualTo(expected.kinds());
    assertThat(Outlines.read(ARCLESS.convertPath(input)).numbers())
        .containsExactly(expected.numbers(), within(1e-3));
    assertThat(Outlines.read(ARCLESS.withPrecision(4).convertPath(input)).numbers())
        .containsExactly(expected.numbers(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 20})
  void noPrecisionLosesACircleOrDrifts(int decimals) {
    Arcless rounding = ARCLESS.withPrecision(decimals);
    assertThat(Outlines.commands(rounding.convertPath(ROUND))).isEqualTo("Mccccz");
    Point end =
        Outlines.read(rounding.convertPath("M0 0" + "a1 1 0 0 1 1.26 0".repeat(5))).current();
    assertThat(TrueArc.distance(end, new Point(6.3, 0))).isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M 2.0,10 A8 8 0 0 1 10 2 L+3e0 , 4 z     | M 2.0,10 C2 5.5817 5.5817 2 10 2 L+3e0 , 4 z
      M0 0a0 1 0 0 1 2 2s1,1 2.0,2,3 3 4 4     | M0 0l2 2c0 0 1,1 2.0,2s3 3 4 4
      M1 1a0 1 0 0 1 2 2T5 5 6 6T7 7           | M1 1l2 2Q3 3 5 5 T6 6T7 7
      M1 1A0 1 0 0 1 2 2, 0 1 0 0 1 3 3t-1-1   | M1 1L2 2 L3 3q0 0-1-1
      M0 0l.1 0 .2 0A5 5 0 1 1 .3 0            | M0 0l.1 0 .2 0L.3 0
      M.30000000000000004 0A5 5 0 1 1 .3 0     | M.30000000000000004 0L.3 0
      M0 0a1e-7 1e-7 0 0 1 1e-7 1e-7           | M0 0c0.000000055228 0 0.0000001 0.000000044772 0.0000001 0.0000001
      M5000000.25 0A1 1 0 0 1 5000001.25 1     | M5000000.25 0C5000000.80228 0 5000001.25 0.44772 5000001.25 1
      M.0e1 0,A0 0 0 0 0 1. -0,z,              | M.0e1 0,L1 0,z,
      none                                     | none
      """)
  void onlyArcsChange(String input, String output) {
    assertThat(ARCLESS.convertPath(input)).isEqualTo(output);
  }

  /** Chromium draws the first as a line, and the second as a whole circle. */
  @Test
  void roundOffCountsAsEqualOnlyBesideTheNumbersThatCausedIt() {
    assertThat(ARCLESS.convertPath("M0 0h.1h.2h-.30000000000000004A5 5 0 1 1 0 0"))
        .endsWith("4L0 0");
    assertThat(Outlines.commands(ARCLESS.convertPath("M10 0A10 10 0 1 1 10-2.449e-15")))
        .isEqualTo("MCCCC");
  }

  @Test
  void emptyDataAndFormFeedsAreValid() {
    assertThat(ARCLESS.convertPath("")).isEmpty();
    assertThat(ARCLESS.convertPath("\fM0\f0z\fA0\f0 0 0 0 1 1\f")).isEqualTo("\fM0\f0z\fL1 1\f");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      L1 1                     | 0  | a moveto (M or m)  | 'L'
      M0 0A1 1 0 2 1 3 3       | 11 | a flag (0 or 1)    | '2'
      M0 0A1 1 0 0 1 3         | 16 | a number           | the end of the data
      M0 0L                    | 5  | a number           | the end of the data
      M0 0L1,,2                | 7  | a number           | ','
      M0 0L-x                  | 6  | a digit            | 'x'
      M0 0z1 1                 | 5  | a command          | '1'
      M0 0 é                   | 5  | a command or a number | 'é'
      M0 0L1e39 0              | 5  | a number within 32-bit float range | 1e39
      M0 0A1e30 1e-30 0 0 1 0 1 | 4 | a segment within 32-bit float range | one that leaves it
      """)
  void errorsSayWhereAndWhat(String input, int offset, String expected, String found) {
    PathSyntaxException e =
        catchThrowableOfType(PathSyntaxException.class, () -> ARCLESS.convertPath(input));
    assertThat(List.of(e.offset(), e.expected(), e.found()))
        .containsExactly(offset, expected, found);
  }

  @ParameterizedTest
  @CsvSource({"90.2,180,1", "91,180,2", "90,90,1", "90,45,2", "90,1,90", "359,180,4"})
  void piecesAreTheFewest(double degrees, double maxAngle, int cubics) {
    String data =
        new TrueArc(new Point(0, 0), 10, 10, 0, 1, Math.toRadians(degrees)).pathData(false);
    assertThat(ARCLESS.withMaxAngle(maxAngle).convertPathWithReport(data).report().cubics())
        .isEqualTo(cubics);
  }

  @Test
  void toleranceThatCannotBeKeptIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ARCLESS.withTolerance(1e-4).withPrecision(2).convertPath(ROUND))
        .withMessageContaining("use 4 decimals");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ARCLESS.withTolerance(1e-17).convertPath(ROUND))
        .withMessageContaining("smaller than double precision");
  }

  @Test
  void outputIgnoresTheLocale() {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(ARCLESS.convertPath(Samples.QUARTER)).isEqualTo(Samples.CUBIC);
    } finally {
      Locale.setDefault(before);
    }
  }

  /** Output is built in chunks of 256 KiB, and the last arc may be what fills one. */
  @ParameterizedTest
  @ValueSource(ints = {65_520, 65_528, 65_536, 200_000})
  void longDataComesBackWhole(int lines) {
    String before = "M0 0" + "L1 1".repeat(lines);
    for (int arcs = 1; arcs <= 3; arcs++) {
      String converted = ARCLESS.convertPath(before + Samples.QUARTER.repeat(arcs) + "z");
      String expected = before + Samples.CUBIC.repeat(arcs) + "z";
      assertThat(converted.length()).isEqualTo(expected.length());
      assertThat(converted).isEqualTo(expected);
    }
  }
}
