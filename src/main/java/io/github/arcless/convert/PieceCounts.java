package io.github.arcless.convert;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many pieces each curve of one path gets, where more than its own needs have a say.
 */
final class PieceCounts {
  private final int fixed;
  private final Tally tally;
  private final TangentLegs legs;

  /** The least count for each curve in turn, or null if no other path has a say. */
  private int @Nullable [] least;

  private int index;

  PieceCounts(Accuracy accuracy, int @Nullable [] least, TangentLegs legs, Tally tally) {
    this.legs = legs;
    this.fixed = accuracy.pieces();
    this.least = least;
    this.tally = tally;
  }

  /**
   * Whether a curve may be cut wherever suits it. Otherwise its pieces are equal, and counted here.
   */
  boolean isFree() {
    return fixed == 0 && least == null;
  }

  /**
   * The count for the next curve, given the number of equal pieces that it needs; 0 if it is a
   * line.
   */
  int next(int needed, int offset) {
    if (fixed > 0) {
      if (needed > fixed) {
        tally.lackPieces(needed, offset);
      }
      return fixed;
    }
    if (least == null) {
      return needed;
    }
    if (index == least.length) {
      least = Arrays.copyOf(least, 2 * index + 4);
    }
    least[index] = Math.max(least[index], needed);
    return least[index++];
  }

  /** The pieces that come on top of those counts, to keep a direction. */
  TangentLegs legs() {
    return legs;
  }

  /** The counts so far, if other paths had a say. */
  int[] chosen() {
    return least == null ? new int[0] : Arrays.copyOf(least, index);
  }
}
