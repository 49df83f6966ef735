package io.github.arcless.plane.region;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.List;

/** Curves in a ring. A line spans each gap between them, and leads from the last to the first. */
public final class Contour {
  public final List<? extends ParametricCurve> curves;
  public final Bounds box;
  private double thickness = Double.NaN;

  /** Takes one curve or more. */
  public Contour(List<? extends ParametricCurve> curves) {
    this.curves = curves;
    Bounds all = curves.get(0).box();
    for (int i = 1; i < curves.size(); i++) {
      all = Rectangles.union(all, curves.get(i).box());
    }
    this.box = all;
  }

  /** The image of a box. */
  public static Contour of(Bounds box, Affine transform) {
    Line top = new Line(new Vector(box.minX(), box.minY()), new Vector(box.maxX(), box.minY()));
    Line bottom = new Line(new Vector(box.maxX(), box.maxY()), new Vector(box.minX(), box.maxY()));
    return new Contour(List.of(top.under(transform), bottom.under(transform)));
  }

  /** Twice its area over its length: the width of a thin strip, and the radius of a disc. */
  double thickness() {
    if (Double.isNaN(thickness)) {
      thickness = measureThickness();
    }
    return thickness;
  }

  private double measureThickness() {
    Vector origin = curves.get(0).at(0);
    Vector reached = origin;
    double area = 0;
    double length = 0;
    for (ParametricCurve curve : curves) {
      Vector middle = curve.at(0.5);
      Vector end = curve.at(1);
      area += reached.minus(origin).cross(end.minus(origin)) / 2;
      area += curve instanceof Primitive primitive ? primitive.lensArea() : 0;
      length += reached.distance(middle) + middle.distance(end);
      reached = end;
    }
    length += reached.distance(origin);
    return length == 0 ? 0 : 2 * Math.abs(area) / length;
  }
}
