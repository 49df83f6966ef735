package io.github.arcless.model.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.model.value.Joint;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Vertices;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polylines keep the directions that markers, joins and caps show. */
class ShownDirectionsTest {
  private static final Arcless LINES = Arcless.defaults().withCurves(Curves.POLYLINES);

  private static PathData converted(Arcless arcless, String attributes, String data) {
    Result<String> result =
        arcless.convertDocument(
            Samples.svg(
                "<marker id='m' orient='auto'/><path " + attributes + " d='" + data + "'/>"));
    assertThat(result.report().diagnostics()).isEmpty();
    return PathData.of(Samples.attributes(result.output(), "d").get(0));
  }

  @Property(seed = "36", tries = 150)
  void markersKeepTheirAnglesWithinTheTolerance(
      @ForAll Random random, @ForAll boolean isArc, @ForAll boolean isClosed) {
    Object[] numbers = random.ints(6, 1, 20).boxed().toArray();
    String curve = isArc ? "a%d %d %d 1 0 %d %d" : "c%d 0 %d -%d %d";
    String data =
        "M1 1" + curve.formatted(numbers) + (isArc ? "" : " 7") + (isClosed ? "Q0 9 1 1z" : "");
    double tolerance = Math.pow(10, -2 * random.nextDouble());
    PathData result =
        converted(
            LINES.withTolerance(tolerance), "marker-start='url(#m)' marker-end='url(#m)'", data);
    List<Vertices.Vertex> before = Vertices.of(PathData.of(data).path());
    List<Vertices.Vertex> after = Vertices.of(result.path());
    assertThat(Math.IEEEremainder(after.get(0).angle() - before.get(0).angle(), 2 * Math.PI))
        .isCloseTo(0, within(0.005));
    assertThat(
            Math.IEEEremainder(
                after.get(after.size() - 1).angle() - before.get(before.size() - 1).angle(),
                2 * Math.PI))
        .isCloseTo(0, within(0.005));
    List<Primitive> lines = result.path().subpaths().get(0).curves();
    List<Primitive> fine =
        PathData.of(LINES.withTolerance(1e-4).convertPath(data)).path().subpaths().get(0).curves();
    assertThat(Math.max(farthest(lines, fine), farthest(fine, lines)))
        .isLessThanOrEqualTo(tolerance + 1e-4);
  }

  private static double farthest(List<Primitive> from, List<Primitive> to) {
    return from.stream()
        .flatMap(line -> Stream.of(line.at(0), line.at(0.5)))
        .mapToDouble(
            point ->
                to.stream()
                    .mapToDouble(line -> point.distance(line.at(0), line.at(1)))
                    .min()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  private static double sharpestTurn(PathData data) {
    return Joint.of(data.path()).stream().mapToDouble(Joint::turn).max().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stroke-width='2'", "stroke-width='.01' stroke-miterlimit='2.6'"})
  void miterKeepsItsCorner(String stroke) {
    String data = "M2 10a8 8 0 0 1 16 0l6-6";
    for (Arcless arcless :
        List.of(LINES, LINES.withFlatten(true), LINES.withRedraw(Redraw.PATHS))) {
      assertThat(
              sharpestTurn(
                  converted(arcless, "transform='rotate(10)' stroke='red' " + stroke, data)))
          .isCloseTo(0.75 * Math.PI, within(0.003));
    }
  }

  @Test
  void drawingKeepsItToo() {
    PathDataSink outline = new PathDataSink(9);
    LINES
        .drawDocument(
            Samples.svg("<path stroke='red' stroke-width='2' d='M2 10a8 8 0 0 1 16 0l6-6'/>"))
        .output()
        .figures()
        .get(0)
        .outline()
        .draw(outline);
    assertThat(sharpestTurn(PathData.of(outline.toString())))
        .isCloseTo(0.75 * Math.PI, within(0.003));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      fill='red' ¦ M2 10a8 8 0 0 1 16 0l6-6
      stroke='red' stroke-width='.01' ¦ M2 10a8 8 0 0 1 16 0z
      stroke='red' stroke-linejoin='round' stroke-linecap='round' ¦ M2 10a8 8 0 0 1 16 0l6-6
      stroke='red' ¦ M2 10a8 8 0 0 1 16 0a8 8 0 0 1-16 0z
      stroke='red' stroke-width='2' ¦ M2 16C2.01 16 16 2 16.01 2
      """)
  void nothingIsAddedWhereNoDirectionShows(String attributes, String data) {
    assertThat(converted(LINES, attributes, data).text()).hasToString(LINES.convertPath(data));
  }

  @Test
  void framesStillMatch() {
    String values =
        Samples.attributes(
                LINES
                    .convertDocument(
                        Samples.svg(
                            "<path stroke='red'><animate attributeName='d' values='M0 0C0 0 0 0 0 0;M0 0C1 0 2 0 3 0;M0 0C0 9 9 9 9 0'/></path>"))
                    .output(),
                "values")
            .get(0);
    assertThat(Stream.of(values.split(";")).map(Outlines::commands).distinct())
        .singleElement()
        .asString()
        .matches("ML+");
  }
}
