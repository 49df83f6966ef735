package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Result;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.PathSamples;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.batik.parser.PathParser;

class PathPropertiesTest {
  private static final Arcless ARCLESS = Arcless.defaults();

  @Provide
  Arbitrary<TrueArc> arcs() {
    return TrueArc.any();
  }

  @Provide
  Arbitrary<String> paths() {
    return PathSamples.valid();
  }

  @Property(seed = "1", tries = 1000)
  void defaultBoundHoldsWithRounding(@ForAll("arcs") TrueArc truth, @ForAll boolean relative) {
    Result<String> result = ARCLESS.convertPathWithReport(truth.pathData(relative));
    assertThat(truth.deviation(Outlines.read(result.output()).cubics()))
        .isLessThan(result.report().errorBound());
    assertThat(result.report().errorBound()).isLessThan(truth.defaultBound());
  }

  @Property(seed = "2")
  void toleranceHoldsAlsoAtTheCoarsestPrecision(
      @ForAll("arcs") TrueArc truth,
      @ForAll boolean relative,
      @ForAll @IntRange(min = 1, max = 8) int digits) {
    double tolerance = truth.radius() * Math.pow(10, -digits);
    Arcless within = ARCLESS.withTolerance(tolerance);
    int coarsest = Math.max(0, (int) Math.ceil(-Math.log10(tolerance / 0.8)));
    for (Arcless arcless : List.of(within, within.withPrecision(coarsest))) {
      assertThat(
              truth.deviation(
                  Outlines.read(arcless.convertPath(truth.pathData(relative))).cubics()))
          .isLessThan(tolerance);
    }
  }

  @Property(seed = "3")
  void onACircleOnePieceFewerBreaksTheBound(@ForAll("arcs") TrueArc any) {
    TrueArc circle = new TrueArc(new Point(0, 0), any.rx(), any.rx(), 0, any.start(), any.sweep());
    int pieces = (int) ARCLESS.convertPathWithReport(circle.pathData(false)).report().cubics();
    Assume.that(pieces > 1);
    assertThat(circle.deviation(Recorder.of(circle.arc(), pieces - 1).cubics()))
        .isGreaterThan(0.96 * circle.defaultBound());
  }

  @Property(seed = "4")
  void endsAreExactToTheLastDigit(@ForAll("arcs") TrueArc truth, @ForAll boolean relative) {
    List<BigDecimal> asWritten = Outlines.numbers(truth.pathData(relative));
    List<BigDecimal> written = Outlines.numbers(ARCLESS.convertPath(truth.pathData(relative)));
    for (int axis = 0; axis < 2; axis++) {
      BigDecimal end = BigDecimal.ZERO;
      for (int i = 6 + axis; i < written.size(); i += 6) {
        end = relative ? end.add(written.get(i)) : written.get(i);
      }
      assertThat(end).isEqualByComparingTo(asWritten.get(7 + axis));
    }
  }

  @Property(seed = "5", tries = 1000)
  void stockParserReadsTheOutputAndASecondRunKeepsIt(@ForAll("paths") String data) {
    String converted = ARCLESS.convertPath(data);
    assertThat(converted).doesNotContainIgnoringCase("a");
    assertThatCode(() -> new PathParser().parse(converted)).doesNotThrowAnyException();
    assertThat(ARCLESS.convertPath(converted)).isSameAs(converted);
  }

  @Property(seed = "6", tries = 3000)
  void brokenDataIsConvertedUpToItsErrorAndStaysBroken(
      @ForAll("paths") String valid, @ForAll Random random) {
    String data = PathSamples.mutate(valid, "aAsTzMe.,-+ 0192x", random);
    String inDocument =
        Samples.attributes(
                ARCLESS.convertDocument("<svg><path d=\"" + data + "\"/></svg>").output(), "d")
            .get(0);
    try {
      assertThat(inDocument).isEqualTo(ARCLESS.convertPath(data));
    } catch (PathSyntaxException first) {
      PathSyntaxException again =
          catchThrowableOfType(PathSyntaxException.class, () -> ARCLESS.convertPath(inDocument));
      assertThat(again).isNotNull();
      assertThat(inDocument.substring(again.offset())).endsWith(data.substring(first.offset()));
      assertThat(inDocument.length() - again.offset() - (data.length() - first.offset()))
          .isBetween(0, 1);
    }
  }
}
