package io.github.arcless.plane.line;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Parallel lines without end, which is what a straight line in a tile becomes if it goes on in the
 * next tile.
 *
 * @param point on one of the lines
 * @param along their direction, with length 1
 * @param spacing the distance from each to the next
 */
public record Hatching(Vector point, Vector along, double spacing) {
  /** How many of the lines meet a window. It is a double, since it may be huge. */
  public double count(Bounds window) {
    DoubleSummaryStatistics across = measure(window, along.normal());
    return Math.floor(across.getMax() / spacing) - Math.ceil(across.getMin() / spacing) + 1;
  }

  /** Those lines, each long enough to cross the window. */
  public List<Subpath> lines(Bounds window) {
    DoubleSummaryStatistics ahead = measure(window, along);
    double first = Math.ceil(measure(window, along.normal()).getMin() / spacing);
    double count = count(window);
    List<Subpath> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vector base = point.plus(along.normal(), (first + i) * spacing);
      Line line = new Line(base.plus(along, ahead.getMin()), base.plus(along, ahead.getMax()));
      lines.add(new Subpath(line.start(), List.of(line), false));
    }
    return lines;
  }

  /** How far the corners of a window lie from the point, in a direction. */
  private DoubleSummaryStatistics measure(Bounds window, Vector direction) {
    return Rectangles.corners(window).stream()
        .mapToDouble(corner -> new Vector(corner.x(), corner.y()).minus(point).dot(direction))
        .summaryStatistics();
  }
}
