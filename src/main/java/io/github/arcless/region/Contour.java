package io.github.arcless.region;

import io.github.arcless.curve.Curve;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import java.util.List;

/** Curves in a ring. A line spans each gap between them, and leads from the last to the first. */
public final class Contour {
  final List<? extends Curve> curves;
  final Bounds box;

  /** Takes one curve or more. */
  public Contour(List<? extends Curve> curves) {
    this.curves = curves;
    Bounds all = curves.get(0).box();
    for (int i = 1; i < curves.size(); i++) {
      all = Rectangles.union(all, curves.get(i).box());
    }
    this.box = all;
  }
}
