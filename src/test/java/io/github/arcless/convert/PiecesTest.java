package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.arcless.Arcless;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fixed count of pieces. */
class PiecesTest {
  private static final Arcless FOUR = Arcless.defaults().withPieces(4);

  @Provide
  Arbitrary<TrueArc> arcs() {
    return TrueArc.any();
  }

  @Property(seed = "1")
  void fourCubicsKeepTheDefaultBound(@ForAll("arcs") TrueArc truth, @ForAll boolean relative) {
    List<Recorder.Step> cubics = Outlines.read(FOUR.convertPath(truth.pathData(relative))).cubics();
    assertThat(cubics).hasSize(4);
    assertThat(truth.deviation(cubics)).isLessThan(truth.defaultBound());
  }

  @Property(seed = "2", tries = 200)
  void sameCommandsStayTheSameCommands(
      @ForAll Random random, @ForAll Curves curves, @ForAll boolean mapped) {
    Arcless arcless = Arcless.defaults().withPieces(random.nextInt(4, 9)).withCurves(curves);
    Arcless chosen = mapped ? arcless.withTransform("scale(2 0)") : arcless;
    String template = "M# #a# # # 1 0 # #s# # # #A# # # 0 1 # #t# #C# # # # # #zq# # # #";
    Supplier<String> converted =
        () ->
            Outlines.commands(
                chosen.convertPath(
                    Pattern.compile("#")
                        .matcher(template)
                        .replaceAll(hash -> "" + random.nextInt(3))));
    assertThat(converted.get()).isEqualTo(converted.get());
  }

  @Test
  void lineIsCutWhereTheMapPutsIt() {
    assertThat(
            FOUR.withCurves(Curves.POLYLINES)
                .withTransform("rotate(90) scale(2)")
                .convertPath("M0 0A0 0 0 0 0 4 0"))
        .isEqualTo("M0 0L0 2L0 4L0 6L0 8");
  }

  @ParameterizedTest
  @EnumSource(Curves.class)
  void tooFewNamesACountThatDoesForAllCurves(Curves curves) {
    String small = "M0 0A1 1 0 1 1 0 .1";
    String large = "M0 0A9 9 0 1 1 0 .1C50 50 -50 50 0 0";
    double tolerance = curves == Curves.POLYLINES ? 1e-2 : 1e-4;
    Arcless arcless = FOUR.withCurves(curves).withTolerance(tolerance);
    String document = Samples.svg("<path d='" + small + "'/><path d='" + large + "'/>");
    String message =
        catchThrowableOfType(AccuracyException.class, () -> arcless.convertPath(small + large))
            .reason();
    int needed = Integer.parseInt(message.replaceFirst(".*use (\\d+) pieces", "$1"));
    assertThatThrownBy(() -> arcless.convertDocument(document)).hasMessageEndingWith(message);
    assertThatThrownBy(() -> arcless.drawPath(small + large, new Recorder())).hasMessage(message);
    assertThat(arcless.withPieces(needed).convertDocument(document).report().errorBound())
        .isLessThanOrEqualTo(tolerance);
  }

  @Test
  void angleAndRangeAreChecked() {
    assertThatThrownBy(() -> FOUR.withMaxAngle(10).convertPath(Samples.QUARTER))
        .hasMessageEndingWith("use 9 pieces");
    assertThatIllegalArgumentException().isThrownBy(() -> FOUR.withPieces(3));
    assertThatIllegalArgumentException().isThrownBy(() -> FOUR.withPieces(361));
  }

  @Test
  void everyRoundedRectangleGetsTheSameCommands() {
    String document =
        Samples.svg(
            "<rect width='9' height='4' rx='2'/><rect width='9' height='4' rx='1'/><rect width='4' height='4' rx='9'/>");
    for (Arcless arcless : List.of(FOUR.withShapes(true), FOUR.withFlatten(true))) {
      List<String> outlines = Samples.attributes(arcless.convertDocument(document).output(), "d");
      assertThat(outlines).hasSize(3);
      assertThat(outlines.stream().map(Outlines::commands).distinct()).hasSize(1);
    }
  }
}
