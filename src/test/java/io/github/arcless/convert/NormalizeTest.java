package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.Path2DSink;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.PathSamples;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalizeTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  @Provide
  Arbitrary<String> paths() {
    return PathSamples.valid();
  }

  @Provide
  Arbitrary<TrueArc> arcs() {
    return TrueArc.any();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      m.1 0 .2-1h1V5,          | M0.1 0L0.3 -1L1.3 -1L1.3 5
      M1 1h1zv1zzm1 1          | M1 1L2 1ZM1 1L1 2ZZM2 2
      M0 0s1 1 2 0 1 1 2 0     | M0 0C0 0 1 1 2 0C3 -1 3 1 4 0
      M0 0q3 3 6 0t6 0         | M0 0C2 2 4 2 6 0C8 -2 10 -2 12 0
      M0 0Q1 1 2 0S3 3 4 0T7 0 | M0 0C0.66667 0.66667 1.33333 0.66667 2 0C2 0 3 3 4 0C4 0 5 0 7 0
      M2 10a8 8 0 0 1 8-8s1 1 2 2 | M2 10C2 5.5817 5.5817 2 10 2C10 2 11 3 12 4
      M1e20 0h1e-5             | M100000000000000000000 0L100000000000000000000.00001 0
      """)
  void onlyFourCommandsAreLeft(String data, String normalized) {
    assertThat(ARCLESS.normalizePath(data)).isEqualTo(normalized);
    assertThat(
            ARCLESS
                .withNormalize(true)
                .convertDocument("<svg><path d='" + data + "'/></svg>")
                .output())
        .contains("'" + normalized + "'");
  }

  @Test
  void nothingDriftsInAHundredThousandSteps() {
    String data = "M0 0" + "l.1 .0014".repeat(100_000);
    assertThat(ARCLESS.normalizePath(data)).endsWith("L9999.9 139.9986L10000 140");
    assertThat(ARCLESS.withPrecision(1).normalizePath(data))
        .startsWith("M0 0L0.1 0L")
        .endsWith("L9999.9 140L10000 140");
  }

  @Test
  void brokenRestStaysBroken() {
    assertThat(
            ARCLESS
                .withNormalize(true)
                .convertDocument("<svg><path d='m1 1c1 1 1 1 1 1 2 2'/></svg>")
                .output())
        .contains("'M1 1C2 2 2 2 2 2 c2 2'");
    assertThatThrownBy(() -> ARCLESS.normalizePath("m3e38 0h3e38"))
        .isInstanceOf(PathSyntaxException.class);
  }

  @Property(seed = "1", tries = 600)
  void secondRunChangesNothingAndTheSinkGetsTheSame(
      @ForAll("paths") String data, @ForAll @IntRange(min = -1, max = 3) int precision) {
    Arcless arcless = precision < 0 ? ARCLESS : ARCLESS.withPrecision(precision);
    String normalized = arcless.normalizePath(data);
    assertThat(normalized).matches("M[-MLCZ0-9. ]*").doesNotContainPattern("Z[LC]|-0(?![.])");
    assertThat(arcless.normalizePath(normalized)).isEqualTo(normalized);
    Recorder drawn = new Recorder();
    arcless.drawPath(data, drawn);
    assertThat(drawn.kinds()).isEqualTo(Outlines.commands(normalized));
    assertThat(drawn.numbers()).containsExactly(Outlines.read(normalized).numbers());
  }

  @Property(seed = "2", tries = 600)
  void convertingFirstLeadsToTheSameOutline(@ForAll("paths") String data) {
    Arcless fine = ARCLESS.withPrecision(9);
    assertThat(Outlines.read(fine.normalizePath(fine.convertPath(data))).numbers())
        .containsExactly(Outlines.read(fine.normalizePath(data)).numbers(), within(2e-9));
  }

  @Property(seed = "3")
  void toleranceHoldsInTheTransformedSpace(
      @ForAll("arcs") TrueArc truth, @ForAll boolean relative) {
    Affine transform = Affine.scaling(-200, 1).then(Affine.rotation(Math.PI / 6));
    double tolerance = 1e-3 * truth.radius();
    String data =
        ARCLESS
            .withTransform("rotate(30) scale(-200 1)")
            .withTolerance(tolerance)
            .convertPath(truth.pathData(relative));
    assertThat(truth.deviation(Outlines.read(data).cubics(), transform)).isLessThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      matrix(-1 0 0 1 10 0)     | M0 6A6 6 0 0 1 6 0 | M10 6C10 2.6863 7.3137 0 4 0
      rotate(90 1 1)            | M2 1h.1            | M1 2L1 2.1
      translate(100000.001),scale(3) | M.1 .1        | M100000.301 0.3
      skewX(45) skewY(-45)      | M1 0               | M0 -1
      scale(0)                  | M0 6A6 6 0 0 1 6 0 | M0 0C0 0 0 0 0 0
      """)
  void transformsAreReadInDoubles(String list, String data, String mapped) {
    assertThat(ARCLESS.withTransform(list).convertPath(data)).isEqualTo(mapped);
  }

  @ParameterizedTest
  @CsvSource({
    "rotate(30,9",
    "shear(1),1",
    "scale(1 2 3),10",
    "skewX(90),8",
    "scale(1e30)scale(1e30),21"
  })
  void badTransformNamesItsPlace(String list, int offset) {
    assertThat(
            catchThrowableOfType(PathSyntaxException.class, () -> ARCLESS.withTransform(list))
                .offset())
        .isEqualTo(offset);
  }

  @Test
  void readyMadeSinksTakePathsAndEllipses() {
    PathDataSink text = new PathDataSink(2);
    ARCLESS.drawPath("M1e-9 -1e-9h1e9z", text);
    Ellipse.fromRadii(new Point(0, 0), 3, 3, 0).draw(text, 2);
    assertThat(text).hasToString("M0 0L1000000000 0ZM3 0C3 4 -3 4 -3 0C-3 -4 3 -4 3 0Z");
    Path2DSink shape = new Path2DSink();
    ARCLESS.drawPath(Samples.QUARTER + "V10z", shape);
    assertThat(shape.path().contains(4.4, 4.4)).isTrue();
    assertThat(shape.path().contains(4.3, 4.3)).isFalse();
  }

  @Test
  void dataThatEndsNearAChunkOfOutputComesBackWhole() {
    for (int lines = 65_533; lines <= 65_537; lines++) {
      String data = "M0 0" + "L1 1".repeat(lines);
      assertThat(ARCLESS.normalizePath(data).length()).isEqualTo(data.length());
    }
  }
}
