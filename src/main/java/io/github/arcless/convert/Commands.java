package io.github.arcless.convert;

/** The commands of some path data, and the equal pieces that each of its curves needs. */
public final class Commands {
  private final String letters;
  private final int[] pieces;

  Commands(String letters, int[] pieces) {
    this.letters = letters;
    this.pieces = pieces;
  }

  /** One capital for each segment. Paths interpolate when these agree. */
  public String letters() {
    return letters;
  }

  /** The count for each curve that is cut, in order; 0 for an arc that is a line. */
  public int[] pieces() {
    return pieces.clone();
  }
}
