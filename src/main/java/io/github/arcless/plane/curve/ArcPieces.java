package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.Curves;

/**
 * Cuts an arc that starts at the origin into equal lines or quadratics, straight from C, P and Q.
 * docs/method.md derives the bounds.
 */
public final class ArcPieces {
  /** A quadratic's control point runs off to infinity as its piece nears a half turn. */
  private static final double LARGEST_QUADRATIC = 2 * Math.PI / 3;

  /**
   * After this many turns by recurrence, the angle is taken afresh, so that round-off cannot grow.
   */
  private static final int FRESH_ANGLE = 32;

  private ArcPieces() {}

  /** The largest angle of a piece that stays so near to the unit circle. */
  public static double largestAngle(Curves curves, double distance) {
    double error = Math.min(1, distance);
    if (curves == Curves.POLYLINES) {
      return 4 * Math.asin(Math.sqrt(error / 2));
    }
    return Math.min(
        LARGEST_QUADRATIC, 4 * Math.asin(Math.sqrt((Math.sqrt(error * (2 + error)) - error) / 2)));
  }

  /** How far a piece of this angle strays from the unit circle. */
  public static double error(Curves curves, double angle) {
    double sin = Math.sin(angle / 4);
    double sagitta = 2 * sin * sin;
    return curves == Curves.POLYLINES ? sagitta : sagitta * sagitta / (2 * (1 - sagitta));
  }

  public static void cut(Arc arc, Curves curves, int count, PointBuffer out) {
    Point center = arc.ellipse().center();
    Point q = arc.tangentAt(0);
    double step = arc.sweepAngle() / count;
    double stepSin = Math.sin(step);
    double stepVersine = versine(step);
    double handle = stepVersine / stepSin; // tan(step / 2), where the tangents meet
    double sin = 0;
    double versine = 0;
    for (int i = 1; i <= count; i++) {
      double cos = 1 - versine;
      if (curves == Curves.QUADRATICS) {
        double along = sin + handle * cos;
        double inward = versine + handle * sin;
        out.add(q.x() * along + center.x() * inward, q.y() * along + center.y() * inward);
      }
      if (i % FRESH_ANGLE == 0) {
        versine = versine(i * step);
        sin = Math.sin(i * step);
      } else {
        versine += cos * stepVersine + sin * stepSin;
        sin += cos * stepSin - sin * stepVersine;
      }
      out.add(q.x() * sin + center.x() * versine, q.y() * sin + center.y() * versine);
    }
  }

  /** 1 − cos, without its cancellation. */
  private static double versine(double angle) {
    double sin = Math.sin(angle / 2);
    return 2 * sin * sin;
  }
}
