package io.github.arcless.convert;

import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.ErrorBound;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.text.PointRounding;

/**
 * How near the pieces must stay to their curves, and how that distance is shared out.
 *
 * @param tolerance a distance in the path's own units, or infinity for none
 * @param relative whether the default bound applies, alone or beside the tolerance
 * @param ceiling the most that the default bound may be in the picture at hand, or infinity
 * @param maxAngle the largest piece, in radians
 * @param precision the decimals of computed numbers, or {@link #AUTOMATIC}
 * @param pieces how many pieces every curve becomes, or 0 for the fewest that will do
 * @param slack how many times its share a curve may take: 1, except in a dry run
 */
public record Accuracy(
    double tolerance,
    boolean relative,
    double ceiling,
    double maxAngle,
    int precision,
    int pieces,
    double slack) {
  /** The precision that lets each arc's size choose its decimals. */
  public static final int AUTOMATIC = -1;

  /** The default bound alone. */
  public static final Accuracy DEFAULT =
      new Accuracy(
          Double.POSITIVE_INFINITY, true, Double.POSITIVE_INFINITY, Math.PI, AUTOMATIC, 0, 1);

  /** The most that {@link #pieces} may be. */
  public static final int MOST_PIECES = 360;

  private static final int LEAST_PIECES = 4;
  private static final int MAX_PRECISION = 20;

  /**
   * The default bound, as a share of a curve's size. An arc's is its larger radius × min(1, sweep).
   */
  private static final double RELATIVE_BOUND = 3e-4;

  /** The most that the default bound may be, as a share of the picture's larger side. */
  private static final double PICTURE_BOUND = 5e-4;

  /** The least that a picture can make of the default bound, as a share of a curve's size. */
  private static final double LOWEST_CEILING = 1e-11;

  /** The most that the curve may take of a bound. Rounding gets what it leaves. */
  private static final double CURVE_SHARE = 0.96;

  /** What curve and rounding may take together. The rest is for arithmetic in doubles. */
  private static final double USABLE_SHARE = 0.99;

  /** The most that automatic digits move a curve, as a share of its size, whatever the bound. */
  public static final double COARSEST_ROUNDING = 3e-5;

  /**
   * How far rounding may move each end of a handle or a leg, as a share of it: a turn of 0.23° at
   * most.
   */
  private static final double STEP_ROUNDING = 2e-3;

  /** A handle below this share of its curve is at a cusp, and has no direction to keep. */
  private static final double SHORTEST_STEP = 1e-9;

  /** The finest tolerance, as a share of a curve's size. Doubles then err by under 1 % of it. */
  private static final double FINEST = 1e-12;

  /** The most that a fixed precision may take of a tolerance. */
  private static final double PRECISION_SHARE = 0.9;

  /** The largest piece by the default bound. It is above 1 radian, and a shorter sweep fits too. */
  private static final double RELATIVE_ANGLE =
      ErrorBound.largestAngle(CURVE_SHARE * RELATIVE_BOUND);

  /** A copy with a distance as its only bound. */
  public Accuracy withTolerance(double distance) {
    Settings.require(
        distance > 0 && Double.isFinite(distance), "the tolerance must be a finite number above 0");
    return new Accuracy(
        distance, false, Double.POSITIVE_INFINITY, maxAngle, precision, pieces, slack);
  }

  /** A copy with another largest angle of a piece. */
  public Accuracy withMaxAngle(double degrees) {
    Settings.require(
        degrees >= 1 && degrees <= 180, "the largest angle must be from 1 to 180 degrees");
    return new Accuracy(
        tolerance, relative, ceiling, Math.toRadians(degrees), precision, pieces, slack);
  }

  /** A copy with a fixed number of decimals. */
  public Accuracy withPrecision(int decimals) {
    Settings.require(
        decimals >= 0 && decimals <= MAX_PRECISION,
        "the precision must be from 0 to " + MAX_PRECISION + " decimals");
    return new Accuracy(tolerance, relative, ceiling, maxAngle, decimals, pieces, slack);
  }

  /** A copy with a fixed count of pieces. */
  public Accuracy withPieces(int count) {
    Settings.require(
        count >= LEAST_PIECES && count <= MOST_PIECES,
        "the number of pieces must be from " + LEAST_PIECES + " to " + MOST_PIECES);
    return new Accuracy(
        tolerance, relative, Double.POSITIVE_INFINITY, maxAngle, precision, count, slack);
  }

  /**
   * Whether the size of a picture limits the bound. A tolerance or a count of pieces overrules it.
   */
  public boolean followsPicture() {
    return !hasTolerance() && pieces == 0;
  }

  /**
   * The accuracy in a picture whose larger side is given; 0 stands for a size that is not known.
   */
  public Accuracy inPicture(double side) {
    return followsPicture() && side > 0
        ? new Accuracy(
            tolerance, relative, PICTURE_BOUND * side, maxAngle, precision, pieces, slack)
        : this;
  }

  /** An accuracy whose curves stray farther by a factor, and are cut for no other reason. */
  Accuracy loosened(double times) {
    return new Accuracy(tolerance, relative, ceiling, Math.PI, precision, 0, times);
  }

  /** The accuracy for a path that is drawn at a scale. Unless that is certain, both bounds hold. */
  public Accuracy atScale(double scale, boolean certain) {
    double local = hasTolerance() ? tolerance / scale : tolerance;
    return new Accuracy(
        local,
        relative || !certain || Double.isInfinite(local),
        ceiling / scale,
        maxAngle,
        precision,
        pieces,
        slack);
  }

  /** A copy with a part of its bound spent on something else. */
  public Accuracy less(double spent) {
    return new Accuracy(
        tolerance - spent, relative, ceiling - spent, maxAngle, precision, pieces, slack);
  }

  /** Whether a distance was asked for. */
  public boolean hasTolerance() {
    return tolerance < Double.POSITIVE_INFINITY;
  }

  /** Refuses a precision whose rounding alone would use up the tolerance. */
  public void checkPrecision(int offset) {
    if (precision != AUTOMATIC
        && PointRounding.roundingError(precision) > PRECISION_SHARE * tolerance) {
      int needed = PointRounding.decimalsWithin(PRECISION_SHARE * tolerance);
      throw new AccuracyException(
          offset,
          "precision "
              + precision
              + " is too coarse for the tolerance; use "
              + needed
              + " decimals or more");
    }
  }

  /**
   * Refuses a tolerance that arithmetic on a curve of this size, or its ends' noise, would break.
   */
  void checkResolution(double size, double noise, double mapError, int offset) {
    if (!(tolerance > FINEST * size + noise + mapError / (1 - USABLE_SHARE))) {
      throw new AccuracyException(
          offset,
          "the tolerance is smaller than double precision allows for this curve; use a larger one");
    }
  }

  /** The distance that something of this size must stay within. */
  public double bound(double size) {
    return relative ? Math.min(defaultBound(size), tolerance) : tolerance;
  }

  private double defaultBound(double size) {
    return isCapped(size) ? Math.max(ceiling, LOWEST_CEILING * size) : RELATIVE_BOUND * size;
  }

  /** Whether a curve of this size is so large that the picture decides its bound. */
  boolean isCapped(double size) {
    return ceiling < RELATIVE_BOUND * size;
  }

  /** What arithmetic in doubles may add to the error of a curve of this size. */
  double allowance(double size) {
    return (1 - USABLE_SHARE) * Math.min(defaultBound(size), tolerance);
  }

  /** The bound for a curve of this size, once it is rounded and arithmetic has had its share. */
  double totalError(double size, double curveError, int decimals) {
    return curveError + PointRounding.roundingError(decimals) + allowance(size);
  }

  /**
   * Whether the default bound decides a count of pieces. It yields to a count that was asked for.
   */
  private boolean countsByDefault() {
    return relative && pieces == 0;
  }

  /** How far the pieces for a curve of this size may stray before rounding; perhaps infinity. */
  double curveBudget(double size) {
    double rounding = precision == AUTOMATIC ? 0 : PointRounding.roundingError(precision);
    double asked = Math.min(CURVE_SHARE * tolerance, USABLE_SHARE * tolerance - rounding);
    return slack * (countsByDefault() ? Math.min(asked, CURVE_SHARE * defaultBound(size)) : asked);
  }

  /** The fewest equal cubics that meet every demand, for an arc of some size. */
  int cubics(Arc arc, double size) {
    int count =
        arc.piecesForAngle(countsByDefault() ? Math.min(RELATIVE_ANGLE, maxAngle) : maxAngle);
    if (isCapped(size)) {
      return Math.max(count, arc.piecesForTolerance(curveBudget(size)));
    }
    return hasTolerance()
        ? Math.max(count, arc.piecesForTolerance(curveBudget(Double.POSITIVE_INFINITY)))
        : count;
  }

  /**
   * The detail that the digits must show, for a curve whose shortest step must keep its direction.
   */
  static double detailForDirections(double size, double shortestStep) {
    double shortest = Math.max(shortestStep, SHORTEST_STEP * size);
    return Math.min(size, shortest * STEP_ROUNDING / COARSEST_ROUNDING);
  }

  /**
   * The decimals for the computed points of a curve.
   *
   * @param size what the default bound is a share of
   * @param detail the smallest extent that the digits must show
   * @param curveError what the curve has used of the bound before rounding
   */
  int decimals(double size, double detail, double curveError) {
    if (precision != AUTOMATIC) {
      return precision;
    }
    double bound = bound(size);
    double left = Math.max(USABLE_SHARE * bound - curveError, (1 - USABLE_SHARE) * bound);
    double coarsest = COARSEST_ROUNDING * detail;
    return PointRounding.decimalsWithin(Math.min(left, coarsest));
  }
}
