package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;

/**
 * A curve that a path can have. Its derivatives are known, and its sag falls as the square of a
 * step.
 */
public sealed interface Primitive extends ParametricCurve permits Line, Bezier, EllipticArc {
  /** The first derivative. */
  Vector velocity(double t);

  /** The second derivative. */
  Vector acceleration(double t);

  /** The cross product of those two, which is above 0 in a bend to the left. */
  default double bend(double t) {
    return velocity(t).cross(acceleration(t));
  }

  /** The area between it and its chord, which is above 0 if it turns to the left. */
  double lensArea();

  /** The part between two parameters, which runs backward if the second is the smaller. */
  Primitive part(double from, double to);

  @Override
  Primitive under(Affine transform);

  @Override
  default Vector direction(double t) {
    return velocity(t).unit();
  }
}
