package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;

/**
 * What one end of a pen traces along a curve, under a transform.
 *
 * @param first the centre's parameter at its start. A short part of a curve would lose its
 *     directions in round-off.
 * @param last that at its end, which may be the smaller
 * @param distance to the left of the centre line; to the right if it is negative
 */
public record Offset(
    Primitive center, double first, double last, double distance, Kind kind, Affine transform)
    implements ParametricCurve {
  /**
   * Where a curve bends more tightly than the pen is wide, the pen turns about a point of its own.
   */
  public enum Kind {
    /** The end of the pen, where it moves as the centre does. */
    FORWARD,
    /** The end of the pen, where it moves against the centre. */
    BACKWARD,
    /** The point that the pen turns about, which is the centre of curvature. */
    EVOLUTE
  }

  /** Samples stand for a part only if the pen turns so little between them: about 14°. */
  private static final double LEAST_COSINE = 0.97;

  /** How much more than at its samples a part may stray between them. */
  private static final double MARGIN = 1.1;

  /** Within a shorter step of the centre, all that can be measured is round-off. */
  private static final double SHORTEST = 1e-13;

  private static final int SPANS = 4;
  private static final double STEP = 1e-5;

  /**
   * A point of the curve, with all that was worked out to find it. Neighbouring chords share one.
   *
   * @param ahead the direction of the centre line there
   */
  record Sample(double t, Vector point, Vector ahead) {}

  /** Above 0 where the end of a pen, at a distance to the left, moves backward. */
  public static double folding(Primitive center, double distance, double t) {
    double speed = center.velocity(t).length();
    return speed == 0 ? Double.NaN : distance * center.bend(t) / (speed * speed * speed) - 1;
  }

  private double onCenter(double t) {
    return t == 1 ? last : first + t * (last - first);
  }

  @Override
  public Vector at(double t) {
    return sample(t).point();
  }

  Sample sample(double t) {
    Vector ahead = center.direction(onCenter(t));
    return new Sample(t, beside(onCenter(t), ahead), ahead);
  }

  private Vector beside(double t, Vector ahead) {
    double reach = distance;
    if (kind == Kind.EVOLUTE) {
      double folding = folding(center, distance, t);
      reach = Double.isNaN(folding) ? 0 : distance / (1 + Math.max(0, folding));
    }
    Vector point = center.at(t);
    return new Vector(point.x() - reach * ahead.y(), point.y() + reach * ahead.x())
        .under(transform);
  }

  @Override
  public Vector direction(double t) {
    if (kind == Kind.EVOLUTE) {
      return at(Math.min(1, t + STEP)).minus(at(Math.max(0, t - STEP))).unit();
    }
    boolean followsCenter = (kind == Kind.FORWARD) == (first < last);
    return center.direction(onCenter(t)).turnedBy(transform).times(followsCenter ? 1 : -1).unit();
  }

  @Override
  public double sag(double from, double to) {
    return sag(sample(from), sample(to));
  }

  /** Measures the sag at samples. Where those cannot be trusted, the pen may point anywhere. */
  double sag(Sample start, Sample end) {
    double from = start.t();
    double to = end.t();
    if (Math.abs(onCenter(to) - onCenter(from)) < SHORTEST) {
      return 0;
    }
    Vector ahead = start.ahead();
    double worst = 0;
    for (int i = 1; i < SPANS; i++) {
      double t = onCenter(from + (to - from) * i / SPANS);
      Vector next = center.direction(t);
      if (next.dot(ahead) < LEAST_COSINE) {
        return sagForAnyDirection(from, to);
      }
      ahead = next;
      worst = Math.max(worst, squaredOffChord(beside(t, ahead), start, end, (double) i / SPANS));
    }
    return end.ahead().dot(ahead) < LEAST_COSINE
        ? sagForAnyDirection(from, to)
        : MARGIN * Math.sqrt(worst);
  }

  /** The squared distance of a point from the one that is a share of the way along a chord. */
  private static double squaredOffChord(Vector point, Sample start, Sample end, double share) {
    double dx = point.x() - (start.point.x() + share * (end.point.x() - start.point.x()));
    double dy = point.y() - (start.point.y() + share * (end.point.y() - start.point.y()));
    return dx * dx + dy * dy;
  }

  private double sagForAnyDirection(double from, double to) {
    return (center.sag(onCenter(from), onCenter(to)) + 2 * Math.abs(distance))
        * transform.largestScale();
  }

  @Override
  public Bounds box() {
    return Rectangles.grown(
        center.under(transform).box(), Math.abs(distance) * transform.largestScale());
  }

  @Override
  public Offset under(Affine next) {
    return new Offset(center, first, last, distance, kind, transform.then(next));
  }
}
