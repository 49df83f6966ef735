package io.github.arcless.convert;

import static org.assertj.core.api.Assertions.assertThat;

import com.kitfox.svg.SVGDiagram;
import com.kitfox.svg.SVGException;
import com.kitfox.svg.SVGUniverse;
import io.github.arcless.Arcless;
import io.github.arcless.testing.PathSamples;
import io.github.arcless.testing.Samples;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output asks no more of a reader than the input did. */
class WeakReaderTest {
  private static final Arcless ARCLESS = Arcless.defaults();
  private static final Pattern BARE_POINT = Pattern.compile("(?<!\\d)\\.|\\.\\d*\\.");
  private static final Pattern TOUCHING_MINUS = Pattern.compile("[\\d.]-");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M 1 2 a 1 1 0 0 1 1 -1       | M 1 2 c0 -0.55228 0.44772 -1 1 -1
      M 1 2 a 1 1 0 0 1 1-1        | M 1 2 c0-0.55228 0.44772-1 1-1
      M 1 2 a 1 1 0 0 1 1 -1h.5    | M 1 2 c0 -.55228 .44772 -1 1 -1h.5
      M1.5.5a1 1 0 0 1 1 -1l1.-1   | M1.5.5c0-.55228 .44772-1 1-1l1.-1
      M1e-1 2.5a0 0 0 0 1 1 -1t-1 0 | M1e-1 2.5l1 -1q0 0 -1 0
      M0 0a1e-9 1e-9 0 0 1 1e-9 -1e-9 | M0 0c0 -0.00000000055228 0.00000000044772 -0.000000001 0.000000001 -0.000000001
      """)
  void spellingFollowsThePathsOwnText(String input, String output) {
    assertThat(ARCLESS.convertPath(input)).isEqualTo(output);
  }

  @Property(seed = "1", tries = 2000)
  void noSpellingIsBroughtIn(@ForAll Random random) {
    String data = PathSamples.random(random);
    data = random.nextBoolean() ? data : data.replaceAll("(?<!e)-", " -");
    data = random.nextBoolean() ? data : data.replaceAll("(?<!\\d)\\.", "0.");
    for (Pattern spelling : List.of(BARE_POINT, TOUCHING_MINUS)) {
      if (!spelling.matcher(data).find()) {
        assertThat(ARCLESS.convertPath(data)).doesNotContainPattern(spelling);
      }
    }
  }

  @Test
  void eachPathHasItsOwnSpellingAndShapesArePlain() {
    String converted =
        ARCLESS
            .withShapes(true)
            .convertDocument(
                Samples.svg(
                    "<path d='M.5-1a1 1 0 0 1 1-1'/><path d='M0 0a1 1 0 0 1 1 -1'/><circle cx='-.5' r='.5'/>"))
            .output();
    List<String> paths = Samples.attributes(converted, "d");
    assertThat(paths.get(0)).isEqualTo("M.5-1c0-.55228 .44772-1 1-1");
    assertThat(paths.subList(1, 3))
        .allSatisfy(
            data ->
                assertThat(data)
                    .doesNotContainPattern(BARE_POINT)
                    .doesNotContainPattern(TOUCHING_MINUS));
  }

  @Test
  void salamanderDrawsAMinifiedIconOnlyAfterwards() throws SVGException {
    String icon = Samples.testdata("minified.svg");
    BufferedImage before = drawWithSalamander(icon);
    BufferedImage after = drawWithSalamander(ARCLESS.convertDocument(icon).output());
    int wrongBefore = 0;
    for (int x = 0; x < 200; x++) {
      for (int y = 0; y < 200; y++) {
        // The icon is a ring about (10, 10), from radius 4.5 to 8.
        double radius = Math.hypot(x + 0.5 - 100, y + 0.5 - 100);
        if (Math.abs(radius - 45) > 1 && Math.abs(radius - 80) > 1) {
          boolean inked = radius > 45 && radius < 80;
          assertThat(after.getRGB(x, y) != 0).isEqualTo(inked);
          wrongBefore += (before.getRGB(x, y) != 0) == inked ? 0 : 1;
        }
      }
    }
    assertThat(wrongBefore).isGreaterThan(10_000);
  }

  private static BufferedImage drawWithSalamander(String svg) throws SVGException {
    BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
    SVGUniverse universe = new SVGUniverse();
    SVGDiagram diagram = universe.getDiagram(universe.loadSVG(new StringReader(svg), "icon"));
    if (diagram != null) {
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      diagram.setIgnoringClipHeuristic(true);
      diagram.render(graphics);
    }
    return image;
  }
}
