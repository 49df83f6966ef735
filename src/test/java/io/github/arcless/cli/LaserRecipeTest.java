package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.Arcless;
import io.github.arcless.Drawing;
import io.github.arcless.Figure;
import io.github.arcless.Redraw;
import io.github.arcless.geometry.Affine;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.testing.Cuts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Checks the lengths in the manual's recipe for a laser, and draws its picture. */
class LaserRecipeTest {
  private static final Path TAGS = Path.of("testdata/gift-tags.svg");
  private static final Arcless LINES = Arcless.defaults().withRedraw(Redraw.LINES);

  @Test
  void theSharedEdgeIsCutOnceAndTheFoldIsDashed() throws IOException {
    Cuts cuts = Cuts.of(LINES.convertDocument(Files.readString(TAGS)).output());
    double tag = 2 * 35 + 30 + 12 + 2 * Math.hypot(9, 9) + 5 * Math.PI;
    assertThat(cuts.inColor("#ff0000").length()).isCloseTo(2 * tag - 35, within(0.02));
    assertThat(cuts.inColor("#0000ff").length()).isCloseTo(12 * 3, within(0.02));
  }

  @Test
  void thePictureShowsWhatAMachineFollows() throws IOException {
    ManualPictures.assertPicture(
        Path.of("docs/laser.svg"),
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 604 250" fill="none" stroke-width="2.5" stroke-opacity="0.45">
        <rect width="604" height="250" fill="#fff"/>
        """
            + panel(Arcless.defaults(), 0, "Before")
            + panel(LINES, 302, "After --redraw lines")
            + "</svg>\n");
  }

  /** Follows each path as machines do, without its clips and dashes. Two passes look darker. */
  private static String panel(Arcless arcless, int left, String caption) throws IOException {
    Drawing drawing =
        arcless
            .withTransform(Affine.translation(left, 0))
            .drawDocument(Files.readAllBytes(TAGS))
            .output();
    StringBuilder svg = new StringBuilder();
    for (Figure figure : drawing.figures()) {
      PathDataSink data = new PathDataSink(1);
      figure.outline().draw(data);
      int rgb = figure.stroke().orElseThrow().color() & 0xffffff;
      svg.append("<path stroke=\"#%06x\" d=\"%s\"/>\n".formatted(rgb, data));
    }
    return svg
        + "<text x=\""
        + (left + 151)
        + "\" y=\"230\" text-anchor=\"middle\" font-family=\"sans-serif\" font-size=\"15\" fill=\"#222\">"
        + caption
        + "</text>\n";
  }
}
