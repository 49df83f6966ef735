package io.github.arcless.flatten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Trees;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Flattening against the traps of the specifications, and against inputs that grow badly. */
class ModelTest {
  private static final Arcless FLATTEN = Arcless.defaults().withFlatten(true);

  /** The cases that become flat. Each other one keeps what its trap needs, and says so. */
  private static final String FLAT =
      "(cap|id|invalid)-.*|other-(overflow-unset|rounding-far-subpath)|percent-(.*-two-uses|gradient.*|mask.*)|use-(clip-unset|style-query)";

  static Stream<String> cases() {
    return Samples.testdata("model/cases.tsv")
        .lines()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf(".svg")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void caseIsFlatOrWarnsAndASecondRunChangesNothing(String name) {
    Result<String> result = FLATTEN.convertDocument(Samples.testdata("model/" + name + ".svg"));
    assertThat(result.report().diagnostics().isEmpty()).isEqualTo(name.matches(FLAT));
    assertThat(FLATTEN.convertDocument(result.output()).output()).isEqualTo(result.output());
    if (name.matches(FLAT)) {
      assertThat(result.output())
          .doesNotContain(" transform=", "<use", "<symbol")
          .containsOnlyOnce("<svg");
    }
  }

  /**
   * Batik refuses invalid values, so it draws a twin without them, which browsers take to be the
   * same.
   */
  @Property(seed = "1", tries = 60)
  void invalidDeclarationsViewportsPercentagesAndUseKeepThePicture(@ForAll Random random) {
    String document = Trees.withViewports(random);
    String valid = document.replaceAll("«[^»]*»", "");
    String flat = FLATTEN.convertDocument(document.replaceAll("[«»]", "")).output();
    assertThat(flat).doesNotContain("<use", "<style", "<rect", "<ellipse").containsOnlyOnce("<svg");
    assertThat(FLATTEN.convertDocument(flat).output()).isEqualTo(flat);
    assertThat(
            Raster.differing(
                Raster.pixels(valid), Raster.pixels(flat.replaceAll(" style=(['\"]).*?\\1", ""))))
        .as(document)
        .isLessThan(20);
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @Test
  void longChainsNeedNoDeepStack() {
    String patterns =
        each(
            3000,
            i ->
                "<pattern id='p"
                    + i
                    + "' href='#t"
                    + i
                    + "'/><pattern id='t"
                    + i
                    + "' width='1' height='1'><path d='M0 0H9V9Z' fill='url(#p"
                    + (i + 1)
                    + ")'/></pattern>");
    assertThat(
            FLATTEN
                .withStrict(true)
                .convertDocument(
                    Samples.svg(
                        patterns
                            + "<svg width='9' height='9'><path d='M0 0H9V9Z' fill='url(#p0)'/></svg>"))
                .output())
        .containsOnlyOnce("<svg");
  }

  @Test
  void usersUnderOneMapShareACopyAndTooManyCopiesAreRefused() {
    String clip = "<clipPath id='c'><path d='M0 0" + "h1v1".repeat(20_000) + "'/></clipPath>";
    assertThat(
            FLATTEN
                .convertDocument(
                    Samples.svg(clip + "<g clip-path='url(#c)' transform='scale(2)'/>".repeat(999)))
                .output())
        .containsOnlyOnce("<clipPath");
    assertThatThrownBy(
            () ->
                FLATTEN.convertDocument(
                    Samples.svg(
                        clip
                            + each(
                                999,
                                i ->
                                    "<g clip-path='url(#c)' transform='scale("
                                        + (i + 2)
                                        + ")'/>"))))
        .hasMessageContainingAll("clipPath", "size limit");
  }

  @Test
  void linesThatWouldTurnABevelIntoAMiterAreReported() {
    String document = Samples.testdata("model-other/polylines-bevel.svg");
    Arcless lines = Arcless.defaults().withCurves(Curves.POLYLINES);
    for (Arcless arcless : List.of(lines, lines.withFlatten(true))) {
      assertThat(arcless.convertDocument(document).report().diagnostics())
          .singleElement()
          .extracting("message")
          .asString()
          .contains("miter limit");
      assertThat(arcless.withTolerance(1e-4).convertDocument(document).report().diagnostics())
          .isEmpty();
    }
  }
}
