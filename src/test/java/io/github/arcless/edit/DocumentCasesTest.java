package io.github.arcless.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.geometry.Point;
import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Small documents whose picture an edit could change without a word, each with its right result.
 */
class DocumentCasesTest {
  private static final Path CASES = Path.of("testdata/documents");
  private static final String HALF =
      "M50 150C50 94.772 94.772 50 150 50C205.228 50 250 94.772 250 150";

  private static final String TABLE =
      """
      animate-additive          | stays         | numbers are added up
      animate-by                | stays         | numbers are added up
      backslash-newline         | M50 150C      |
      between-frames            | M10 50C       | between the frames
      empty-arc-cap             | M150 150L150 150 | cap
      encoding-in-stylesheet-link | <title>Ã©</title><path d="M0 0C |
      entity-in-style           | stays         | the entity &css;
      entity-nested-external    | stays         | &e; is in another file
      frames-attribute-and-rule | M50 150C      | between the frames
      frames-in-variables       | M50 150C      | between the frames
      jump-becomes-morph        | M50 150C      | blend instead of jumping
      marker-attribute          | @             | marker-mid draws
      marker-imported           | @             | marker-mid may draw
      marker-path-in-variable   | @             | marker-mid draws
      motion-key-times          | stays         | timed by its vertices
      name-romanian             | M0 0C         |
      scale-animated-class      | M.5 1.5C      | scale of this path cannot be known
      scale-compact-viewbox     | M-1 0C        |
      scale-mask-image          | M.5 1.5C      | scale of this path cannot be known
      scale-mpath               | M50 150C      | scale of this path cannot be known
      scale-prefixed            | M.5 1.5C      | scale of this path cannot be known
      selects-by-d              | @             | selects by the text of d
      shape-animated-class      | stays         | CSS may set r
      shape-compact-viewbox     | <path d="M40 0C |
      shape-diagram             | <path d="M25 4H35C |
      shape-onload              | stays         | script
      shape-percent-in-clip     | stays         | viewport
      shape-pill                | M4 1H16C17.6569 1 19 2.3431 19 4C19 5.6569 17.6569 7 16 7H4C2.3431 7 1 5.6569 1 4C1 2.3431 2.3431 1 4 1Z |
      shape-scope               | stays         | selects by circle
      shape-sized-by-css        | stays         | CSS sets its geometry
      string-in-variable        | stays         | path() does not contain
      style-with-child          | <desc/>path{d:path("@")} |
      xhtml-style               | @             |
      """;

  private static Result<byte[]> convert(String name, Arcless base) throws IOException {
    Arcless arcless =
        name.startsWith("scale-")
            ? base.withTolerance(0.1)
            : base.withShapes(name.startsWith("shape-"));
    return arcless.convertDocument(Files.readAllBytes(CASES.resolve(name + ".svg")));
  }

  private static String output(String name) throws IOException {
    return new String(convert(name, Arcless.defaults().withAllowLoss(true)).output(), ISO_8859_1);
  }

  static Stream<Arguments> rows() {
    return TABLE
        .lines()
        .map(row -> Arguments.of(Stream.of(row.split("\\|", -1)).map(String::strip).toArray()));
  }

  @Test
  void everyFileHasARow() {
    assertThat(CASES.toFile().list((folder, name) -> name.endsWith(".svg")))
        .hasSize((int) TABLE.lines().count());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void hasItsResultAndItsWarning(String name, String text, String warning) throws IOException {
    Report report = convert(name, Arcless.defaults().withAllowLoss(true)).report();
    Report byDefault = convert(name, Arcless.defaults()).report();
    boolean isLossy = name.matches("(between|frames|jump|marker|selects)-.*");
    assertThat(byDefault.changed()).isEqualTo(report.changed() && !isLossy);
    assertThat(byDefault.leftovers() > 0).isEqualTo(!byDefault.changed());
    assertThat(report.leftovers() > 0).isEqualTo(!report.changed());
    assertThat(report.changed()).isEqualTo(!text.equals("stays"));
    if (report.changed()) {
      assertThat(output(name))
          .contains(text.replace("@", HALF))
          .doesNotContain("<circle")
          .doesNotContainPattern("\\dA[\\d.]+ ");
    }
    assertThat(report.diagnostics())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(found -> found.message().contains(warning));
  }

  @ParameterizedTest
  @ValueSource(strings = {"frames-in-variables", "frames-attribute-and-rule"})
  void bothFramesGetTwoCubics(String name) throws IOException {
    assertThat(
            Pattern.compile("M50 150[^z]*")
                .matcher(output(name))
                .results()
                .map(data -> Outlines.commands(data.group())))
        .containsExactly("MCC", "MCC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jump-becomes-morph", "animate-by", "motion-key-times"})
  void normalisingIsHeldToTheSame(String name) throws IOException {
    assertThat(convert(name, Arcless.defaults().withNormalize(true)).report().diagnostics())
        .isEqualTo(convert(name, Arcless.defaults()).report().diagnostics());
  }

  @Test
  void compactViewBoxIsFollowed() throws IOException {
    List<Recorder.Step> cubics =
        Outlines.read(Samples.attributes(output("scale-compact-viewbox"), "d").get(0)).cubics();
    assertThat(100 * new TrueArc(new Point(0, 0), 1, 1, 0, Math.PI, Math.PI).deviation(cubics))
        .isBetween(0.01, 0.1);
  }
}
