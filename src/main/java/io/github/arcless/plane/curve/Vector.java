package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.text.PointRounding;

/**
 * A point or a direction. Unlike {@link Point} it checks nothing, since a picture takes millions.
 */
public record Vector(double x, double y) {
  /** The origin. */
  public static final Vector ZERO = new Vector(0, 0);

  /** The sum. */
  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y);
  }

  /** The sum with a multiple of another. */
  public Vector plus(Vector other, double times) {
    return new Vector(x + times * other.x, y + times * other.y);
  }

  /** The difference. */
  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y);
  }

  /** A multiple. */
  public Vector times(double factor) {
    return new Vector(factor * x, factor * y);
  }

  /** The point a share of the way to another. It is exact at both ends. */
  public Vector toward(Vector other, double share) {
    return share == 1 ? other : new Vector(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** The dot product. */
  public double dot(Vector other) {
    return x * other.x + y * other.y;
  }

  /** The cross product, which is positive if the other lies toward the {@link #normal}. */
  public double cross(Vector other) {
    return x * other.y - y * other.x;
  }

  /**
   * This vector, turned a quarter from the x axis toward the y axis. That side is called the left.
   */
  public Vector normal() {
    return new Vector(-y, x);
  }

  /** Its length. */
  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** The distance to another point. */
  public double distance(Vector other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The distance to the nearest point between two others. */
  public double distance(Vector start, Vector end) {
    double dx = end.x - start.x;
    double dy = end.y - start.y;
    double along = (x - start.x) * dx + (y - start.y) * dy;
    double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
    double offX = start.x + share * dx - x;
    double offY = start.y + share * dy - y;
    return Math.sqrt(offX * offX + offY * offY);
  }

  /** Its direction, with length 1; the x axis if it has none. */
  public Vector unit() {
    double length = length();
    return length > 0 ? new Vector(x / length, y / length) : new Vector(1, 0);
  }

  /** The nearest point of a grid with a given number of steps in a unit. */
  public Vector rounded(double steps) {
    return new Vector(Math.rint(x * steps) / steps, Math.rint(y * steps) / steps);
  }

  /** The nearest point with a given number of decimals. */
  public Vector toDecimals(int decimals) {
    return new Vector(PointRounding.round(x, decimals), PointRounding.round(y, decimals));
  }

  /** Its image as a point. */
  public Vector under(Affine transform) {
    return new Vector(
        transform.a() * x + transform.c() * y + transform.e(),
        transform.b() * x + transform.d() * y + transform.f());
  }

  /** Its image as a direction, which no shift moves. */
  public Vector turnedBy(Affine transform) {
    return new Vector(transform.a() * x + transform.c() * y, transform.b() * x + transform.d() * y);
  }
}
