package io.github.arcless.convert;

/** Counts what conversions did. */
public final class Tally {
  long arcs;
  long cubics;
  long joints;
  double errorBound;

  /** The arcs removed, those that became lines included. */
  public long arcs() {
    return arcs;
  }

  /** The cubics written for arcs. */
  public long cubics() {
    return cubics;
  }

  /** The vertices that the input did not have. */
  public long joints() {
    return joints;
  }

  /** The largest error bound of any segment, rounding and arithmetic included. */
  public double errorBound() {
    return errorBound;
  }

  /** Notes that some point may have moved so far. */
  void bound(double error) {
    if (error > errorBound) {
      errorBound = error;
    }
  }

  /** Takes in the counts of a path that is drawn at some scale. */
  public void add(Tally path, double scale) {
    arcs += path.arcs;
    cubics += path.cubics;
    joints += path.joints;
    errorBound = path.errorBound == 0 ? errorBound : Math.max(errorBound, path.errorBound * scale);
  }
}
