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

  /**
   * Round-off has used up the tolerance, as on a curve that reaches very far out of the picture.
   */
  public static final class NoTolerance extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Up to this many equal steps lose little against steps that follow the curvature. */
  private static final int EQUAL_STEPS = 64;

  /** The sag of an offset is only measured, so it is trusted for fewer steps. */
  private static final int MEASURED_STEPS = 16;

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
   * @throws NoTolerance if the tolerance is negative
   */
  public Chords(double tolerance, @Nullable Bounds window, Sink sink) {
    if (tolerance < 0) {
      throw new NoTolerance();
    }
    this.tolerance = tolerance;
    this.window = window;
    this.sink = sink;
  }

  /** Sends the chords of a part of a curve. */
  public void add(ParametricCurve curve, double from, double to) {
    add(curve, from, to, 1);
  }

  /** Adds the chords of a part of a curve, after cutting that into a number of equal spans. */
  void add(ParametricCurve curve, double from, double to, int spans) {
    if (curve instanceof Offset offset) {
      addSpans(offset, offset.sample(from), offset.sample(to), spans);
      return;
    }
    for (int i = 0; i < spans; i++) {
      addSpan((Primitive) curve, step(from, to, i, spans), step(from, to, i + 1, spans));
    }
  }

  /** The sag of a primitive falls as the square of a step, so its steps need no check. */
  private void addSpan(Primitive curve, double from, double to) {
    double sag = curve.sag(from, to);
    if (isStraight(sag, from, to) || isOutside(curve.at(from), curve.at(to), 2 * sag)) {
      sink.add(to, curve.at(to));
      return;
    }
    int steps = stepsFor(sag);
    if (steps > EQUAL_STEPS) {
      add(curve, from, to, 2);
      return;
    }
    for (int i = 1; i <= steps; i++) {
      double t = step(from, to, i, steps);
      sink.add(t, curve.at(t));
    }
  }

  private void addSpans(Offset curve, Offset.Sample start, Offset.Sample end, int spans) {
    Offset.Sample last = start;
    for (int i = 1; i < spans; i++) {
      Offset.Sample next = curve.sample(step(start.t(), end.t(), i, spans));
      addSpan(curve, last, next);
      last = next;
    }
    addSpan(curve, last, end);
  }

  private void addSpan(Offset curve, Offset.Sample start, Offset.Sample end) {
    double sag = curve.sag(start, end);
    if (isStraight(sag, start.t(), end.t()) || isOutside(start.point(), end.point(), 2 * sag)) {
      sink.add(end.t(), end.point());
      return;
    }
    int steps = stepsFor(sag);
    addSpans(curve, start, end, steps > MEASURED_STEPS ? 2 : steps);
  }

  private boolean isStraight(double sag, double from, double to) {
    return !(sag > tolerance) || Math.abs(to - from) < SHORTEST;
  }

  private int stepsFor(double sag) {
    return Math.max(2, (int) Math.ceil(Math.sqrt(sag / tolerance)));
  }

  /** The parameter after some of a number of equal steps. The last one is exact. */
  private static double step(double from, double to, int taken, int steps) {
    return taken == steps ? to : from + (to - from) * taken / steps;
  }

  private boolean isOutside(Vector start, Vector end, double reach) {
    return window != null
        && (Math.max(start.x(), end.x()) + reach < window.minX()
            || Math.min(start.x(), end.x()) - reach > window.maxX()
            || Math.max(start.y(), end.y()) + reach < window.minY()
            || Math.min(start.y(), end.y()) - reach > window.maxY());
  }
}
