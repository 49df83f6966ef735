package io.github.arcless.region;

import java.util.Locale;

/** Counts the work on one picture against its limits, so that too much is refused at once. */
public final class Effort {
  private static final long CROSSINGS = 2_000_000;
  private static final long DASHES = 200_000;

  /** Pairs of edges that are near enough to be compared. */
  private static final long PAIRS = 200_000_000;

  /** The chords of one outline, which are all in memory together. */
  private static final long CHORDS = 4_000_000;

  private final double times;
  private long detours;
  private long pairs;
  private double dashes;

  /** A limit was passed. The message says what there would be, such as "more than 9 dashes". */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded(String message) {
      super(message, null, false, false);
    }
  }

  /** Starts with so many times the usual limits. */
  public Effort(double times) {
    this.times = times;
  }

  /** Counts an edge that another one cuts or touches. A crossing does that to two. */
  void addDetour() {
    check((double) ++detours / 2, CROSSINGS, "crossings");
  }

  /** Takes the crossings that are found, before any of them is counted. */
  void foresee(int crossings) {
    check((double) detours / 2 + crossings, CROSSINGS, "crossings");
  }

  void addPair() {
    check((double) ++pairs, PAIRS, "pairs of edges that nearly touch");
  }

  void addDashes(double count) {
    dashes += count;
    check(dashes, DASHES, "dashes");
  }

  void checkChords(int count) {
    check(count, CHORDS, "chords in one outline");
  }

  private void check(double count, long limit, String what) {
    if (!(count <= times * (double) limit)) {
      throw new Exceeded(
          String.format(Locale.ROOT, "more than %,.0f %s", times * (double) limit, what));
    }
  }
}
