package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.curve.Vector;

/**
 * The points within a radius of a line segment. It stands for a curve in a search for neighbours.
 */
public final class Capsule {
  final double startX;
  final double startY;
  final double endX;
  final double endY;
  final double radius;
  final double length;

  // Its bounding box.
  final double minX;
  final double minY;
  final double maxX;
  final double maxY;

  /** The capsule around a segment. */
  public Capsule(Vector start, Vector end, double radius) {
    this(start.x(), start.y(), end.x(), end.y(), start.distance(end), radius);
  }

  private Capsule(
      double startX, double startY, double endX, double endY, double length, double radius) {
    this.startX = startX;
    this.startY = startY;
    this.endX = endX;
    this.endY = endY;
    this.length = length;
    this.radius = radius;
    this.minX = min(startX, endX) - radius;
    this.minY = min(startY, endY) - radius;
    this.maxX = max(startX, endX) + radius;
    this.maxY = max(startY, endY) + radius;
  }

  /** A capsule that holds a box. */
  public static Capsule around(Bounds box) {
    double radius = Math.min(box.width(), box.height()) / 2;
    boolean isWide = box.width() > box.height();
    Vector inward = isWide ? new Vector(0, radius) : new Vector(radius, 0);
    return new Capsule(
        new Vector(box.minX(), box.minY()).plus(inward),
        new Vector(box.maxX(), box.maxY()).minus(inward),
        radius);
  }

  // Math.min and Math.max are calls under the quick compiler, for the sake of NaN.
  static double min(double a, double b) {
    return a < b ? a : b;
  }

  static double max(double a, double b) {
    return a > b ? a : b;
  }

  Capsule grown(double margin) {
    return margin == 0 ? this : new Capsule(startX, startY, endX, endY, length, radius + margin);
  }

  double centerX() {
    return (startX + endX) / 2;
  }

  double centerY() {
    return (startY + endY) / 2;
  }

  /** False only if the two are apart. */
  boolean mayMeet(Capsule other) {
    return !missesBox(other.minX, other.minY, other.maxX, other.maxY)
        && !isBeside(other)
        && !other.isBeside(this);
  }

  /** False only if it is apart from a box. */
  boolean mayMeetBox(double left, double top, double right, double bottom) {
    if (missesBox(left, top, right, bottom)) {
      return false;
    }
    double centerOff = across((left + right) / 2, (top + bottom) / 2);
    double cornerOff =
        (Math.abs(endY - startY) * (right - left) + Math.abs(endX - startX) * (bottom - top)) / 2;
    return Math.abs(centerOff) <= cornerOff + radius * length;
  }

  private boolean missesBox(double left, double top, double right, double bottom) {
    return left > maxX || right < minX || top > maxY || bottom < minY;
  }

  /** Whether another lies wholly to one side of the endless strip along this one. */
  private boolean isBeside(Capsule other) {
    double reach = (radius + other.radius) * length;
    double a = across(other.startX, other.startY);
    double b = across(other.endX, other.endY);
    return (a > reach && b > reach) || (a < -reach && b < -reach);
  }

  /** The signed distance of a point from the line through its segment, times its length. */
  private double across(double x, double y) {
    return (endX - startX) * (y - startY) - (endY - startY) * (x - startX);
  }
}
