package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Cubic;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.plane.curve.PointBuffer;
import io.github.arcless.plane.curve.QuadraticSpline;
import io.github.arcless.text.Decimal;

/** Takes the typed curves of one path to lines or quadratics. */
final class BezierFitter {
  /**
   * How far rounding may move each end of a handle, as a share of it. That turns it by 0.23° at
   * most.
   */
  private static final double HANDLE_ROUNDING = 2e-3;

  /** A handle below this share of its curve is at a cusp, and has no direction to keep. */
  private static final double SHORTEST_HANDLE = 1e-9;

  private final Accuracy accuracy;
  private final Curves curves;
  private final PieceCounts counts;
  private final Tally tally;
  private final PointBuffer points = new PointBuffer();

  BezierFitter(Settings settings, PieceCounts counts, Tally tally) {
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
  FittedPieces fit(double[] controls, int degree, double mapError, Segment segment) {
    double size = diameter(controls, degree);
    accuracy.checkResolution(size, 0, mapError, segment.offset());
    double budget = size == 0 ? 1 : accuracy.curveBudget(size);

    points.clear();
    double error =
        curves == Curves.QUADRATICS
            ? toQuadratics(controls, size, budget, segment)
            : toLines(Cubic.of(controls, degree), budget, segment);
    int count = points.count() / Cutter.degree(curves);
    tally.addPieces(curves, count);
    if (size == 0) {
      return new FittedPieces(count, points.numbers(), Decimal.MAX_SCALE, true);
    }
    int decimals =
        accuracy.decimals(size, curves == Curves.QUADRATICS ? detail(size) : size, error);
    tally.bound(accuracy.totalError(size, error, decimals) + mapError);
    return new FittedPieces(count, points.numbers(), decimals, !counts.isFree());
  }

  /** What the digits must show: the curve, and the direction of its shortest handle. */
  private double detail(double size) {
    double shortest = Math.max(points.shortestStep(), SHORTEST_HANDLE * size);
    return Math.min(size, shortest * HANDLE_ROUNDING / Accuracy.COARSEST_ROUNDING);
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

  private double toQuadratics(double[] controls, double size, double budget, Segment segment) {
    if (size == 0) {
      for (int left = 2 * counts.next(1, segment); left > 0; left--) {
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
    return spline.cut(counts.next(spline.sureCount(budget), segment), budget);
  }

  private double toLines(Cubic curve, double budget, Segment segment) {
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
        counts.next(atLeastOne(Math.sqrt(curve.bend() / budget)), segment), points);
  }

  private static int atLeastOne(double count) {
    return Math.max(1, (int) Math.ceil(count));
  }
}
