package io.github.arcless.redraw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Drawing;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.testing.ExpectedPicture;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every way of converting a document against Batik's picture of it, for each file in {@code
 * testdata/features} and for random trees. The README there says how to add one.
 */
class FeatureTest {
  private static final Path FOLDER = Path.of("testdata/features");
  private static final String TWIN = ".twin.svg";
  private static final Arcless ARCLESS = Arcless.defaults().withAllowLoss(true);
  private static final Arcless PATHS = ARCLESS.withRedraw(Redraw.PATHS);
  private static final Arcless FILLS = ARCLESS.withRedraw(Redraw.FILLS);

  /** A file names the warnings that it should cause in comments of this form. */
  private static final Pattern EXPECTED = Pattern.compile("<!-- warning: (.*?) -->");

  /** What a level or a drawing cannot hold by its nature, which no file need name. */
  private static final Pattern LIMIT_OF_OUTPUT =
      Pattern.compile("mask with greys|edges between its colours|too faint to be ink");

  private static final Pattern LIMIT_OF_DRAWING =
      Pattern.compile("without its (mask|pattern)|its mean width|parts are clipped themselves");

  static List<String> features() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .map(file -> FOLDER.relativize(file).toString())
          .filter(name -> name.endsWith(".svg") && !name.endsWith(TWIN))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("features")
  void everyResultShowsTheSamePicture(String name) throws IOException {
    String svg = Files.readString(FOLDER.resolve(name));
    Path twin = FOLDER.resolve(name.replace(".svg", TWIN));
    boolean hasTwin = Files.exists(twin);
    ExpectedPicture reference = new ExpectedPicture(name, hasTwin ? Files.readString(twin) : svg);

    List<Result<?>> results = new ArrayList<>();
    results.add(checkPaths(svg, reference));
    results.add(checkFills(svg, reference));
    results.add(checkSilhouette(svg, reference));
    results.add(checkFlattening(svg, reference, hasTwin));
    checkLines(svg, reference);
    checkDrawings(svg, reference);
    checkWarnings(svg, results);
  }

  @Property(seed = "1", tries = 50)
  void randomTreesShowTheSamePicture(@ForAll Random random) {
    String svg = Raster.withRoundJoins(Trees.withEverything(random));
    ExpectedPicture reference = new ExpectedPicture("random-tree", svg);
    checkPaths(svg, reference);
    checkFills(svg, reference);
    checkSilhouette(svg, reference);
    checkLines(svg, reference);
    checkFlattening(svg, reference, false);
    checkDrawings(svg, reference);
  }

  private static Result<String> checkPaths(String svg, ExpectedPicture reference) {
    Result<String> result = PATHS.convertDocument(svg);
    reference.assertSame("paths", forBatik(result.output()));
    assertThat(PATHS.convertDocument(result.output()).output())
        .as("a second run")
        .isEqualTo(result.output());
    return result;
  }

  /** Batik ignores the clip of a clip's child, so that is applied for it. */
  private static String forBatik(String paths) {
    return paths.lines().anyMatch(line -> line.matches("<path .*clip-path.*"))
        ? FILLS.convertDocument(paths).output()
        : paths;
  }

  private static Result<String> checkFills(String svg, ExpectedPicture reference) {
    Result<String> result = FILLS.convertDocument(svg);
    reference.assertSame("fills", result.output());
    assertThat(result.output()).doesNotContain("stroke", "-rule", "<pattern");
    assertThat(result.output().contains("<mask"))
        .isEqualTo(Redrawn.warnings(result).contains("keeps its mask"));
    return result;
  }

  private static Result<String> checkSilhouette(String svg, ExpectedPicture reference) {
    Result<String> result = ARCLESS.withRedraw(Redraw.SILHOUETTE).convertDocument(svg);
    reference.assertSilhouette(result);
    return result;
  }

  /** A wide stroke may look different as a centre line, but only with a warning. */
  private static void checkLines(String svg, ExpectedPicture reference) {
    Result<String> result = ARCLESS.withRedraw(Redraw.LINES).convertDocument(svg);
    assertThat(result.output()).doesNotContain("stroke-dash", "<pattern");
    boolean isChanged =
        Pattern.compile("if its look matters|background colour|beyond the edge")
            .matcher(Redrawn.warnings(result))
            .find();
    // Batik does not know paint-order.
    if (!isChanged && !result.output().contains("paint-order")) {
      reference.assertSame("lines", result.output());
    }
  }

  /** What Batik draws wrongly may still be there, so a file with a twin is redrawn for it first. */
  private static Result<String> checkFlattening(
      String svg, ExpectedPicture reference, boolean hasTwin) {
    Result<String> result = ARCLESS.withFlatten(true).convertDocument(svg);
    String flat = result.output();
    reference.assertSame(
        "flatten", hasTwin ? forBatik(PATHS.convertDocument(flat).output()) : flat);
    assertThat(ARCLESS.withFlatten(true).convertDocument(flat).output())
        .as("a second run")
        .isEqualTo(flat);
    if (result.report().diagnostics().isEmpty()) {
      assertThat(flat)
          .doesNotContain(" transform=", "<use", "<style", "<circle")
          .containsOnlyOnce("<svg");
    }
    return result;
  }

  private static void checkDrawings(String svg, ExpectedPicture reference) {
    Result<Drawing> plain = ARCLESS.drawDocument(svg.getBytes(UTF_8));
    if (!LIMIT_OF_DRAWING.matcher(Redrawn.warnings(plain)).find()) {
      reference.assertSame("drawing", plain.output());
    }
    Result<Drawing> filled = FILLS.drawDocument(svg.getBytes(UTF_8));
    if (!Redrawn.warnings(filled).contains("without its mask")) {
      reference.assertSame("drawing-of-fills", filled.output());
    }
  }

  private static void checkWarnings(String svg, List<Result<?>> results) {
    List<String> expected = EXPECTED.matcher(svg).results().map(match -> match.group(1)).toList();
    List<String> warnings =
        results.stream()
            .flatMap(result -> Redrawn.warnings(result).lines())
            .filter(LIMIT_OF_OUTPUT.asPredicate().negate())
            .toList();
    assertThat(warnings)
        .as("warnings that the file does not name")
        .allMatch(warning -> expected.stream().anyMatch(warning::contains));
    assertThat(expected)
        .as("warnings that did not come")
        .allMatch(part -> warnings.stream().anyMatch(warning -> warning.contains(part)));
  }
}
