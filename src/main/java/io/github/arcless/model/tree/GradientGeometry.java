package io.github.arcless.model.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.plane.Transforms;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where a gradient runs, in its own units. */
public sealed interface GradientGeometry {
  /** Whether it has no length or no radius, so that it paints its last colour. */
  boolean isDegenerate();

  /** Whether its focus lies outside its circle, so that it paints only a cone. */
  boolean isCone();

  /** The values of its attributes, in the order of the specification. */
  Map<String, Double> attributes();

  /** That of a {@code linearGradient}. */
  record Linear(Point start, Point end) implements GradientGeometry {
    /**
     * Its image. Under any transform, lines of one colour stay parallel, and the new end lies
     * square to them.
     */
    public Linear under(Affine transform) {
      if (Transforms.isIdentity(transform)) {
        return this;
      }
      Point from = transform.apply(start);
      Point to = transform.apply(end);
      double dx = end.x() - start.x();
      double dy = end.y() - start.y();
      double angle =
          Math.atan2(
              transform.a() * dy - transform.c() * dx, transform.d() * dx - transform.b() * dy);
      double length = (to.x() - from.x()) * Math.cos(angle) + (to.y() - from.y()) * Math.sin(angle);
      return new Linear(
          from,
          new Point(from.x() + length * Math.cos(angle), from.y() + length * Math.sin(angle)));
    }

    @Override
    public boolean isDegenerate() {
      return start.x() == end.x() && start.y() == end.y();
    }

    @Override
    public boolean isCone() {
      return false;
    }

    @Override
    public Map<String, Double> attributes() {
      Map<String, Double> values = new LinkedHashMap<>();
      values.put("x1", start.x());
      values.put("y1", start.y());
      values.put("x2", end.x());
      values.put("y2", end.y());
      return values;
    }
  }

  /** That of a {@code radialGradient}, which runs from the circle at its focus to the other. */
  record Radial(Point center, double radius, Point focus, double focalRadius)
      implements GradientGeometry {
    /** The centre of the circle at an offset. */
    public Point centerAt(double offset) {
      return new Point(
          focus.x() + offset * (center.x() - focus.x()),
          focus.y() + offset * (center.y() - focus.y()));
    }

    /** The radius of the circle at an offset. */
    public double radiusAt(double offset) {
      double start = Math.max(0, focalRadius);
      return start + offset * (radius - start);
    }

    /**
     * The largest offset t whose circle passes through a point, from a t² − 2 b t + c = 0. It is
     * not finite if there is none.
     */
    public double offsetAt(Point point) {
      double start = radiusAt(0);
      double moveX = center.x() - focus.x();
      double moveY = center.y() - focus.y();
      double growth = radius - start;
      double x = point.x() - focus.x();
      double y = point.y() - focus.y();
      double a = moveX * moveX + moveY * moveY - growth * growth;
      double b = x * moveX + y * moveY + start * growth;
      double c = x * x + y * y - start * start;
      if (moveX == 0 && moveY == 0 && growth == 0) {
        // Between equal circles, Chromium draws a sharp edge from the first colour to the last.
        return c < 0 ? 0 : 1;
      }
      // This form of the two roots also holds where a is 0.
      double q = b + Math.copySign(Math.sqrt(b * b - a * c), b);
      double largest = Double.NEGATIVE_INFINITY;
      for (double root : new double[] {q / a, c / q}) {
        if (Double.isFinite(root) && start + root * growth >= 0) {
          largest = Math.max(largest, root);
        }
      }
      return largest;
    }

    @Override
    public boolean isDegenerate() {
      return radius <= 0;
    }

    @Override
    public boolean isCone() {
      return Math.hypot(focus.x() - center.x(), focus.y() - center.y())
          > Math.abs(radius - focalRadius);
    }

    @Override
    public Map<String, Double> attributes() {
      Map<String, Double> values = new LinkedHashMap<>();
      values.put("cx", center.x());
      values.put("cy", center.y());
      values.put("r", radius);
      values.put("fx", focus.x());
      values.put("fy", focus.y());
      values.put("fr", focalRadius);
      return values;
    }
  }
}
