package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Bounds;
import org.jspecify.annotations.Nullable;

/** Replaces curves by chords between points of their own. */
public final class Chords {
  /** Takes the end of each chord. */
  public interface Sink {
    /** Takes a parameter and its point. */
    void add(double t, Vector point);
  }

  /** So many equal steps lose little against steps that follow the curvature. */
  private static final int EQUAL_STEPS = 64;

  /** A step of the parameter that doubles can hardly halve. */
  private static final double SHORTEST = 1e-14;

  private final double tolerance;
  private final @Nullable Bounds window;
  private final Sink sink;

  /**
   * Sets the bound.
   *
   * @param tolerance how far a curve may be from a point that runs along its chord at an even pace
   * @param window outside of which a chord need only stay outside; null for none
   */
  public Chords(double tolerance, @Nullable Bounds window, Sink sink) {
    this.tolerance = tolerance;
    this.window = window;
    this.sink = sink;
  }

  /** Sends the chords of a part of a curve. */
  public void add(ParametricCurve curve, double from, double to) {
    add(curve, from, curve.at(from), to, curve.at(to));
  }

  private void add(ParametricCurve curve, double from, Vector start, double to, Vector end) {
    double sag = curve.sag(from, to);
    if (!(sag > tolerance) || Math.abs(to - from) < SHORTEST || isOutside(start, end, 2 * sag)) {
      sink.add(to, end);
      return;
    }
    double steps = Math.ceil(Math.sqrt(sag / tolerance));
    boolean isSure = curve instanceof Primitive && steps <= EQUAL_STEPS;
    boolean isHalved = !isSure && steps > EQUAL_STEPS / 4;
    int parts = isHalved ? 2 : (int) steps;
    double before = from;
    Vector last = start;
    for (int i = 1; i <= parts; i++) {
      double t = i == parts ? to : from + (to - from) * i / parts;
      Vector point = i == parts ? end : curve.at(t);
      if (isSure) {
        sink.add(t, point);
      } else {
        add(curve, before, last, t, point);
      }
      before = t;
      last = point;
    }
  }

  private boolean isOutside(Vector start, Vector end, double reach) {
    return window != null
        && (Math.max(start.x(), end.x()) + reach < window.minX()
            || Math.min(start.x(), end.x()) - reach > window.maxX()
            || Math.max(start.y(), end.y()) + reach < window.minY()
            || Math.min(start.y(), end.y()) - reach > window.maxY());
  }
}
