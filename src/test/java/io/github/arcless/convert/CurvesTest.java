package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.PointBuffer;
import io.github.arcless.testing.Hausdorff;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.PathSamples;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quadratics and polylines. */
class CurvesTest {
  private static final Arcless LINES = Arcless.defaults().withCurves(Curves.POLYLINES);
  private static final Arcless QUADRATICS = Arcless.defaults().withCurves(Curves.QUADRATICS);
  private static final List<Arcless> BOTH = List.of(LINES, QUADRATICS);

  @Provide
  Arbitrary<TrueArc> arcs() {
    return TrueArc.any();
  }

  @Provide
  Arbitrary<String> paths() {
    return PathSamples.valid();
  }

  private static void assertWithin(
      double bound, Arcless arcless, String data, DoubleFunction<Point> truth) {
    Result<String> result = arcless.convertPathWithReport(data);
    List<Recorder.Step> steps = Outlines.read(result.output()).steps;
    assertThat(Hausdorff.between(truth, steps.subList(1, steps.size())))
        .as(data)
        .isLessThanOrEqualTo(result.report().errorBound() + 1e-6 * bound);
    assertThat(result.report().errorBound()).isLessThanOrEqualTo(bound);
  }

  private static void assertTypedWithin(double tolerance, String data) {
    Recorder.Step truth = Outlines.read(data).steps.get(1);
    double size = 0;
    for (int i = 0; i < 16; i++) {
      int points = truth.xy().length / 2;
      size =
          Math.max(
              size, TrueArc.distance(truth.point(i / 4 % points), truth.point(i % 4 % points)));
    }
    for (Arcless arcless : BOTH) {
      assertWithin(Math.max(1e-12, 3e-4 * size), arcless, data, truth::at);
      assertWithin(tolerance, arcless.withTolerance(tolerance), data, truth::at);
      assertWithin(0.09, arcless.withTolerance(0.09).withPrecision(1), data, truth::at);
      assertThat(Outlines.read(arcless.convertPath(data)).current()).isEqualTo(truth.end());
    }
  }

  @Property(seed = "1", tries = 80)
  void arcsKeepTheBoundBothWays(@ForAll("arcs") TrueArc truth, @ForAll Random random) {
    String data = truth.pathData(random.nextBoolean());
    double tolerance = truth.radius() * Math.pow(10, random.nextDouble(-3.5, 0.5));
    for (Arcless arcless : BOTH) {
      assertWithin(truth.defaultBound(), arcless, data, truth::at);
      assertWithin(tolerance, arcless.withTolerance(tolerance), data, truth::at);
    }
  }

  /** Points on a small grid, or on one line, often give cusps, loops and overshoots. */
  @Property(seed = "2", tries = 150)
  void typedCurvesKeepTheBoundBothWays(@ForAll Random random, @ForAll boolean straight) {
    int points = random.nextInt(4) == 0 ? 2 : 3;
    StringBuilder data = new StringBuilder(points == 2 ? "M0.25 0Q" : "M0.25 0C");
    for (int i = 0; i < points; i++) {
      data.append(
          " "
              + (random.nextInt(-2, 3) * 3 + 0.25)
              + " "
              + (straight ? 0 : random.nextInt(-2, 3) * 3));
    }
    assertTypedWithin(Math.pow(10, random.nextDouble(-2.5, 1)), data.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M0 0C10 10 0 10 10 0",
        "M0 0C20 9 -20 9 0 0",
        "M0 0C30 0 -20 0 10 0",
        "M0 0C0 0 0 0 0 0",
        "M0 0Q9 0 0 0",
        "M0 0C30 .001 -20 0 1e-9 0"
      })
  void cuspsLoopsAndOvershootsKeepTheBound(String data) {
    assertTypedWithin(0.01, data);
  }

  @Property(seed = "3", tries = 200)
  void onlyTheFormIsLeftAndEveryRouteAgrees(@ForAll("paths") String data) {
    for (Arcless arcless :
        List.of(
            LINES.withTolerance(0.05),
            QUADRATICS,
            QUADRATICS.withTransform("skewX(9) scale(-2)"))) {
      Result<String> result = arcless.convertPathWithReport(data);
      String converted = result.output();
      assertThat(converted)
          .matches(result.report().lines() > 0 ? "M[-MLZ0-9. ]*" : "M[-MLQZ0-9. ]*");
      assertThat(result.report().cubics()).isZero();
      assertThat(QUADRATICS.convertPath(converted)).isEqualTo(converted);
      Recorder drawn = new Recorder();
      arcless.drawPath(data, drawn);
      assertThat(drawn.numbers()).containsExactly(Outlines.read(converted).numbers());
    }
    assertThat(LINES.convertDocument("<svg><path d='" + data + "'/></svg>").output())
        .contains("'" + LINES.convertPath(data) + "'");
  }

  @Test
  void typedQuadraticsStayAndNewSegmentsAreCounted() {
    Result<String> result =
        QUADRATICS
            .withTolerance(0.5)
            .convertPathWithReport("m0 0q1 1 2 0t2.5 0" + Samples.QUARTER + "c0 0 0 0 0 0");
    assertThat(result.output())
        .isEqualTo("M0 0Q1 1 2 0Q3 -1 4.5 0M2 10Q2 6.6863 4.3431 4.3431Q6.6863 2 10 2Q10 2 10 2");
    assertThat(
            List.of(result.report().arcs(), result.report().quadratics(), result.report().lines()))
        .containsExactly(1L, 3L, 0L);
    assertThat(
            LINES.withTolerance(1).convertPathWithReport(Samples.QUARTER + "h1").report().lines())
        .isEqualTo(2);
  }

  @Test
  void sinkWithoutQuadToIsToldWhatItLacks() {
    assertThatThrownBy(() -> QUADRATICS.drawPath("M0 0Q3 3 6 0", new PointBuffer()))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("override quadTo");
  }

  @Test
  void outputBeyondTheSizeLimitIsRefused() {
    int size = LINES.convertPath(Samples.QUARTER).length();
    assertThat(LINES.withMaxSize(size).convertPath(Samples.QUARTER)).hasSize(size);
    assertThatThrownBy(() -> LINES.withMaxSize(size - 1).convertPath(Samples.QUARTER))
        .hasMessageContaining("size limit");
    Arcless fine = LINES.withTolerance(1e-8);
    assertThatThrownBy(() -> fine.convertPath(Samples.QUARTER.repeat(5000)))
        .isInstanceOf(AccuracyException.class)
        .hasMessageContaining("size limit of 256 MiB");
    assertThatThrownBy(
            () ->
                fine.convertDocument(
                    Samples.svg(("<path d='" + Samples.QUARTER + "'/>").repeat(5000))))
        .hasMessageContaining("size limit");
    assertThat(fine.withMaxSize(4 << 20).convertPath(Samples.QUARTER.repeat(8)).length())
        .isBetween(2 << 20, 4 << 20);
  }

  @Test
  void framesKeepMatching() {
    String frames =
        "M0 0C1 1 2 1 3 0A9 9 0 0 1 4 0Q5 0 6 0;M0 0C9 40 2 -30 3 0A0 0 0 0 1 4 0Q5 9 6 0;M0 0C0 0 0 0 0 0A1 1 0 1 1 2 0Q0 0 0 0";
    for (Arcless arcless : BOTH) {
      String converted =
          arcless
              .convertDocument(
                  Samples.svg("<path><animate attributeName='d' values='" + frames + "'/></path>"))
              .output();
      assertThat(
              Stream.of(Samples.attributes(converted, "values").get(0).split(";"))
                  .map(Outlines::commands)
                  .distinct())
          .hasSize(1);
    }
  }

  @Property(seed = "4", tries = 12)
  void batikDrawsTheSame(@ForAll Random random) {
    String data =
        new TrueArc(
                    new Point(10, 10),
                    random.nextDouble(3, 9),
                    random.nextDouble(3, 9),
                    random.nextDouble(360),
                    0,
                    random.nextDouble(0.5, 2.9))
                .pathData(true)
            + "c9 9-9 9 1 0q-4-4 2-5t1 3z";
    String document = Samples.svg("<path d='" + data + "'/><circle cx='4' cy='4' r='3'/>");
    for (Arcless arcless : BOTH) {
      assertThat(
              Raster.difference(
                  document,
                  arcless.withShapes(true).withTolerance(0.002).convertDocument(document).output()))
          .isLessThanOrEqualTo(Raster.SAME);
    }
  }

  @Test
  void pictureShowsTheChosenForm() {
    assertThat(LINES.withTolerance(1).inspectPath(Samples.QUARTER).output())
        .contains("1 arc as 2 lines", "0.609 user units");
    assertThat(QUADRATICS.withTolerance(1).inspectPath(Samples.QUARTER).output())
        .contains("1 arc as 1 quadratic", "0.485 user units");
  }

  /** The angle in degrees by which the way from a over b to c turns. */
  private static double turn(Point a, Point b, Point c, Point d) {
    double[] u = {b.x() - a.x(), b.y() - a.y()};
    double[] v = {d.x() - c.x(), d.y() - c.y()};
    assertThat(List.of(Math.hypot(u[0], u[1]), Math.hypot(v[0], v[1]))).doesNotContain(0.0);
    return Math.toDegrees(
        Math.abs(Math.atan2(u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1])));
  }

  private static List<Point> points(String data) {
    List<Point> points = new ArrayList<>();
    String[] numbers = data.substring(1).split("[ CQ]");
    for (int i = 0; i < numbers.length; i += 2) {
      points.add(new Point(Double.parseDouble(numbers[i]), Double.parseDouble(numbers[i + 1])));
    }
    return points;
  }

  private static void assertSmooth(Arcless arcless, String data) {
    List<Point> asWritten =
        points(Arcless.defaults().normalizePath(data)).stream().distinct().toList();
    List<Point> spline = points(arcless.convertPath(data));
    int last = spline.size() - 1;
    assertThat(turn(asWritten.get(0), asWritten.get(1), spline.get(0), spline.get(1)))
        .as(data)
        .isLessThan(0.25);
    assertThat(
            turn(
                asWritten.get(asWritten.size() - 2),
                asWritten.get(asWritten.size() - 1),
                spline.get(last - 1),
                spline.get(last)))
        .as(data)
        .isLessThan(0.25);
    for (int i = 2; i < last; i += 2) {
      assertThat(turn(spline.get(i - 1), spline.get(i), spline.get(i), spline.get(i + 1)))
          .as(data)
          .isLessThan(0.5);
    }
  }

  @Property(seed = "5", tries = 400)
  void quadraticsKeepTheEndsDirectionsAndAreSmooth(@ForAll Random random) {
    double[] n = random.doubles(6, -9, 9).toArray();
    double first = random.nextInt(4) == 0 ? 0 : Math.pow(10, -random.nextInt(3));
    String data =
        String.format(
            Locale.ROOT,
            "M3.1234567 7c%.5f %.5f %.5f %.5f %.5f %.5f",
            n[0] * first,
            n[1] * first,
            n[2],
            n[3],
            n[4],
            n[5]);
    assertSmooth(QUADRATICS, data);
    assertSmooth(QUADRATICS.withPieces(4), data);
    double tolerance = Math.pow(10, random.nextDouble(-4, 1));
    assertSmooth(QUADRATICS.withTolerance(tolerance), data);
    assertWithin(
        tolerance, QUADRATICS.withTolerance(tolerance), data, Outlines.read(data).steps.get(1)::at);
  }

  @Test
  void handleOfNoLengthStillGivesADirection() {
    assertSmooth(QUADRATICS.withTolerance(0.01), "M4 16s6 0 14 6");
  }

  @Test
  void pieceOfNoLengthIsWrittenOnlyForACapOrACount() {
    String arc = "M0 0A1 1 0 0 1 1 1";
    for (Curves curves : Curves.values()) {
      Result<String> result =
          Arcless.defaults()
              .withCurves(curves)
              .withMaxAngle(2)
              .withPrecision(1)
              .convertPathWithReport(arc);
      List<Recorder.Step> steps = Outlines.read(result.output()).steps;
      assertThat(steps.subList(1, steps.size()))
          .allMatch(
              step ->
                  !step.at(0).equals(step.end())
                      || TrueArc.distance(step.at(0.4), step.end()) > 1e-9)
          .hasSize(
              (int)
                  (result.report().cubics()
                      + result.report().quadratics()
                      + result.report().lines()));
    }
    assertThat(Arcless.defaults().withPrecision(0).convertPath("m0 0a.2 .2 0 1 1 .1 0h1"))
        .isEqualTo("m0 0c0 0 0 0 .1 0h1");
    Arcless whole = LINES.withPrecision(0);
    assertThat(whole.convertPath("M0 0a.1 .1 0 0 1 .1 .1h5q.1 .1 .2 0")).isEqualTo("M0 0L5 0");
    assertThat(whole.convertPath("M0 0q.1 .1 .2 0t.1 0M5 5h1")).isEqualTo("M0 0L0 0M5 5L6 5");
    assertThat(whole.withPieces(4).convertPath("M0 0q.1 .1 .2 0"))
        .isEqualTo("M0 0L0 0L0 0L0 0L0 0");
    Recorder drawn = new Recorder();
    LINES.withTolerance(9).drawPath("M0 0h1c1 1-1 1 0 0h1", drawn);
    assertThat(drawn.numbers()).containsExactly(Outlines.read("M0 0H1H2").numbers());
  }
}
