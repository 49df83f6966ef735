package io.github.arcless.plane;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations of boxes, and their images under transforms. */
public final class Rectangles {
  private Rectangles() {}

  /** The least box that holds both. */
  public static Bounds union(Bounds a, Bounds b) {
    return new Bounds(
        Math.min(a.minX(), b.minX()),
        Math.min(a.minY(), b.minY()),
        Math.max(a.maxX(), b.maxX()),
        Math.max(a.maxY(), b.maxY()));
  }

  /** What two have in common; null if that has no area. */
  public static @Nullable Bounds overlap(Bounds a, Bounds b) {
    double minX = Math.max(a.minX(), b.minX());
    double minY = Math.max(a.minY(), b.minY());
    double maxX = Math.min(a.maxX(), b.maxX());
    double maxY = Math.min(a.maxY(), b.maxY());
    return minX < maxX && minY < maxY ? new Bounds(minX, minY, maxX, maxY) : null;
  }

  /** Whether a box lies wholly within another. */
  public static boolean holds(Bounds outer, Bounds inner) {
    return inner.minX() >= outer.minX()
        && inner.maxX() <= outer.maxX()
        && inner.minY() >= outer.minY()
        && inner.maxY() <= outer.maxY();
  }

  /** A bit for each side of a window that a box lies wholly beyond. */
  public static int sidesBeyond(Bounds box, Bounds window) {
    return (box.maxX() < window.minX() ? 1 : 0)
        | (box.minX() > window.maxX() ? 2 : 0)
        | (box.maxY() < window.minY() ? 4 : 0)
        | (box.minY() > window.maxY() ? 8 : 0);
  }

  /** A box with a margin on each side. */
  public static Bounds grown(Bounds box, double margin) {
    return new Bounds(
        box.minX() - margin, box.minY() - margin, box.maxX() + margin, box.maxY() + margin);
  }

  /** A box without a margin on each side, or without as much of that as it has. */
  public static Bounds shrunk(Bounds box, double margin) {
    double x = Math.min(margin, box.width() / 3);
    double y = Math.min(margin, box.height() / 3);
    return new Bounds(box.minX() + x, box.minY() + y, box.maxX() - x, box.maxY() - y);
  }

  /** The longer side. */
  public static double size(Bounds box) {
    return Math.max(box.width(), box.height());
  }

  /** The transform from the unit square onto a box. */
  public static Affine units(Bounds box) {
    return new Affine(box.width(), 0, 0, box.height(), box.minX(), box.minY());
  }

  /** The box that holds the image of another. */
  public static Bounds under(Affine transform, Bounds box) {
    return at(transform.apply(new Point(box.minX(), box.minY())))
        .including(transform.apply(new Point(box.maxX(), box.minY())))
        .including(transform.apply(new Point(box.minX(), box.maxY())))
        .including(transform.apply(new Point(box.maxX(), box.maxY())));
  }

  /** The box that holds two, of which either may be null. */
  public static @Nullable Bounds unionOfAny(@Nullable Bounds a, @Nullable Bounds b) {
    if (a == null) {
      return b;
    }
    return b == null ? a : union(a, b);
  }

  /** Whether a box has both a width and a height. */
  public static boolean hasArea(Bounds box) {
    return box.width() * box.height() > 0;
  }

  /** Its corners, clockwise from the least x and y. */
  public static List<Point> corners(Bounds box) {
    return List.of(
        new Point(box.minX(), box.minY()),
        new Point(box.maxX(), box.minY()),
        new Point(box.maxX(), box.maxY()),
        new Point(box.minX(), box.maxY()));
  }

  /** The least box that holds another, which may be null, and some points. */
  public static @Nullable Bounds including(@Nullable Bounds box, List<Point> points) {
    Bounds all = box;
    for (Point point : points) {
      all = unionOfAny(all, at(point));
    }
    return all;
  }

  /** The box that is only a point. */
  public static Bounds at(Point point) {
    return new Bounds(point.x(), point.y(), point.x(), point.y());
  }
}
