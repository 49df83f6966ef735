package io.github.arcless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Redrawn;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the painter does beside the pictures of {@code FeatureTest}, pixel by pixel. */
class Java2DPainterTest {
  private static final String RED_PAGE = "<path d='M-50-50h200v200H-50z' fill='red'/>";
  private static final String FADED_PAIR =
      "<g opacity='.5'>" + RED_PAGE + "<path d='M0 0h10v20H0z' fill='blue'/></g>";

  private final BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_INT_ARGB);
  private final Graphics2D graphics = image.createGraphics();

  private void paint(String content) {
    Java2DPainter.paint(Arcless.defaults().drawDocument(Redrawn.svg(content)).output(), graphics);
  }

  private int alpha(int x, int y) {
    return image.getRGB(x, y) >>> 24;
  }

  @Test
  void nothingIsPaintedBeyondThePage() {
    graphics.translate(10, 10);
    paint(RED_PAGE);
    assertThat(List.of(alpha(9, 20), alpha(10, 10), alpha(29, 29), alpha(30, 20)))
        .containsExactly(0, 255, 255, 0);
  }

  @Test
  void aTurnedPageClipsToo() {
    graphics.translate(30, 0);
    graphics.rotate(Math.PI / 4);
    paint(RED_PAGE);
    assertThat(List.of(alpha(30, 14), alpha(18, 2))).containsExactly(255, 0);
  }

  @Test
  void thePageFollowsTheTransformOfTheDrawing() {
    Java2DPainter.paint(
        Arcless.defaults().withTransform("scale(2)").drawDocument(Redrawn.svg(RED_PAGE)).output(),
        graphics);
    assertThat(List.of(alpha(39, 39), alpha(40, 39))).containsExactly(255, 0);
  }

  @Test
  void aDocumentWithoutASizeIsPaintedWhole() {
    graphics.translate(-400, 0);
    Java2DPainter.paint(
        Arcless.defaults().drawDocument("<svg><path d='M400 0h9v9h-9z'/></svg>").output(),
        graphics);
    assertThat(alpha(4, 4)).isEqualTo(255);
  }

  @Test
  void edgesAreSmoothAndExactAlsoAlongThePage() {
    graphics.translate(0.75, 0);
    paint("<path d='M0 0h9v9H0z'/><path d='M0 15h9' stroke='#000'/>");
    assertThat(alpha(0, 4)).isCloseTo(64, within(2));
    assertThat(alpha(4, 14)).isCloseTo(128, within(2));
  }

  @Test
  void theCallersStateAppliesAndIsKept() {
    graphics.setComposite(AlphaComposite.SrcOver.derive(0.5f));
    graphics.clipRect(0, 0, 15, 60);
    List<Object> before = state();
    paint(FADED_PAIR);
    assertThat(state()).isEqualTo(before);
    assertThat(image.getRGB(5, 5) & 0xffffff).isEqualTo(0x0000ff);
    assertThat(alpha(5, 5)).isCloseTo(64, within(1));
    assertThat(List.of(alpha(14, 5), alpha(15, 5))).containsExactly(alpha(5, 5), 0);
  }

  private List<Object> state() {
    return List.of(
        graphics.getComposite(),
        graphics.getClipBounds(),
        graphics.getTransform(),
        graphics.getPaint(),
        graphics.getStroke(),
        graphics.getRenderingHints());
  }

  @Test
  void aHugeGroupNeedsNoHugeImage() {
    paint(FADED_PAIR.replace("200", "1e6"));
    assertThat(alpha(15, 5)).isCloseTo(128, within(1));
  }

  @Test
  void aTransformWithoutAnAreaPaintsNothing() {
    graphics.scale(1, 0);
    paint(FADED_PAIR);
    assertThat(alpha(5, 0)).isZero();
  }

  @Test
  void stopsAtOneOffsetMakeASharpEdge() {
    paint(
        "<linearGradient id='g'><stop/><stop stop-color='red'/><stop offset='.5' stop-color='red'/>"
            + "<stop offset='.5' stop-color='blue'/><stop offset='1' stop-color='blue'/><stop offset='1'/></linearGradient>"
            + "<path d='M0 0h20v20H0z' fill='url(#g)'/>");
    assertThat(List.of(image.getRGB(8, 5), image.getRGB(11, 5)))
        .containsExactly(0xffff0000, 0xff0000ff);
  }

  /** The pixels lie on the line through both centres, where the offset follows from the radii. */
  @ParameterizedTest
  @CsvSource({
    "cx='.5' r='8' fr='4',                         2,  0,    255",
    "cx='.5' r='8' fr='4',                         5,  0.25, 255",
    "cx='.5' r='8' fr='4',                         11, 1,    255",
    "cx='.5' r='8' fr='4' spreadMethod='repeat',   11, 0.75, 255",
    "cx='.5' r='8' fr='4' spreadMethod='reflect',  11, 0.25, 255",
    "cx='.5' r='2' fr='6',                         5,  0.25, 255",
    "cx='.5' r='4' fr='4',                         2,  0,    255",
    "cx='.5' r='4' fr='4',                         6,  1,    255",
    "cx='4.5' r='4' fx='.5',                       2,  0.25, 255",
    "cx='13.5' r='4' fx='5.5',                     7,  0.5,  255",
    "cx='13.5' r='4' fx='5.5',                     2,  0,    0"
  })
  void aRadialGradientMayStartAtAnyCircle(String circles, int x, double offset, int alpha) {
    graphics.translate(0, 7);
    paint(
        "<radialGradient id='g' gradientUnits='userSpaceOnUse' cy='.5' "
            + circles
            + "><stop/><stop offset='1' stop-color='#00f'/></radialGradient><path d='M0 0h20v20H0z' fill='url(#g)'/>");
    assertThat(image.getRGB(x, 7) & 0xffffff).isCloseTo((int) Math.round(255 * offset), within(1));
    assertThat(alpha(x, 7)).isEqualTo(alpha);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mask",
        "pattern",
        "uneven-stroke",
        "opacity-fill-stroke",
        "nested-opacity",
        "even-odd-clip",
        "skewed-repeat"
      })
  void aPlainDrawingLooksAsInBatik(String name) throws IOException {
    String svg = Files.readString(Path.of("testdata/drawing", name + ".svg"));
    Drawing drawing = Arcless.defaults().drawDocument(svg).output();
    BufferedImage large = new BufferedImage(Raster.SIZE, Raster.SIZE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D scaled = large.createGraphics();
    scaled.fillRect(0, 0, Raster.SIZE, Raster.SIZE);
    scaled.scale(Raster.SIZE / drawing.width(), Raster.SIZE / drawing.height());
    Java2DPainter.paint(drawing, scaled);
    int[] painted = large.getRGB(0, 0, Raster.SIZE, Raster.SIZE, null, 0, Raster.SIZE);
    int[] expected = Raster.pixels(svg);
    assertThat(Raster.differing(painted, expected)).isLessThan(20);
  }

  @Test
  void aClosedDotHasItsCap() {
    paint("<path d='M9 9z' stroke='red' stroke-width='6' stroke-linecap='round'/>");
    assertThat(List.of(alpha(9, 9), alpha(13, 9))).containsExactly(255, 0);
  }

  @Test
  void aClipHasASmoothEdge() {
    paint(
        "<clipPath id='c'><path d='M0 0h9.5v9H0z'/></clipPath><g clip-path='url(#c)'>"
            + RED_PAGE
            + "</g>");
    assertThat(alpha(9, 4)).isCloseTo(128, within(2));
  }

  @ParameterizedTest
  @CsvSource({"butt, 64", "round, 255"})
  void dashesFarFinerThanAPixelAreATint(String cap, int alpha) {
    paint(
        "<path d='M0 9h20' stroke='red' stroke-width='6' stroke-dasharray='1e-9 3e-9' stroke-linecap='"
            + cap
            + "'/>");
    assertThat(alpha(9, 9)).isCloseTo(alpha, within(1));
  }

  @Test
  void aGradientInLinearLightIsBrighterInItsMiddle() {
    paint(
        "<linearGradient id='g' color-interpolation='linearRGB'><stop/><stop offset='1' stop-color='#fff'/></linearGradient>"
            + "<path d='M0 0h20v20H0z' fill='url(#g)'/>");
    assertThat(image.getRGB(10, 5) & 0xff).isCloseTo(188, within(5));
  }
}
