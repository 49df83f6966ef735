package io.github.arcless.model.tree;

import io.github.arcless.geometry.Point;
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
