package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;

/** A straight line between two points. */
public record Line(Vector start, Vector end) implements Primitive {
  @Override
  public Vector at(double t) {
    return start.toward(end, t);
  }

  @Override
  public Vector velocity(double t) {
    return end.minus(start);
  }

  @Override
  public Vector acceleration(double t) {
    return Vector.ZERO;
  }

  @Override
  public double sag(double from, double to) {
    return 0;
  }

  @Override
  public Line part(double from, double to) {
    return new Line(at(from), at(to));
  }

  @Override
  public Line under(Affine transform) {
    return new Line(start.under(transform), end.under(transform));
  }

  @Override
  public double lensArea() {
    return 0;
  }
}
