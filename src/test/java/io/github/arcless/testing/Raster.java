package io.github.arcless.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;

/** Pictures by Batik's own rasteriser, which draws arcs with code that is not ours. */
public final class Raster {
  /**
   * Correct cubics differ from their arc by up to 33 of 255, and an error of 1 px by 94 or more.
   */
  public static final int SAME = 64;

  public static final int SIZE = 512;

  private Raster() {}

  /** The largest difference in any channel of any pixel. A blank picture is a failure. */
  public static int difference(String before, String after) {
    int[] a = pixels(before);
    int[] b = pixels(after);
    assertThat(Arrays.stream(a).anyMatch(pixel -> pixel != a[0])).as("something is drawn").isTrue();
    int worst = 0;
    for (int i = 0; i < a.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        worst = Math.max(worst, Math.abs((a[i] >> shift & 0xff) - (b[i] >> shift & 0xff)));
      }
    }
    return worst;
  }

  /**
   * How many pixels of either picture have a colour that the other has nowhere within one pixel.
   * Batik moves the edges of clips to whole pixels, so pixels cannot be compared one to one.
   */
  public static long differing(int[] a, int[] b) {
    return IntStream.range(0, a.length)
        .filter(i -> a[i] != b[i] && (isStray(a[i], b, i) || isStray(b[i], a, i)))
        .count();
  }

  private static boolean isStray(int pixel, int[] other, int at) {
    for (int shift = 0; shift < 24; shift += 8) {
      int low = 255;
      int high = 0;
      for (int near = 0; near < 9; near++) {
        int channel =
            other[Math.floorMod(at + (near / 3 - 1) * SIZE + near % 3 - 1, other.length)] >> shift
                & 0xff;
        low = Math.min(low, channel);
        high = Math.max(high, channel);
      }
      if ((pixel >> shift & 0xff) < low - SAME || (pixel >> shift & 0xff) > high + SAME) {
        return true;
      }
    }
    return false;
  }

  /** A document's picture on white, at {@link #SIZE} pixels square. */
  public static int[] pixels(String svg) {
    String rounded = svg.replaceFirst("<svg ", "<svg stroke-linejoin='round' ");
    return draw(rounded, SIZE, Color.WHITE).getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
  }

  /** Draws a document in a square, on a colour or, for null, on nothing. */
  static BufferedImage draw(String svg, int size, Color background) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    ImageTranscoder transcoder =
        new ImageTranscoder() {
          @Override
          public BufferedImage createImage(int width, int height) {
            return image;
          }

          @Override
          public void writeImage(BufferedImage drawn, TranscoderOutput output) {
            assertThat(drawn).isSameAs(image);
          }
        };
    transcoder.addTranscodingHint(ImageTranscoder.KEY_WIDTH, (float) size);
    transcoder.addTranscodingHint(ImageTranscoder.KEY_HEIGHT, (float) size);
    if (background != null) {
      transcoder.addTranscodingHint(ImageTranscoder.KEY_BACKGROUND_COLOR, background);
    }
    String precise = svg.replaceFirst("<svg ", "<svg shape-rendering='geometricPrecision' ");
    try {
      TranscoderInput input = new TranscoderInput(new StringReader(precise));
      input.setURI("file:/picture.svg");
      transcoder.transcode(input, null);
    } catch (TranscoderException e) {
      throw new AssertionError(e);
    }
    return image;
  }

  /** The rasteriser is told to make all joins round, which an outline must know beforehand. */
  public static String withRoundJoins(String document) {
    return document.replaceFirst("<svg ", "<svg style='stroke-linejoin:round' ");
  }
}
