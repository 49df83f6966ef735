package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Rounding;
import io.github.arcless.plane.region.ThinContours;
import io.github.arcless.plane.region.Tolerance;

/**
 * How near the outlines in one frame stay to the true edges, in the frame's units.
 *
 * @param bound how far an outline may stray
 * @param detail the size of what it may leave out: the bound, but no more than the default bound
 * @param coarsestDetail a limit on the detail of each outline, whatever is in it
 * @param spent what earlier steps took of the picture's whole bound
 */
record ErrorBudget(double bound, double detail, double coarsestDetail, double spent) {
  /** The default bound, as a share of the picture's larger side. */
  private static final double DEFAULT = 2e-4;

  /** A millimetre in px. */
  static final double MM = 96 / 25.4;

  /** The coarsest default bound for centre lines. */
  private static final double COARSEST_FOR_LINES = 0.02 * MM;

  /** Centre lines that are farther apart than this are never taken as one. */
  private static final double COINCIDENCE = 0.01 * MM;

  /** For the sake of something thin, the detail is up to this many times finer. */
  private static final double FINER = 64;

  /** For an original contour that is outlined in a small window, it is finer again by this. */
  private static final double FINER_ALONE = 1000;

  /** The detail is chosen so that the thinnest figure is this many times as wide. */
  static final double DETAILS_ACROSS = 8;

  /**
   * With a detail of at most this many times its thickness, a contour is no speck and no sliver.
   */
  private static final double DETAIL_FOR_THICKNESS = 1.5;

  /** A contour thinner than this share of the detail closes up. */
  private static final double CLOSING = 1.0 / 12;

  /** The share of the bound that the copies of a pattern's tile may stray, and the tile itself. */
  private static final double COPIES_SHARE = 1.0 / 8;

  private static final double TILE_SHARE = 1.0 / 9;

  /** Forgives the round-off in a tolerance that is written as the finest. */
  private static final double ROUND_OFF = 1e-9;

  /** The default budget for a frame. */
  static ErrorBudget usual(Bounds frame) {
    double usual = DEFAULT * Rectangles.size(frame);
    return new ErrorBudget(usual, usual, usual, 0);
  }

  /** The default budget for a page that a machine cuts. */
  static ErrorBudget forLines(Bounds frame) {
    ErrorBudget usual = usual(frame);
    return usual.withBound(Math.min(usual.bound, COARSEST_FOR_LINES));
  }

  /** The distance within which two centre lines are one, and a line is on the edge of a clip. */
  double coincidence(Bounds frame) {
    return Math.max(
        Tolerance.FINEST * Rectangles.size(frame), Math.min(COINCIDENCE, bound + spent));
  }

  /** A copy with another bound. */
  ErrorBudget withBound(double other) {
    return new ErrorBudget(other, Math.min(other, detail), coarsestDetail, spent);
  }

  /**
   * The budget for a pattern's tile. Its sides are placed more finely than any outline of its
   * copies looks, so that no crack opens between them.
   *
   * @param scale the most that a length grows from the tile to the frame
   */
  ErrorBudget forTile(double scale) {
    double share = TILE_SHARE / scale;
    return new ErrorBudget(share * bound, share * detail, detail / (2 * FINER * scale), 0);
  }

  /** What is left for the picture, once its patterns are drawn out. */
  ErrorBudget afterTiles() {
    double left = 1 - COPIES_SHARE;
    return new ErrorBudget(
        left * bound, left * detail, coarsestDetail, spent + COPIES_SHARE * bound);
  }

  /** How the copies of a tile with this budget are rounded. */
  Rounding copyRounding() {
    return new Rounding(Math.min(detail, coarsestDetail) / 100);
  }

  /**
   * How near the ends of the copies of a line must be to be joined. With the tile's own bound, it
   * fits into the copies' share.
   */
  double copyJoining() {
    return bound / 10;
  }

  /** The largest window in which the grid can keep the bound. */
  double largestWindow() {
    return bound / Tolerance.FINEST;
  }

  boolean isKeptIn(Bounds window) {
    return Rectangles.size(window) <= (1 + ROUND_OFF) * largestWindow();
  }

  /** The detail for a figure that is so thin. */
  double detailFor(double thinnest) {
    return Math.max(detail / FINER, Math.min(detail, thinnest / DETAILS_ACROSS));
  }

  /** The tolerance in a window, for figures that are so thin. */
  Tolerance tolerance(Bounds window, double thinnest, Curves curves, double maxAngle) {
    double finest = Tolerance.FINEST * Rectangles.size(window);
    double fine = Math.max(detailFor(thinnest), finest);
    return new Tolerance(
        bound > detail ? Math.max(bound, fine) : fine,
        Math.max(finest, Math.min(fine, coarsestDetail)),
        curves,
        maxAngle);
  }

  /** The detail with which each contour of the input in a region stays, as far as any can. */
  double detailForContours(Region region, Bounds window) {
    double size = Rectangles.size(window);
    // A small window has a finer detail than the whole picture, as if it were a picture itself.
    double ofWindow = Math.max(detail / FINER_ALONE, Math.min(detail, DEFAULT * size));
    double finest = Math.max(ofWindow / FINER, Tolerance.FINEST * size);
    double thinnest = ThinContours.thinnest(region, window, CLOSING * finest);
    return Math.max(finest, DETAIL_FOR_THICKNESS * thinnest);
  }
}
