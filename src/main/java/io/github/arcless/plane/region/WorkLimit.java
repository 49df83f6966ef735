package io.github.arcless.plane.region;

import java.util.Locale;

/** Counts the work on one picture against its limits, so that too much is refused at once. */
public final class WorkLimit {
  private static final long CROSSINGS = 2_000_000;
  private static final long DASHES = 250_000;

  /** The chords of one outline, which are all in memory together. */
  private static final long CHORDS = 1_500_000;

  /** Comparisons of edges that are near to each other. Each chord brings some of its own. */
  private static final long PAIRS = 100_000_000;

  private static final int PAIRS_A_CHORD = 100;

  /** The chords of all outlines. A clip is cut again for each figure under it. */
  private static final long ALL_CHORDS = 20_000_000;

  private final double times;
  private long chords;
  private long detours;
  private long pairsLeft;
  private double dashes;

  /** A limit was passed. The message says what there would be, such as "more than 9 dashes". */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded(String message) {
      super(message, null, false, false);
    }
  }

  /** Starts with a multiple of the usual limits. */
  public WorkLimit(double times) {
    this.times = times;
    this.pairsLeft = (long) (times * PAIRS);
  }

  /** Counts an edge that another one cuts or touches. A crossing does that to two. */
  public void addDetour() {
    check((double) ++detours / 2, CROSSINGS, "crossings");
  }

  /** Checks the crossings that are found, before their detours are counted. */
  public void checkPendingCrossings(int crossings) {
    check((double) detours / 2 + crossings, CROSSINGS, "crossings");
  }

  /** Takes the cuts of one outline's edges, with each edge of a pile counted. */
  public void checkCuts(long cuts) {
    check((double) cuts / 2, CROSSINGS, "crossings");
  }

  /** Counts a comparison of two edges. */
  public void addPair() {
    addPairs(1);
  }

  /** Counts some comparisons of two edges. */
  public void addPairs(int count) {
    pairsLeft -= count;
    if (pairsLeft < 0) {
      throw exceeded(PAIRS, "pairs of edges that nearly touch");
    }
  }

  public void addDashes(double count) {
    dashes += count;
    check(dashes, DASHES, "dashes");
  }

  /** Counts a chord, given how many its outline then has. */
  public void addChord(int count) {
    pairsLeft += PAIRS_A_CHORD;
    addContours(1);
    check(count, CHORDS, "chords in one outline");
  }

  /** Counts contours that are looked at, each as one chord. */
  public void addContours(int count) {
    chords += count;
    check((double) chords, ALL_CHORDS, "chords in all");
  }

  private void check(double count, long limit, String what) {
    if (!(count <= times * (double) limit)) {
      throw exceeded(limit, what);
    }
  }

  private Exceeded exceeded(long limit, String what) {
    return new Exceeded(
        String.format(Locale.ROOT, "more than %,.0f %s", times * (double) limit, what));
  }
}
