package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Curves in a row, each of which starts where the last one ends. Those of a closed one return to
 * its start.
 *
 * @param curves none if it is only a point
 */
public record Subpath(Vector start, List<Primitive> curves, boolean isClosed) {
  /** A loop that is this share of a stroke's width, or more, leaves no hole that shows. */
  private static final double NARROWER = 0.99;

  /** Its image. */
  public Subpath under(Affine transform) {
    List<Primitive> mapped = new ArrayList<>(curves.size());
    for (Primitive curve : curves) {
      mapped.add(curve.under(transform));
    }
    return new Subpath(start.under(transform), mapped, isClosed);
  }

  /** A copy without the curves that have no length, unless it has no others. */
  public Subpath withoutPoints() {
    List<Primitive> rest = new ArrayList<>(curves);
    rest.removeIf(curve -> curve instanceof Line line && line.start().distance(line.end()) == 0);
    return rest.isEmpty() || rest.size() == curves.size()
        ? this
        : new Subpath(start, rest, isClosed);
  }

  /** Whether it stays within a distance of one straight line, and so encloses nothing. */
  public boolean isStraight(double reach) {
    List<Vector> points = new ArrayList<>();
    for (Primitive curve : curves) {
      for (int third = curve instanceof Line ? 3 : 1; third <= 3; third++) {
        points.add(curve.at(third / 3.0).minus(start));
      }
    }
    Vector along =
        points.stream().max(Comparator.comparingDouble(Vector::length)).orElse(Vector.ZERO).unit();
    return points.stream().allMatch(point -> Math.abs(along.cross(point)) <= reach);
  }

  /**
   * Whether it is a curved loop that is narrower than its stroke, in which some renderers leave a
   * hole. An open subpath is a loop if its ends come close, unless round caps cover its middle.
   */
  public boolean isTightLoop(double strokeWidth, boolean hasRoundCaps) {
    if (!isClosed && hasRoundCaps) {
      return false;
    }
    Bounds box = new Bounds(start.x(), start.y(), start.x(), start.y());
    Vector end = start;
    boolean isCurved = false;
    for (Primitive curve : curves) {
      isCurved |= !(curve instanceof Line);
      for (int quarter = 1; quarter <= 4; quarter++) {
        end = curve.at(quarter / 4.0);
        box = box.including(new Point(end.x(), end.y()));
      }
      if (Math.max(box.width(), box.height()) >= NARROWER * strokeWidth) {
        return false;
      }
    }
    return isCurved && end.distance(start) < Math.max(box.width(), box.height()) / 2;
  }
}
