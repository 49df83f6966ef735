package io.github.arcless.plane;

import io.github.arcless.geometry.Affine;

/** Says what kind of transform one is, and takes the round-off out of it. */
public final class Transforms {
  private Transforms() {}

  /** A transform without the round-off that composing leaves in its zeros and ones. */
  public static Affine tidy(Affine transform) {
    double noise = 0x1p-49 * transform.largestScale();
    return new Affine(
        snap(transform.a(), noise),
        snap(transform.b(), noise),
        snap(transform.c(), noise),
        snap(transform.d(), noise),
        snap(transform.e(), 64 * noise),
        snap(transform.f(), 64 * noise));
  }

  private static double snap(double value, double noise) {
    return Math.abs(value - Math.rint(value)) <= noise ? Math.rint(value) : value;
  }

  /** Whether a transform moves nothing. */
  public static boolean isIdentity(Affine transform) {
    return isShift(transform) && transform.e() == 0 && transform.f() == 0;
  }

  /**
   * The identity for a transform that only the last of its written digits tell from it; otherwise
   * the transform.
   */
  public static Affine snap(Affine transform) {
    double off =
        Math.abs(transform.a() - 1)
            + Math.abs(transform.b())
            + Math.abs(transform.c())
            + Math.abs(transform.d() - 1);
    return off < 1e-9 && Math.abs(transform.e()) + Math.abs(transform.f()) < 1e-7
        ? Affine.IDENTITY
        : transform;
  }

  /** Whether it neither turns nor scales. */
  public static boolean isShift(Affine transform) {
    return transform.a() == 1 && transform.b() == 0 && transform.c() == 0 && transform.d() == 1;
  }

  /** Whether it takes every box to a box, with each corner to the same corner. */
  public static boolean keepsCorners(Affine transform) {
    return transform.b() == 0 && transform.c() == 0 && transform.a() > 0 && transform.d() > 0;
  }

  /** Whether it takes every box to a box at all. */
  public static boolean keepsAxes(Affine transform) {
    return (transform.b() == 0 && transform.c() == 0) || (transform.a() == 0 && transform.d() == 0);
  }

  /** The least that a transform stretches any distance. */
  public static double smallestScale(Affine transform) {
    return transform.largestScale() == 0
        ? 0
        : Math.min(
            transform.largestScale(), Math.abs(transform.determinant()) / transform.largestScale());
  }

  /** The one factor that stands for a transform's scale. */
  public static double meanScale(Affine transform) {
    return (transform.largestScale() + smallestScale(transform)) / 2;
  }
}
