package io.github.arcless.testing;

/** Sizes that put what follows them across the end of a buffer. */
public final class Buffers {
  /** Woodstox's input, decoders, gzip, blocks of lines, and chunks of output and of files. */
  private static final int[] SIZES = {4000, 4096, 8192, 1 << 16, 1 << 18, 1 << 19};

  private static final int REACH = 300;

  private Buffers() {}

  /** A size a little under or over that of a buffer, chosen by any number. */
  public static int near(int choice) {
    return SIZES[Math.floorMod(choice, SIZES.length)]
        + 20
        - Math.floorMod(choice / SIZES.length, REACH);
  }

  /** Normalised path data of this length, which leaves the current point at the origin. */
  public static String pathOf(int size) {
    return "M0 0" + "L1 1".repeat(size / 4 - 3) + "L1" + "1".repeat(size % 4) + " 1M0 0";
  }
}
