package io.github.arcless.convert;

import io.github.arcless.geometry.Affine;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.PointRounding;

/** Maps points in doubles, and keeps only the digits that those can vouch for. */
final class PointMapper {
  /** The last digit kept is worth at most this share of the terms of its sum: 15 digits. */
  static final double RESOLUTION = 1e-14;

  private final Affine transform;
  private final double scale;
  private final int mostDecimals;

  /** The transform without its shift, which is what offsets undergo. */
  final Affine linear;

  PointMapper(Affine transform, int mostDecimals) {
    this.mostDecimals = mostDecimals;
    this.transform = transform;
    this.scale = transform.largestScale();
    this.linear = new Affine(transform.a(), transform.b(), transform.c(), transform.d(), 0, 0);
  }

  /** Maps a point, and gives how far doubles may have put it from its exact image. */
  double apply(Decimal x, Decimal y) {
    double oldX = x.doubleValue();
    double oldY = y.doubleValue();
    sum(transform.a() * oldX, transform.c() * oldY, transform.e(), x);
    sum(transform.b() * oldX, transform.d() * oldY, transform.f(), y);
    return RESOLUTION * reach(Math.max(Math.abs(oldX), Math.abs(oldY)));
  }

  /** Maps a point of a path's geometry. */
  Vector apply(Vector point) {
    return new Vector(
        sum(transform.a() * point.x(), transform.c() * point.y(), transform.e()),
        sum(transform.b() * point.x(), transform.d() * point.y(), transform.f()));
  }

  private double sum(double a, double b, double c) {
    return PointRounding.round(a + b + c, decimalsOfSum(a, b, c));
  }

  private void sum(double a, double b, double c, Decimal into) {
    into.setRounded(a + b + c, decimalsOfSum(a, b, c));
  }

  private int decimalsOfSum(double a, double b, double c) {
    double size = Math.abs(a) + Math.abs(b) + Math.abs(c);
    return size == 0 ? 0 : Math.min(mostDecimals, Decimal.decimalsFor(RESOLUTION * size));
  }

  /** A bound on the mapped coordinates, and on the terms of their sums, from one on the old. */
  double reach(double coordinate) {
    return 2 * scale * coordinate + Math.max(Math.abs(transform.e()), Math.abs(transform.f()));
  }
}
