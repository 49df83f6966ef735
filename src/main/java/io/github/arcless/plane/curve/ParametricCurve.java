package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;

/** A curve whose parameter runs from 0 to 1. */
public sealed interface ParametricCurve permits Primitive, Offset {
  /** Its point at a parameter. */
  Vector at(double t);

  /** Its direction of travel at a parameter, with length 1. */
  Vector direction(double t);

  /** How far a part strays from a point that runs along its chord at an even pace, at most. */
  double sag(double from, double to);

  /** Its image. */
  ParametricCurve under(Affine transform);

  /** A box that holds it, with room to spare. */
  default Bounds box() {
    Vector start = at(0);
    Vector end = at(1);
    double sag = sag(0, 1);
    return new Bounds(
        Math.min(start.x(), end.x()) - sag,
        Math.min(start.y(), end.y()) - sag,
        Math.max(start.x(), end.x()) + sag,
        Math.max(start.y(), end.y()) + sag);
  }
}
