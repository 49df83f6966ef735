package io.github.arcless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.geometry.Point;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.TrueArc;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The picture stays the same, as Batik draws it. */
class RasterTest {
  private static final Arcless ARCLESS = Arcless.defaults();
  private static final List<String> PAINTS =
      List.of("fill='black'", "fill='none' stroke='black' stroke-width='.3'");

  /** No dash of these ends on a corner, where round-off would decide whether the join is drawn. */
  private static final String DASHED =
      "fill='none' stroke='black' stroke-width='.3' stroke-dasharray='2.3 1'";

  private static String picture(String data, String paint) {
    return Samples.svg("<path " + paint + " d='" + data + "'/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "badge.svg",
        "char-refs.svg",
        "doctype-entities.svg",
        "mirror.svg",
        "animate-d.svg",
        "gzipped.svgz",
        "utf16.svg"
      })
  void testdataLooksTheSame(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("testdata", name));
    // The first frame is compared, which a change of the blend does not touch.
    Result<byte[]> result =
        ARCLESS.withAllowLoss(name.startsWith("animate")).convertDocument(bytes);
    assertThat(result.report().arcs()).isPositive();
    for (String paint : PAINTS) {
      String root = "<svg style=\"" + paint.replace("='", ":").replace("'", ";") + "\" ";
      assertThat(
              Raster.difference(
                  text(bytes).replace("<svg ", root), text(result.output()).replace("<svg ", root)))
          .isLessThanOrEqualTo(Raster.SAME);
    }
  }

  private static String text(byte[] file) throws IOException {
    byte[] bytes =
        file[0] == 0x1f ? new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes() : file;
    return new String(bytes, bytes[0] == (byte) 0xff ? Charset.forName("UTF-16") : UTF_8);
  }

  @Property(seed = "1", tries = 25)
  void generatedArcsLookTheSame(@ForAll Random random, @ForAll boolean relative) {
    double sweep = random.nextDouble(0.5, 2.9) + (random.nextBoolean() ? 0 : 2.9);
    String data =
        new TrueArc(
                    new Point(10, 10),
                    random.nextDouble(2, 9),
                    random.nextDouble(2, 9),
                    random.nextDouble(360),
                    random.nextDouble(7),
                    random.nextBoolean() ? sweep : -sweep)
                .pathData(relative)
            + "s1 2 3 1 1 1 2-2z";
    for (String paint : PAINTS) {
      assertThat(Raster.difference(picture(data, paint), picture(ARCLESS.convertPath(data), paint)))
          .isLessThanOrEqualTo(Raster.SAME);
    }
  }

  /** Batik's own half circles are off by 0.45 % of the radius, so the reference has quarters. */
  @Test
  void halfCircleLooksLikeTwoQuarters() {
    String converted = ARCLESS.convertPath("M1 10A9 9 0 0 1 19 10");
    for (String paint : PAINTS) {
      assertThat(
              Raster.difference(
                  picture("M1 10A9 9 0 0 1 10 1A9 9 0 0 1 19 10", paint),
                  picture(converted, paint)))
          .isLessThanOrEqualTo(Raster.SAME);
    }
  }

  @Test
  void oneControlPointOffByOnePixelFails() {
    String moved = Samples.CUBIC.replace("C2 ", "C" + (2 + 20.0 / 512) + " ");
    for (String paint : PAINTS) {
      assertThat(Raster.difference(picture(Samples.QUARTER, paint), picture(moved, paint)))
          .isGreaterThan(Raster.SAME);
    }
  }

  @Test
  void normalisedAndTransformedPathsLookTheSameWithDashes() {
    String data = "m3 4h3a4 2 30 1 1 2 3s1 3 3 3q3 0 3 3t-3 2v1zl-1 9";
    String list = "translate(17 1) rotate(10) scale(-.9 .9)";
    assertThat(
            Raster.difference(picture(data, DASHED), picture(ARCLESS.normalizePath(data), DASHED)))
        .isLessThanOrEqualTo(Raster.SAME);
    String scaled = DASHED.replace("'.3'", "'.27'").replace("2.3 1", "2.07 .9");
    assertThat(
            Raster.difference(
                picture(data, DASHED + " transform='" + list + "'"),
                picture(ARCLESS.withTransform(list).convertPath(data), scaled)))
        .isLessThanOrEqualTo(Raster.SAME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<circle cx='50%' cy='10' r='6pt' @/>",
        "<ellipse cx='10' cy='10' rx='9' ry='4' @/>"
      })
  void dashesOfRoundShapesStayPut(String shape) {
    String before = Samples.svg(shape.replace("@", DASHED));
    String after = ARCLESS.withShapes(true).convertDocument(before).output();
    assertThat(after).contains("<path");
    assertThat(Raster.difference(before, after)).isLessThanOrEqualTo(Raster.SAME);
  }

  /** Batik starts a rounded rectangle elsewhere than SVG 2, so the dashed reference is a path. */
  @Test
  void roundedRectangleLooksTheSame() {
    String rect = Samples.svg("<rect x='2' y='3' width='16' height='12' rx='4' ry='2' @/>");
    String after = ARCLESS.withShapes(true).convertDocument(rect.replace("@", "id='r'")).output();
    for (String paint : PAINTS) {
      assertThat(Raster.difference(rect.replace("@", paint), after.replace("id='r'", paint)))
          .isLessThanOrEqualTo(Raster.SAME);
    }
    String bySpec = "M6 3H14A4 2 0 0 1 18 5V13A4 2 0 0 1 14 15H6A4 2 0 0 1 2 13V5A4 2 0 0 1 6 3Z";
    assertThat(Raster.difference(picture(bySpec, DASHED), after.replace("id='r'", DASHED)))
        .isLessThanOrEqualTo(Raster.SAME);
  }
}
