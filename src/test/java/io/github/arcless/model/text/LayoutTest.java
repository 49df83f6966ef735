package io.github.arcless.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Drawing;
import io.github.arcless.Java2DPainter;
import io.github.arcless.testing.TestFonts;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Text and HTML labels put their ink where Chromium does. The table has its area, its centre and
 * its standard deviations, and {@code measure.cjs} beside it makes those.
 */
class LayoutTest {
  private static final int SCALE = 4;

  /** Chromium draws glyphs up to a tenth bolder than their outlines. */
  private static final double AREA_SHARE = 0.1;

  private static final double PX = 0.5;

  static Stream<String> rows() throws IOException {
    return Files.readAllLines(Path.of("testdata/text/layout.tsv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void inkIsWhereChromiumHasIt(String row) {
    String[] cells = row.split("\t", -1);
    double[] expected = Stream.of(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
    double[] ink = inkOf(TestFonts.PATHS.drawDocument(TestFonts.page(cells[0])).output());
    assertThat(ink[0])
        .as("area of %s", row)
        .isCloseTo(expected[0], within(AREA_SHARE * expected[0]));
    for (int i = 1; i < ink.length; i++) {
      assertThat(ink[i]).as("figure %d of %s", i, row).isCloseTo(expected[i], within(PX));
    }
  }

  private static double[] inkOf(Drawing drawing) {
    BufferedImage image = new BufferedImage(200 * SCALE, 100 * SCALE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    Java2DPainter.paint(drawing, graphics);
    double[] columns = new double[image.getWidth()];
    double[] lines = new double[image.getHeight()];
    for (int y = 0; y < lines.length; y++) {
      for (int x = 0; x < columns.length; x++) {
        int argb = image.getRGB(x, y);
        double ink = (1 - (argb >> 8 & 255) / 255.0) * (argb >>> 24) / 255;
        columns[x] += ink;
        lines[y] += ink;
      }
    }
    double area = Arrays.stream(lines).sum() / (SCALE * SCALE);
    return new double[] {
      area, moment(columns, 1), moment(lines, 1), spread(columns), spread(lines)
    };
  }

  private static double spread(double[] weights) {
    return Math.sqrt(moment(weights, 2) - Math.pow(moment(weights, 1), 2));
  }

  private static double moment(double[] weights, int power) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Math.pow((i + 0.5) / SCALE, power);
    }
    return sum / Arrays.stream(weights).sum();
  }
}
