package io.github.arcless.convert;

import io.github.arcless.parse.Segment;
import io.github.arcless.path.Curves;
import io.github.arcless.text.Decimal;

/** Takes the typed curves of one path to lines or quadratics. */
final class BezierFitter {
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
   * @param mapError how far a map may have moved those
   */
  Pieces fit(double[] controls, int degree, double mapError, Segment segment) {
    double size = diameter(controls, degree);
    accuracy.checkResolution(size, 0, mapError, segment.offset());
    double budget = size == 0 ? 1 : accuracy.curveBudget(size);
    Cubic curve = Cubic.of(controls, degree);
    points.clear();
    double error =
        curves == Curves.QUADRATICS
            ? toQuadratics(curve, budget, segment)
            : toLines(curve, budget, segment);
    int count = points.count() / Pieces.degree(curves);
    tally.addPieces(curves, count);
    if (size == 0) {
      return new Pieces(count, points.numbers(), Decimal.MAX_SCALE);
    }
    int decimals = accuracy.decimals(size, size, error);
    tally.bound(accuracy.totalError(size, error, decimals) + mapError);
    return new Pieces(count, points.numbers(), decimals);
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

  private double toQuadratics(Cubic curve, double budget, Segment segment) {
    int count = counts.next(atLeastOne(Math.cbrt(curve.quadraticError() / budget)), segment);
    curve.cutIntoQuadratics(count, points);
    return curve.quadraticError() / count / count / count;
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
