package io.github.arcless.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A square picture on a transparent background, by Batik's rasteriser or by Java 2D. */
public final class Rendering {
  /** A channel that is off by more than this shows that an edge has moved. */
  private static final int FAR = 64;

  /** One that is off by more than this, over a patch, shows that a paint has changed. */
  private static final int SOMEWHAT = 10;

  /** A few pixels differ at sharp corners, and where two edges meet. */
  private static final int MOST_FAR = 4;

  private static final int MOST_IN_PATCHES = 24;

  /** The grey on which pictures are compared, so that white shows too. */
  private static final int BACKGROUND = 200;

  private final BufferedImage image;
  private final int size;
  private final int[] pixels;

  public Rendering(BufferedImage image) {
    this.image = image;
    this.size = image.getWidth();
    this.pixels = image.getRGB(0, 0, size, size, null, 0, size);
  }

  /** Draws a document with Batik. */
  public static Rendering of(String svg, int size) {
    return new Rendering(Raster.draw(svg, size, null));
  }

  /** Whether it has one colour all over. */
  public boolean isBlank() {
    return Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0]);
  }

  public void save(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    ImageIO.write(image, "png", file.toFile());
  }

  /**
   * How another picture differs; empty if it looks the same. An edge may move by one pixel, since
   * Batik moves clips and tiles to whole pixels.
   */
  public Optional<String> differenceFrom(Rendering other) {
    int[] off = new int[pixels.length];
    int far = 0;
    int inPatches = 0;
    for (int at : inner()) {
      if (pixels[at] != other.pixels[at]) {
        off[at] = Math.max(strayFrom(other, at), other.strayFrom(this, at));
      }
      int leastInPatch =
          Math.min(Math.min(off[at], off[at - 1]), Math.min(off[at - size], off[at - size - 1]));
      far += off[at] > FAR ? 1 : 0;
      inPatches += leastInPatch > SOMEWHAT ? 1 : 0;
    }
    return far > MOST_FAR || inPatches > MOST_IN_PATCHES
        ? Optional.of(far + " pixels are far off, and " + inPatches + " in patches")
        : Optional.empty();
  }

  /**
   * How a silhouette differs from this picture's ink; empty if it does not.
   *
   * @param leastAlpha from which on a colour must be ink, out of 255
   */
  public Optional<String> differenceFromSilhouette(Rendering silhouette, int leastAlpha) {
    int wrong = 0;
    for (int at : inner()) {
      int ink = silhouette.pixels[at] >>> 24;
      boolean isMissing =
          ink < leastAlpha - FAR
              && allAround(at, pixel -> pixel >>> 24 >= leastAlpha && !isLight(pixel));
      boolean isExtra =
          ink > FAR && allAround(at, pixel -> pixel >>> 24 == 0 || pixel == 0xffffffff);
      wrong += isMissing || isExtra ? 1 : 0;
    }
    return wrong > MOST_FAR ? Optional.of(wrong + " pixels are wrong") : Optional.empty();
  }

  private static boolean isLight(int pixel) {
    return (pixel & 0xe0e0e0) == 0xe0e0e0;
  }

  /** The pixels that have neighbours on all sides. */
  private int[] inner() {
    return IntStream.range(size, pixels.length - size)
        .filter(at -> at % size != 0 && at % size != size - 1)
        .toArray();
  }

  private int neighbour(int at, int index) {
    return pixels[at + (index / 3 - 1) * size + index % 3 - 1];
  }

  private boolean allAround(int at, IntPredicate test) {
    for (int index = 0; index < 9; index++) {
      if (!test.test(neighbour(at, index))) {
        return false;
      }
    }
    return true;
  }

  /** How far a pixel lies outside the range of the other picture's 3 by 3 pixels there. */
  private int strayFrom(Rendering other, int at) {
    int stray = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int low = 255;
      int high = 0;
      for (int index = 0; index < 9; index++) {
        int near = channel(other.neighbour(at, index), shift);
        low = Math.min(low, near);
        high = Math.max(high, near);
      }
      int own = channel(pixels[at], shift);
      stray = Math.max(stray, Math.max(low - own, own - high));
    }
    return stray;
  }

  private static int channel(int pixel, int shift) {
    int alpha = pixel >>> 24;
    return (alpha * (pixel >> shift & 0xff) + (255 - alpha) * BACKGROUND) / 255;
  }
}
