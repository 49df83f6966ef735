package io.github.arcless.plane.region;

import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Fitting;

/**
 * How near an outline stays to the true one, and how that is shared out; docs/method.md has the
 * sum.
 *
 * @param bound the whole distance
 * @param detail what the shares are of, except that of the fit: the bound, or less where the bound
 *     is coarse
 * @param maxAngle the largest piece of an arc, in radians
 */
public record Tolerance(double bound, double detail, Curves curves, double maxAngle) {
  /** The finest detail that the grid can hold, as a share of the window's size. */
  public static final double FINEST = 2e-7;

  /**
   * A longer piece of a tiny circle keeps the bound, but does not look round when it is magnified.
   */
  private static final double LARGEST_ANGLE = 0.75 * Math.PI;

  /** How far chords stray from their curves. */
  public double chords() {
    return 0.07 * detail;
  }

  /**
   * The distance within which vertices and edges touch. It passes {@link #chords}, so two cuts of
   * one curve do.
   */
  public double snap() {
    return 0.08 * detail;
  }

  /**
   * A distance that is put down to round-off, such as a gap between curves, or that between two
   * arcs of one ellipse.
   */
  public double roundOff() {
    return 0.01 * detail;
  }

  /** How the caller must round the result, so that it does not cross itself. */
  public Rounding rounding() {
    return new Rounding(0.02 * detail);
  }

  /** How long a part of a border may be that is left out, with its neighbours joined. */
  public double stub() {
    return 0.3 * detail;
  }

  /**
   * How a centre line becomes pieces. Only the rounding and the arithmetic take a share besides.
   */
  public Fitting lineFitting() {
    return new Fitting(curves, bound - 0.03 * detail, Math.min(maxAngle, LARGEST_ANGLE));
  }

  /** How a curve becomes pieces with what is left, if its ends then move so far. */
  public Fitting fitting(double shift) {
    return new Fitting(
        curves,
        bound - 0.05 * detail - Math.max(0.31 * detail, shift),
        Math.min(maxAngle, LARGEST_ANGLE));
  }
}
