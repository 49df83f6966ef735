package io.github.arcless;

import static org.assertj.core.api.Assertions.assertThat;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Snippets;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Drawings that are painted into a PDF, whose page is then rendered. */
class PdfTest {
  private static final int POINTS = Raster.SIZE / 4;

  static Stream<Path> drawings() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("testdata/drawing"))) {
      return files.sorted().toList().stream();
    }
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, Raster.SIZE, Raster.SIZE, null, 0, Raster.SIZE);
  }

  /** Paints on a turned page, which a PDF writer's gradients do not follow by themselves. */
  private static void paint(Drawing drawing, Graphics2D graphics, int size) {
    graphics.rotate(0.3, size / 2.0, size / 2.0);
    graphics.scale(size / drawing.width(), size / drawing.height());
    Java2DPainter.paint(drawing, graphics);
    graphics.dispose();
  }

  private static int[] onImage(Drawing drawing) {
    BufferedImage image = new BufferedImage(Raster.SIZE, Raster.SIZE, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, Raster.SIZE, Raster.SIZE);
    paint(drawing, graphics, Raster.SIZE);
    return pixels(image);
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void thePageShowsWhatAnImageDoesAndIsVectorsWhereItCanBe(Path file) throws IOException {
    Drawing drawing = Arcless.defaults().drawDocument(Files.readAllBytes(file)).output();
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(POINTS, POINTS));
      pdf.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(pdf, POINTS, POINTS);
      paint(drawing, graphics, POINTS);
      try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      assertThat(farOff(pixels(new PDFRenderer(pdf).renderImage(0, 4)), onImage(drawing)))
          .isLessThan(20);
      List<Integer> widths = widthsOfImages(graphics.getXFormObject().getResources());
      if (file.toString().contains("bitmap")) {
        // Each covers more than two thirds of the page.
        assertThat(widths).singleElement().matches(width -> width > 2 * POINTS / 3 * 300 / 72);
      } else {
        assertThat(widths).isEmpty();
      }
    }
  }

  /** The number of places where three by three pixels are all somewhat off. Edges are thinner. */
  private static long farOff(int[] a, int[] b) {
    int row = Raster.SIZE;
    return IntStream.range(0, a.length - 2 * row - 2)
        .filter(
            at ->
                IntStream.range(0, 9)
                    .map(i -> at + i / 3 * row + i % 3)
                    .allMatch(i -> differ(a[i], b[i])))
        .count();
  }

  private static boolean differ(int a, int b) {
    return IntStream.of(0, 8, 16)
        .anyMatch(shift -> Math.abs((a >> shift & 0xff) - (b >> shift & 0xff)) > 16);
  }

  private static List<Integer> widthsOfImages(PDResources resources) throws IOException {
    List<Integer> widths = new ArrayList<>();
    for (COSName name : resources.getXObjectNames()) {
      if (resources.getXObject(name) instanceof PDImageXObject image) {
        widths.add(image.getWidth());
      }
    }
    return widths;
  }

  private static BufferedImage pageByRecipe(String svg, Path folder) throws Exception {
    String recipe =
        Files.readString(Path.of("docs/recipes.md"))
            .split("```java SvgToPdf.java\n", 2)[1]
            .split("```", 2)[0];
    Path output = folder.resolve("out.pdf");
    try (URLClassLoader loader = Snippets.compile(folder, "SvgToPdf", recipe)) {
      String[] arguments = {svg, output.toString()};
      loader
          .loadClass("SvgToPdf")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    }
    try (PDDocument pdf = Loader.loadPDF(output.toFile())) {
      return new PDFRenderer(pdf).renderImage(0);
    }
  }

  @Test
  void theRecipeMakesAPageWithTheIcon(@TempDir Path folder) throws Exception {
    BufferedImage page = pageByRecipe("testdata/drawing/mask.svg", folder);
    assertThat(page.getWidth()).isEqualTo(300);
    assertThat(List.of(page.getRGB(150, 150), page.getRGB(50, 150)))
        .containsExactly(0xff008080, 0xffffffff);
  }

  @Test
  void theRecipeKeepsTheLabelsOfADiagram(@TempDir Path folder) throws Exception {
    String unlabelled = Samples.testdata("orders.svg").replaceAll("<text.*</text>", "");
    Path file = Files.writeString(folder.resolve("unlabelled.svg"), unlabelled);
    assertThat(darkPixels(pageByRecipe("testdata/orders.svg", folder)))
        .isGreaterThan(darkPixels(pageByRecipe(file.toString(), folder)) + 200);
  }

  private static long darkPixels(BufferedImage page) {
    int[] all = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
    return IntStream.of(all).filter(rgb -> (rgb & 0xff) < 128).count();
  }
}
