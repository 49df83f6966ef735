package io.github.arcless.plane.overlay;

import io.github.arcless.plane.curve.Vector;

/**
 * Tells the borders that are left out: specks, and the slivers and cracks between shapes that
 * nearly touch.
 */
final class Specks {
  /** The mean width of a sliver is below this share of the detail. */
  private static final double SLIVER = 0.25;

  /** This many of a border's edges are tried for a wider place, at most. */
  private static final int PROBES = 64;

  private Specks() {}

  /** Twice the area that a border encloses; below 0 for a hole. */
  static double area(Vector[] ring) {
    double area = 0;
    for (int i = 2; i < ring.length; i++) {
      area += ring[i - 1].minus(ring[0]).cross(ring[i].minus(ring[0]));
    }
    return area;
  }

  /** Whether a border is smaller than the detail both ways, with a margin for its fit. */
  static boolean isSpeck(Vector[] ring, double detail) {
    double widest = 1.2 * detail;
    double left = 0;
    double right = 0;
    double top = 0;
    double bottom = 0;
    for (int i = 1; i < ring.length && Math.max(right - left, bottom - top) < widest; i++) {
      left = Math.min(left, ring[i].x() - ring[0].x());
      right = Math.max(right, ring[i].x() - ring[0].x());
      top = Math.min(top, ring[i].y() - ring[0].y());
      bottom = Math.max(bottom, ring[i].y() - ring[0].y());
    }
    return Math.max(right - left, bottom - top) < widest;
  }

  /** Whether a border is thin all along. A blot with a long hair is thin only on average. */
  static boolean isSliver(Vector[] ring, double area, double detail) {
    double length = 0;
    for (int i = 0; i < ring.length; i++) {
      length += ring[i].distance(ring[(i + 1) % ring.length]);
    }
    if (Math.abs(area) >= SLIVER * detail * length) {
      return false;
    }
    for (int i = 0; i < ring.length; i += 1 + ring.length / PROBES) {
      Vector next = ring[(i + 1) % ring.length];
      Vector left = next.minus(ring[i]).unit().normal();
      Vector probe = ring[i].toward(next, 0.5).plus(left, Math.copySign(detail / 2, area));
      if (hasRoom(ring, probe, 0.4 * detail)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a disc lies within a ring. */
  private static boolean hasRoom(Vector[] ring, Vector center, double radius) {
    boolean inside = false;
    for (int i = 0; i < ring.length; i++) {
      Vector a = ring[i];
      Vector b = ring[(i + 1) % ring.length];
      if (center.distance(a, b) < radius) {
        return false;
      }
      // The even-odd rule, for a ray toward the greater x.
      boolean spansRay = (a.y() > center.y()) != (b.y() > center.y());
      boolean isAhead = (b.minus(a).cross(center.minus(a)) > 0) == (b.y() > a.y());
      inside ^= spansRay && isAhead;
    }
    return inside;
  }
}
