package io.github.arcless.plane;

import io.github.arcless.geometry.Affine;

/** Says what kind of map one is, and takes the round-off out of it. */
public final class Maps {
  private Maps() {}

  /** A map without the round-off that composing leaves in its zeros and ones. */
  public static Affine tidy(Affine map) {
    double noise = 0x1p-49 * map.largestScale();
    return new Affine(
        snap(map.a(), noise),
        snap(map.b(), noise),
        snap(map.c(), noise),
        snap(map.d(), noise),
        snap(map.e(), 64 * noise),
        snap(map.f(), 64 * noise));
  }

  private static double snap(double value, double noise) {
    return Math.abs(value - Math.rint(value)) <= noise ? Math.rint(value) : value;
  }

  /** Whether a map moves nothing. */
  public static boolean isIdentity(Affine map) {
    return isShift(map) && map.e() == 0 && map.f() == 0;
  }

  /**
   * The identity for a map that only the last of its written digits tell from it; otherwise the
   * map.
   */
  public static Affine snap(Affine map) {
    double off =
        Math.abs(map.a() - 1) + Math.abs(map.b()) + Math.abs(map.c()) + Math.abs(map.d() - 1);
    return off < 1e-9 && Math.abs(map.e()) + Math.abs(map.f()) < 1e-7 ? Affine.IDENTITY : map;
  }

  /** Whether it neither turns nor scales. */
  public static boolean isShift(Affine map) {
    return map.a() == 1 && map.b() == 0 && map.c() == 0 && map.d() == 1;
  }

  /** Whether it takes every box to a box, with each corner to the same corner. */
  public static boolean keepsCorners(Affine map) {
    return map.b() == 0 && map.c() == 0 && map.a() > 0 && map.d() > 0;
  }

  /** Whether it takes every box to a box at all. */
  public static boolean keepsAxes(Affine map) {
    return (map.b() == 0 && map.c() == 0) || (map.a() == 0 && map.d() == 0);
  }

  /** The least that a map stretches any distance. */
  public static double smallestScale(Affine map) {
    return map.largestScale() == 0
        ? 0
        : Math.min(map.largestScale(), Math.abs(map.determinant()) / map.largestScale());
  }

  /** The one factor that stands for a map's scale. */
  public static double meanScale(Affine map) {
    return (map.largestScale() + smallestScale(map)) / 2;
  }
}
