package io.github.arcless.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.geometry.Point;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class InspectTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  /** The texts of a picture, as a strict parser reads them. */
  private static List<String> texts(Result<String> picture) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(picture.output().getBytes(UTF_8)))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  private static List<String> ofDocument(String content) throws Exception {
    return texts(ARCLESS.inspectDocument(Samples.svg(content).getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 9})
  void writtenDeviationIsTheRealOne(int precision) throws Exception {
    TrueArc truth = new TrueArc(new Point(3, 4), 50, 20, 30, 1, 4);
    Arcless arcless = ARCLESS.withPrecision(precision).withMaxAngle(60);
    List<String> texts = texts(arcless.inspectPath(truth.pathData(true)));
    assertThat(texts)
        .contains("1 arc as 4 cubics", "C", "P", "Q", "control polygons")
        .anyMatch(text -> text.startsWith("× "));
    double written =
        Double.parseDouble(
            texts.get(texts.indexOf("Largest deviation") + 1).replace(" user units", ""));
    assertThat(written)
        .isCloseTo(
            truth.deviation(Outlines.read(arcless.convertPath(truth.pathData(true))).cubics()),
            withinPercentage(3));
  }

  @Test
  void arcsStandWhereTheDocumentDrawsThem() throws Exception {
    String uses =
        "<defs><path id='p' d='"
            + Samples.QUARTER
            + "'/></defs><use href='#p'/><use href='#p' transform='scale(10)'/>";
    assertThat(ofDocument(uses)).contains("2 arcs as 4 cubics", "0.000647 px");
    String mirrored =
        ARCLESS.inspectDocument(Samples.testdata("mirror.svg").getBytes(UTF_8)).output();
    assertThat(Samples.attributes(mirrored, "d"))
        .isEqualTo(Samples.attributes(ARCLESS.inspectPath("M10 6A6 6 0 0 0 4 0").output(), "d"));
  }

  @Test
  void onlyTheWorstOfManyArcsGetCards() throws Exception {
    List<String> texts =
        texts(
            ARCLESS.inspectPath(
                "M0 0"
                    + IntStream.rangeClosed(1, 60)
                        .mapToObj(r -> "a" + r + " " + r + " 0 0 1 " + r + " " + r)
                        .collect(Collectors.joining())));
    assertThat(texts)
        .contains("The 48 worst of 60 arcs are below,", "13", "60")
        .doesNotContain("12");
  }

  @Test
  void usersTextStaysText() throws Exception {
    assertThat(ofDocument(("<path id='&lt;a>&amp;' d='" + Samples.QUARTER + "'/>").repeat(5)))
        .contains("90°, 1 cubic, #<a>&");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "none",
        "M1 1",
        "M0 0H5",
        "M0 0A0 0 0 0 0 1 1",
        "M0 0A1e30 1e30 0 0 1 1 1",
        "M0 0A5 1e-6 0 0 1 8 .001",
        "M5e6 0a1e-7 1e-7 0 1 1 1e-7 0",
        "M0 0\fa1 1 0 0 1 2 0"
      })
  void extremeInputGivesAValidPictureWithoutArcs(String data) throws Exception {
    for (Arcless arcless :
        List.of(ARCLESS, ARCLESS.withTransform("scale(0 1)"), ARCLESS.withTransform("scale(0)"))) {
      Result<String> picture = arcless.inspectPath(data);
      assertThat(texts(picture)).contains("outline");
      assertThat(
              ARCLESS
                  .withShapes(true)
                  .withStrict(true)
                  .convertDocument(picture.output())
                  .report()
                  .changed())
          .isFalse();
    }
  }

  @Test
  void arcsThatBecomeLinesAreNotDrawnAsCurves() throws Exception {
    assertThat(
            texts(
                ARCLESS.inspectPath("M0 0h.1h.2h-.30000000000000004A5 5 0 1 1 0 0a0 1 0 0 1 2 2")))
        .contains("No curved arcs");
  }

  @Test
  void cardsComeWorstFirstWithTheirLinesAndCrowdedLabelsAreLeftOut() throws Exception {
    List<String> texts =
        ofDocument(
            "<path d='M0 0H900V900'/>"
                + IntStream.rangeClosed(1, 6)
                    .mapToObj(
                        r -> "\n<path d='M9 9a" + r + " " + r + " 0 0 1 " + r + " " + r + "'/>")
                    .collect(Collectors.joining()));
    assertThat(texts.stream().filter(text -> text.startsWith("line ")).map(text -> text.charAt(5)))
        .containsExactly('7', '6', '5', '4', '3', '2');
    assertThat(Collections.frequency(texts, "6")).isEqualTo(2 * Collections.frequency(texts, "5"));
  }

  @Test
  void fileOfCirclesPointsToShapes() throws Exception {
    assertThat(ofDocument("<circle r='1'/>")).anyMatch(text -> text.contains("--shapes"));
    assertThat(ofDocument("<rect width='1' height='1'/>"))
        .noneMatch(text -> text.contains("--shapes"));
  }
}
