package io.github.arcless.plane.stroke;

import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Offset;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where a curve is too tight for a pen: its cusps, and the stretches on which a side folds
 * back.
 */
final class Cusps {
  /** A turn whose radius is below this share of a negligible length is a cusp. */
  private static final double CUSP = 1e-3;

  private static final int SAMPLES = 32;
  private static final int HALVINGS = 40;

  /** Where a curve stands still, its curvature is taken this far inside. */
  private static final double INSIDE = 1e-9;

  /** The parameters between which the left end of a pen moves backward. */
  record Fold(double from, double to) {}

  private Cusps() {}

  /** The parts of a curve between its cusps. One that is straight becomes a line. */
  static List<Primitive> smoothParts(Primitive curve, double negligible) {
    if (curve instanceof Line || (curve instanceof EllipticArc arc && arc.isCircular())) {
      return List.of(curve);
    }
    List<Primitive> parts = new ArrayList<>();
    double from = 0;
    for (double t : tightest(curve)) {
      Vector velocity = curve.velocity(t);
      if (velocity.dot(velocity) <= CUSP * negligible * curve.acceleration(t).length()) {
        addPart(curve, from, t, negligible, parts);
        from = t;
      }
    }
    addPart(curve, from, 1, negligible, parts);
    return parts;
  }

  private static double[] tightest(Primitive curve) {
    return curve instanceof Bezier cubic ? cubic.extremes() : ((EllipticArc) curve).tips();
  }

  private static void addPart(
      Primitive curve, double from, double to, double negligible, List<Primitive> parts) {
    Primitive part = curve.part(from, to);
    if (isNegligible(part, negligible)) {
      return;
    }
    if (part instanceof Bezier cubic) {
      // A handle that round-off has made points anywhere.
      Vector p1 =
          from > 0 || cubic.p1().distance(cubic.p0()) <= negligible ? cubic.p0() : cubic.p1();
      Vector p2 = to < 1 || cubic.p2().distance(cubic.p3()) <= negligible ? cubic.p3() : cubic.p2();
      part = new Bezier(cubic.p0(), p1, p2, cubic.p3());
    }
    Line chord = new Line(part.at(0), part.at(1));
    Vector ahead = chord.direction(0);
    boolean isStraight =
        part.direction(0).distance(ahead)
                + part.direction(0.5).distance(ahead)
                + part.direction(1).distance(ahead)
            < 1e-7;
    parts.add(isStraight ? chord : part);
  }

  /** Whether a curve is too short to have a direction. */
  static boolean isNegligible(Primitive curve, double negligible) {
    return curve.at(0).distance(curve.at(1)) <= negligible && curve.sag(0, 1) <= negligible;
  }

  /** The folds of a curve that is neither a line nor a circle's arc, in order. */
  static List<Fold> folds(Primitive curve, double radius) {
    double[] tight = tightest(curve);
    double[] samples = Arrays.copyOf(tight, tight.length + SAMPLES + 1);
    for (int i = 0; i <= SAMPLES; i++) {
      samples[tight.length + i] = Math.max(INSIDE, Math.min(1 - INSIDE, (double) i / SAMPLES));
    }
    Arrays.sort(samples);
    List<Fold> folds = new ArrayList<>();
    boolean isFolded = false;
    double from = 0;
    for (int i = 0; i < samples.length; i++) {
      if ((Offset.folding(curve, radius, samples[i]) > 0) == isFolded) {
        continue;
      }
      double t = i == 0 ? 0 : change(curve, radius, samples[i - 1], samples[i], isFolded);
      if (isFolded) {
        folds.add(new Fold(from, t));
      }
      from = t;
      isFolded = !isFolded;
    }
    if (isFolded) {
      folds.add(new Fold(from, 1));
    }
    return folds;
  }

  /** Finds by bisection where a fold starts or ends. */
  private static double change(
      Primitive curve, double radius, double from, double to, boolean wasFolded) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if ((Offset.folding(curve, radius, middle) > 0) == wasFolded) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
