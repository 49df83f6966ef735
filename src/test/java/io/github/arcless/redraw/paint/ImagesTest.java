package io.github.arcless.redraw.paint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.arcless.Arcless;
import io.github.arcless.Figure;
import io.github.arcless.Java2DPainter;
import io.github.arcless.Redraw;
import io.github.arcless.testing.Redrawn;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images in {@code data:} URIs, and the filter of Illustrator's masks. */
class ImagesTest {
  private static final Arcless PATHS = Arcless.defaults().withRedraw(Redraw.PATHS);

  /** A bitmap of 16 by 8, which is red on the left and blue on the right. */
  private static byte[] bitmap(String format) throws IOException {
    BufferedImage image = new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 16 * 8; i++) {
      image.setRGB(i % 16, i / 16, i % 16 < 8 ? 0xff0000 : 0x0000ff);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(image, format, file);
    return file.toByteArray();
  }

  private static String address(String type, byte[] bytes) {
    return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  private static String image(String attributes, String address) {
    return "<image " + attributes + " href='" + address + "'/>";
  }

  private static String picture(String content) {
    return address("svg+xml", Redrawn.svg(content).getBytes(UTF_8));
  }

  private static BufferedImage painted(String content) {
    BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB);
    Java2DPainter.paint(
        Arcless.defaults().drawDocument(Redrawn.svg(content)).output(), image.createGraphics());
    return image;
  }

  @ParameterizedTest
  @CsvSource({"png, PATHS", "jpeg, PATHS", "png, FILLS", "png, LINES"})
  void aBitmapKeepsItsBytesAndGetsAPlainPosition(String format, Redraw level) throws IOException {
    String address = address(format, bitmap(format));
    String document =
        Redrawn.svg(
            "<g transform='translate(2 1)'>" + image("width='8' height='8'", address) + "</g>");
    String output = PATHS.withRedraw(level).convertDocument(document).output();
    assertThat(output)
        .contains(address, "x=\"2\" y=\"3\" width=\"8\" height=\"4\"")
        .doesNotContain("transform");
    assertThat(PATHS.withRedraw(level).convertDocument(output).output()).isEqualTo(output);
  }

  @Test
  void aBitmapIsAFigureAndIsPaintedUnderItsTransformAndClip() throws IOException {
    byte[] png = bitmap("png");
    String content =
        image(
            "width='10' height='10' preserveAspectRatio='xMidYMid slice' transform='matrix(0 1 1 0 5 5)'",
            address("png", png));
    Figure figure = PATHS.drawDocument(Redrawn.svg(content)).output().figures().get(0);
    assertThat(figure.image().orElseThrow().bytes()).isEqualTo(png);
    BufferedImage image = painted(content);
    assertThat(
            List.of(
                image.getRGB(10, 2),
                image.getRGB(10, 6),
                image.getRGB(10, 13),
                image.getRGB(10, 17)))
        .containsExactly(0, 0xffff0000, 0xff0000ff, 0);
    assertThat(PATHS.convertDocument(Redrawn.svg(content)).output())
        .containsOnlyOnce(" transform=")
        .contains("clip-path");
  }

  @Test
  void aBitmapIsALossInASilhouette() throws IOException {
    String document =
        Redrawn.svg("<path d='M0 0h9v9z'/>" + image("", address("png", bitmap("png"))));
    assertThatThrownBy(() -> PATHS.withRedraw(Redraw.SILHOUETTE).convertDocument(document))
        .hasMessageContainingAll("image", "--allow-loss");
  }

  @Test
  void aDrawingHasALimitOnPixels() throws IOException {
    byte[] huge = ByteBuffer.wrap(bitmap("png")).putInt(16, 9000).putInt(20, 9000).array();
    assertThatThrownBy(() -> PATHS.drawDocument(Redrawn.svg(image("", address("png", huge)))))
        .hasMessageContaining("64 million pixels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.png                          | never opened
      parts/logo.svg                 | never opened
      data:image/png;base64,AAAA     | cut off
      data:image/gif,GIF89a-and-more | no PNG, JPEG or SVG
      data:image/svg+xml,%3Csvg      | its SVG cannot be read
      """)
  void anyOtherImageIsALoss(String address, String loss) {
    assertThatThrownBy(
            () -> PATHS.convertDocument(Redrawn.svg(image("width='9' height='9'", address))))
        .hasMessageContainingAll(loss, "--allow-loss");
  }

  @Test
  void anSvgHasItsOwnStylesAndViewport() {
    String inner =
        picture(
            "<style>.a{fill:blue}</style><path class='a' d='M0 0H20V10Z'/><path d='M0 20H20V10Z'/>");
    String content =
        "<style>path{fill:red}</style><g fill='red'>"
            + image("x='4' width='16' height='10'", inner)
            + "</g>";
    assertThat(Redrawn.body(PATHS.convertDocument(Redrawn.svg(content))))
        .contains("d='M7 0L17 0L17 5Z' fill='#0000ff'", "M7 10L17 10L17 5Z")
        .doesNotContain("ff0000", "image");
  }

  @Test
  void aLossInAnSvgIsALossOfTheDocument() {
    String inner = picture("<path d='M0 0h9v9z' style='mix-blend-mode:screen'/>");
    assertThatThrownBy(
            () -> PATHS.convertDocument(Redrawn.svg(image("width='9' height='9'", inner))))
        .hasMessageContaining("blend mode");
  }

  @Test
  void imagesNestOnlyUpToALimit() {
    String content = "<path d='M0 0h9v9z'/>";
    for (int i = 0; i < 9; i++) {
      assertThat(PATHS.convertDocument(Redrawn.svg(content)).output()).contains("<path");
      content = image("width='20' height='20'", picture(content));
    }
    String tooDeep = Redrawn.svg(content);
    assertThatThrownBy(() -> PATHS.convertDocument(tooDeep))
        .hasMessageContaining("limit of 8 levels");
  }

  @Test
  void aFloodOfWhiteBehindAMasksContentIsUnderstood() {
    String content =
        "<filter id='f' filterUnits='userSpaceOnUse' x='0' y='0' width='15' height='20'><feFlood style='flood-color:white' result='back'/>"
            + "<feBlend in='SourceGraphic' in2='back' mode='normal'/></filter>"
            + "<mask id='m'><g filter='url(#f)'><path d='M0 0h5v20H0z'/></g></mask><path d='M0 0h20v20H0z' fill='red' mask='url(#m)'/>";
    BufferedImage image = painted(content);
    assertThat(List.of(image.getRGB(2, 9), image.getRGB(10, 9), image.getRGB(17, 9)))
        .containsExactly(0, 0xffff0000, 0);
    for (String other :
        List.of(content.replace(":white", ":gray"), content.replace("'normal'", "'screen'"))) {
      assertThatThrownBy(() -> PATHS.convertDocument(Redrawn.svg(other)))
          .hasMessageContaining("filter");
    }
  }

  private static String redrawn(String format, byte[] file) {
    return PATHS.convertDocument(Redrawn.svg(image("height='4'", address(format, file)))).output();
  }

  private static byte[] inserted(byte[] file, int at, String hex) {
    byte[] part = HexFormat.of().parseHex(hex.replace(" ", ""));
    return ByteBuffer.allocate(file.length + part.length)
        .put(file, 0, at)
        .put(part)
        .put(file, at, file.length - at)
        .array();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4d4d002a 00000008 0002 0100000300000001 00090000 0112000300000001 000#0000",
        "49492a00 08000000 0200 0001030001000000 09000000 1201030001000000 0#000000"
      })
  void aPhotoThatItsExifDataTurnsIsALoss(String exif) throws IOException {
    String segment = "ffe1002a 457869660000" + exif;
    byte[] jpeg = bitmap("jpeg");
    assertThat(redrawn("jpeg", inserted(jpeg, 2, segment.replace('#', '1'))))
        .contains("width=\"8\" height=\"4\"");
    assertThatThrownBy(() -> redrawn("jpeg", inserted(jpeg, 2, segment.replace('#', '6'))))
        .hasMessageContaining("Exif");
    byte[] png =
        inserted(bitmap("png"), 33, "00000022 65584966" + exif.replace('#', '6') + "00000000");
    assertThatThrownBy(() -> redrawn("png", png)).hasMessageContaining("Exif");
  }

  @Test
  void anAnimatedPngIsALoss() throws IOException {
    byte[] png = inserted(bitmap("png"), 33, "00000008 6163544c 0000000200000000 00000000");
    assertThatThrownBy(() -> redrawn("png", png)).hasMessageContaining("animated");
  }

  @Test
  void aBitmapIsALossInAnAlphaMask() throws IOException {
    String mask =
        "<mask id='m' mask-type='alpha'>" + image("", address("png", bitmap("png"))) + "</mask>";
    assertThatThrownBy(
            () -> PATHS.convertDocument(Redrawn.svg(mask + "<path d='M0 0h9v9z' mask='url(#m)'/>")))
        .hasMessageContaining("alpha mask");
  }

  @Test
  void aBitmapIsBlendedUnlessItIsPixelated() throws IOException {
    String wide =
        image(
            "x='-70' width='160' height='20' preserveAspectRatio='none'",
            address("png", bitmap("png")));
    assertThat(painted(wide).getRGB(9, 9) & 0xff).isBetween(90, 130);
    assertThat(painted("<g image-rendering='pixelated'>" + wide + "</g>").getRGB(9, 9))
        .isEqualTo(0xffff0000);
    assertThat(painted("<g opacity='.5'>" + wide + "</g>").getRGB(1, 9) >>> 24).isBetween(127, 128);
  }

  @Test
  void aFloodBehindTranslucentColoursMustBlendInSrgb() {
    String content =
        "<filter id='f'><feFlood flood-color='white'/><feBlend in='SourceGraphic'/></filter><path d='M0 0h9v9z' fill-opacity='.5' filter='url(#f)'/>";
    assertThatThrownBy(() -> PATHS.convertDocument(Redrawn.svg(content)))
        .hasMessageContaining("linear light");
    assertThat(
            painted(content.replace("id='f'", "id='f' color-interpolation-filters='sRGB'"))
                    .getRGB(7, 2)
                & 0xff)
        .isBetween(127, 128);
  }
}
