package io.github.arcless.plane.stroke;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.ArcLengthTable;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/** Finds the parts of a subpath whose stroke may reach into a window, as distances along it. */
final class VisibleLengths {
  /** A part that is this small, as a share of the window, is not halved again. */
  private static final double SMALL = 1.0 / 64;

  /** Doubles cannot halve a distance much more often. */
  private static final int MOST_HALVINGS = 48;

  /** The part between two distances from the subpath's start. */
  record Range(double from, double to) {}

  private final Affine transform;

  /** Where the path must be for the sides and caps of its stroke to show, and for a miter. */
  private final Bounds forSides;

  private final Bounds forMiters;
  private final List<Range> ranges = new ArrayList<>();

  /** The distance to the start of the curve in hand. */
  private double passed;

  private VisibleLengths(Pen pen, Affine transform, Bounds window) {
    double radius = pen.width() / 2 * transform.largestScale();
    double miter = pen.join() == LineJoin.MITER ? pen.miterLimit() : 1;
    this.transform = transform;
    this.forSides = Rectangles.grown(window, Math.sqrt(2) * radius);
    this.forMiters = Rectangles.grown(window, Math.max(Math.sqrt(2), miter) * radius);
  }

  /**
   * The ranges in order, with room to spare.
   *
   * @param tables one for each curve
   * @param transform from the curves' units to the window's
   */
  static List<Range> of(
      List<Primitive> curves,
      List<ArcLengthTable> tables,
      Pen pen,
      Affine transform,
      Bounds window) {
    VisibleLengths visible = new VisibleLengths(pen, transform, window);
    for (int i = 0; i < curves.size(); i++) {
      Primitive curve = curves.get(i);
      double length = tables.get(i).length();
      visible.addCorner(curve.at(0), 0);
      visible.addPart(curve, tables.get(i), new Range(0, length), 0);
      visible.addCorner(curve.at(1), length);
      visible.passed += length;
    }
    return visible.ranges;
  }

  private void addCorner(Vector corner, double distance) {
    Vector point = corner.under(transform);
    if (Rectangles.holds(forMiters, new Bounds(point.x(), point.y(), point.x(), point.y()))) {
      add(new Range(distance, distance));
    }
  }

  private void addPart(Primitive curve, ArcLengthTable table, Range part, int halvings) {
    Bounds box =
        curve
            .part(table.parameterAt(part.from()), table.parameterAt(part.to()))
            .under(transform)
            .box();
    if (Rectangles.sidesBeyond(box, forSides) != 0) {
      return;
    }
    boolean isSmall =
        halvings == MOST_HALVINGS || Rectangles.size(box) < SMALL * Rectangles.size(forSides);
    if (isSmall || Rectangles.holds(forSides, box)) {
      add(part);
      return;
    }
    double middle = (part.from() + part.to()) / 2;
    addPart(curve, table, new Range(part.from(), middle), halvings + 1);
    addPart(curve, table, new Range(middle, part.to()), halvings + 1);
  }

  private void add(Range part) {
    double from = passed + part.from();
    int last = ranges.size() - 1;
    if (last >= 0 && ranges.get(last).to() >= from) {
      from = ranges.remove(last).from();
    }
    ranges.add(new Range(from, passed + part.to()));
  }
}
