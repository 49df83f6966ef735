package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Arc;
import io.github.arcless.path.Curves;
import java.util.Arrays;

/**
 * Cuts single curves that start at the origin, for a caller that has shared out the bound itself.
 */
public final class Cutter {
  private Cutter() {}

  /** The x and y of the points of an arc's pieces, after its start. */
  public static double[] cut(Arc arc, Curves curves, double budget, double maxAngle) {
    PointBuffer points = new PointBuffer();
    if (curves == Curves.CUBICS) {
      arc.appendTo(points, Math.max(arc.piecesForAngle(maxAngle), arc.piecesForTolerance(budget)));
    } else {
      double angle = ArcPieces.largestAngle(curves, budget / arc.ellipse().majorRadius());
      ArcPieces.cut(arc, curves, arc.piecesForAngle(Math.min(angle, maxAngle)), points);
    }
    return Arrays.copyOf(points.numbers(), 2 * points.count());
  }

  /**
   * The x and y of the points of the quadratics or lines for a cubic, given its three points after
   * the origin.
   */
  public static double[] cut(double[] cubic, Curves curves, double budget) {
    PointBuffer points = new PointBuffer();
    if (curves == Curves.QUADRATICS) {
      new QuadraticSpline(cubic, points).cut(budget);
    } else {
      Cubic.of(cubic, 3).cutIntoLines(budget, points);
    }
    return Arrays.copyOf(points.numbers(), 2 * points.count());
  }

  /** How many points each piece adds. */
  public static int degree(Curves curves) {
    if (curves == Curves.CUBICS) {
      return 3;
    }
    return curves == Curves.QUADRATICS ? 2 : 1;
  }
}
