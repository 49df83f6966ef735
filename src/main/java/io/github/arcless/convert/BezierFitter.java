package io.github.arcless.convert;

import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Cubic;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.plane.curve.PointBuffer;
import io.github.arcless.plane.curve.QuadraticSpline;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.Decimal;
import java.util.List;

/** Takes the Bézier curves of one path to lines or quadratics. */
final class BezierFitter {

  private final Accuracy accuracy;
  private final Curves curves;
  private final PieceCounts counts;
  private final TangentLegs legs;
  private final Tally tally;
  private final PointBuffer points = new PointBuffer();

  BezierFitter(Settings settings, PieceCounts counts, Tally tally) {
    this.legs = counts.legs();
    this.accuracy = settings.accuracy();
    this.curves = settings.curves();
    this.counts = counts;
    this.tally = tally;
  }

  /**
   * Fits a curve, and counts it.
   *
   * @param controls the x and y of its other points, as offsets from its start
   * @param mapError how far a transform may have moved those
   */
  FittedPieces fit(double[] controls, int degree, double mapError, int offset) {
    double size = diameter(controls, degree);
    accuracy.checkResolution(size, 0, mapError, offset);
    double budget = size == 0 ? 1 : accuracy.curveBudget(size);

    points.clear();
    double error =
        curves == Curves.QUADRATICS
            ? toQuadratics(controls, size, budget, offset)
            : toLines(controls, degree, budget, offset);
    int count = points.count() / Cutter.degree(curves);
    tally.addPieces(curves, count);
    if (size == 0) {
      return new FittedPieces(count, points.numbers(), Decimal.MAX_SCALE, true);
    }
    boolean keepsDirections = curves == Curves.QUADRATICS || legs.mayBeNeeded();
    double detail =
        keepsDirections ? Accuracy.detailForDirections(size, points.shortestStep()) : size;
    int decimals = accuracy.decimals(size, detail, error);
    tally.bound(accuracy.totalError(size, error, decimals) + mapError);
    return new FittedPieces(count, points.numbers(), decimals, !counts.isFree());
  }

  /** The directions into a curve at its start and at its end. A handle of no length gives none. */
  private static List<Vector> tangents(double[] controls, int degree) {
    Vector first = new Vector(controls[0], controls[1]);
    Vector second = new Vector(controls[2], controls[3]);
    Bezier curve =
        degree == 2
            ? Bezier.ofQuadratic(Vector.ZERO, first, second)
            : new Bezier(Vector.ZERO, first, second, new Vector(controls[4], controls[5]));
    return List.of(curve.direction(0), curve.direction(1).times(-1));
  }

  /** The largest distance between two control points. The default bound is a share of it. */
  private static double diameter(double[] p, int degree) {
    double square = 0;
    for (int i = 0; i < 2 * degree; i += 2) {
      square = Math.max(square, p[i] * p[i] + p[i + 1] * p[i + 1]);
      for (int j = 0; j < i; j += 2) {
        double dx = p[i] - p[j];
        double dy = p[i + 1] - p[j + 1];
        square = Math.max(square, dx * dx + dy * dy);
      }
    }
    return Math.sqrt(square);
  }

  private double toQuadratics(double[] controls, double size, double budget, int offset) {
    if (size == 0) {
      for (int left = 2 * counts.next(1, offset); left > 0; left--) {
        points.add(0, 0);
      }
      return 0;
    }
    QuadraticSpline spline = new QuadraticSpline(controls, points);
    if (counts.isFree()) {
      return spline.cut(budget);
    }
    // A count that was asked for may do, though it is below the one that is sure to.
    if (accuracy.pieces() > 0) {
      double error = spline.cut(accuracy.pieces(), budget);
      if (error <= budget) {
        return error;
      }
    }
    return spline.cut(counts.next(spline.sureCount(budget), offset), budget);
  }

  private double toLines(double[] controls, int degree, double budget, int offset) {
    Cubic curve = Cubic.of(controls, degree);
    return legs.mayBeNeeded()
        ? legs.cut(
            share -> toChords(curve, share, offset), points, tangents(controls, degree), budget)
        : toChords(curve, budget, offset);
  }

  private double toChords(Cubic curve, double budget, int offset) {
    if (counts.isFree()) {
      return curve.cutIntoLines(budget, points);
    }
    // A count that was asked for may do, though it is below the one that is sure to.
    if (accuracy.pieces() > 0) {
      double error = curve.cutIntoEqualLines(accuracy.pieces(), points);
      if (error <= budget) {
        return error;
      }
      points.clear();
    }
    return curve.cutIntoEqualLines(
        counts.next(atLeastOne(Math.sqrt(curve.bend() / budget)), offset), points);
  }

  private static int atLeastOne(double count) {
    return Math.max(1, (int) Math.ceil(count));
  }
}
