package io.github.arcless.redraw.outline;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Tally;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.plane.curve.Fitting;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.fitting.Boundary;
import io.github.arcless.plane.overlay.Patch;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Rounding;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.text.PointRounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the outlines of regions in one frame, within the picture's bound and its limits. */
final class Outliner {
  final Bounds frame;

  /** From the frame's units to those of the painting, and back. */
  final Affine view;

  final Affine back;
  final ErrorBudget budget;
  final Attempt attempt;
  private final Curves curves;

  /** Where the outlines are counted. Those that are only a step to others do not count. */
  private final Tally tally;

  /**
   * The outline of a region.
   *
   * @param area null if it is empty
   * @param patches what lies where, if that was asked for
   * @param detail the size of what it may have left out
   */
  record Outcome(@Nullable Area area, List<Patch> patches, double detail) {}

  private Outliner(
      Bounds frame, Affine view, ErrorBudget budget, Attempt attempt, Curves curves, Tally tally) {
    this.frame = frame;
    this.view = view;
    this.back = view.inverse().orElse(Affine.IDENTITY);
    this.budget = budget;
    this.attempt = attempt;
    this.curves = curves;
    this.tally = tally;
  }

  /**
   * For a whole picture.
   *
   * @param view from its px to the units of the painting, which the tolerance is in
   * @param usual the budget unless a tolerance is given
   */
  static Outliner of(Bounds frame, Affine view, ErrorBudget usual, Attempt attempt) {
    Accuracy accuracy = attempt.settings.accuracy();
    ErrorBudget budget = usual;
    if (accuracy.hasTolerance()) {
      budget =
          budget.withBound((accuracy.tolerance() - fixedRounding(accuracy)) / view.largestScale());
    }
    return new Outliner(frame, view, budget, attempt, attempt.settings.curves(), attempt.tally);
  }

  private static double fixedRounding(Accuracy accuracy) {
    return accuracy.precision() == Accuracy.AUTOMATIC
        ? 0
        : PointRounding.roundingError(accuracy.precision());
  }

  /** For the same picture, out to its own size beyond each side, or as far as the bound allows. */
  Outliner widened() {
    double size = Rectangles.size(frame);
    double margin = Math.max(0, Math.min(size, (budget.largestWindow() - size) / 2));
    return new Outliner(Rectangles.grown(frame, margin), view, budget, attempt, curves, tally);
  }

  /** For the tile of a pattern that stays, with a margin, so that no edge is made at its seams. */
  Outliner aroundTile(Paint.Tiling tiles) {
    Bounds window = Rectangles.grown(tiles.tile(), Rectangles.size(tiles.tile()) / 8);
    return new Outliner(window, Affine.IDENTITY, budget, attempt, curves, tally);
  }

  /** For the tile of a pattern that is drawn out. Its copies are outlined again. */
  Outliner inTile(Paint.Tiling tiles) {
    ErrorBudget share = budget.forTile(back.largestScale());
    return new Outliner(tiles.tile(), Affine.IDENTITY, share, attempt, Curves.CUBICS, new Tally());
  }

  /** For the same frame, once its patterns are drawn out. */
  Outliner afterTiles() {
    return new Outliner(frame, view, budget.afterTiles(), attempt, curves, tally);
  }

  /** For a check of the same picture in a larger frame, which is no part of the result. */
  Outliner aside(Bounds larger) {
    return new Outliner(larger, view, budget, attempt.aside(), curves, new Tally());
  }

  /** From an area's units to the frame's. */
  Affine toFrame(Area area) {
    return area.transform().then(back);
  }

  /** From the units of a graphic's pen to the frame's. */
  Affine penToFrame(Item.Graphic graphic) {
    return graphic.penTransform().then(back);
  }

  /** A box that holds an area's path, in the frame. */
  Bounds box(Area area) {
    return Rectangles.under(toFrame(area), Objects.requireNonNull(area.extent().bounds()));
  }

  /** The least width of a graphic's stroke, in the frame. */
  double leastWidth(Item.Graphic graphic) {
    return Objects.requireNonNull(graphic.pen()).width()
        * Transforms.smallestScale(penToFrame(graphic));
  }

  /** The mean width of a graphic's stroke, in the frame. */
  double meanWidth(Item.Graphic graphic) {
    return Objects.requireNonNull(graphic.pen()).width()
        * Transforms.meanScale(penToFrame(graphic));
  }

  void countArcs(int arcs) {
    attempt.tally.addOutlined(arcs, curves, 0, 0);
  }

  /**
   * Outlines a region in a window, which lies in the frame.
   *
   * @param source what it stands for
   * @param thinnest the width of the thinnest thing that should stay
   */
  Outcome outline(
      Region region, Bounds window, Area source, double thinnest, boolean findsPatches) {
    Origin origin = source.origin();
    checkTolerance(window, origin);
    Tolerance tolerance = keepingContours(tolerance(window, thinnest), region, window, origin);
    Boundary boundary =
        Attempt.within(
            origin,
            () ->
                findsPatches
                    ? Boundary.withPatches(region, window, tolerance, attempt.workLimit)
                    : Boundary.of(region, window, tolerance, attempt.workLimit));
    count(boundary.contours(), tolerance);
    if (boundary.contours().isEmpty()) {
      return new Outcome(null, boundary.patches(), tolerance.detail());
    }
    Area area =
        source.derived(RoundedPaths.ofContours(boundary.contours(), tolerance.rounding()), view);
    attempt.countOutline(area);
    return new Outcome(area, boundary.patches(), tolerance.detail());
  }

  /** Centre lines in the curves and digits of the result. */
  record FittedLines(List<RoundedPaths.FittedLine> lines, PathGeometry path) {}

  /**
   * Fits some centre lines, which lie in the frame.
   *
   * @param areRounded whether they were fitted before, so that rounding has had its share of the
   *     bound
   */
  FittedLines fit(List<Subpath> lines, Origin origin, boolean areRounded) {
    checkTolerance(frame, origin);
    Tolerance tolerance = tolerance(frame, Double.POSITIVE_INFINITY);
    List<RoundedPaths.FittedLine> fitted =
        Attempt.within(origin, () -> fit(lines, tolerance.lineFitting()));
    Rounding rounding = areRounded ? tolerance.rounding().finer() : tolerance.rounding();
    return new FittedLines(fitted, RoundedPaths.ofLines(fitted, rounding));
  }

  /** The area of some centre lines, which is counted as a part of the result. */
  Area lines(FittedLines fitted, Area source) {
    count(
        fitted.lines().stream().map(RoundedPaths.FittedLine::pieces).toList(),
        tolerance(frame, Double.POSITIVE_INFINITY));
    Area area = source.derived(fitted.path(), view);
    attempt.countOutline(area);
    return area;
  }

  private List<RoundedPaths.FittedLine> fit(List<Subpath> lines, Fitting fitting) {
    List<RoundedPaths.FittedLine> fitted = new ArrayList<>();
    int count = 0;
    for (Subpath line : lines) {
      List<Piece> pieces = new ArrayList<>();
      for (Primitive curve : line.curves()) {
        for (Piece piece : fitting.pieces(curve, 0, 1)) {
          attempt.workLimit.addChord(++count);
          pieces.add(piece);
        }
      }
      fitted.add(new RoundedPaths.FittedLine(pieces, line.isClosed()));
    }
    return fitted;
  }

  /** Whether any point of a window is inside a region. */
  boolean hasInside(Region region, Bounds window, Origin origin, double thinnest) {
    Tolerance tolerance = tolerance(window, thinnest);
    return !Attempt.within(origin, () -> Boundary.of(region, window, tolerance, attempt.workLimit))
        .contours()
        .isEmpty();
  }

  private Tolerance tolerance(Bounds window, double thinnest) {
    return budget.tolerance(window, thinnest, curves, attempt.settings.accuracy().maxAngle());
  }

  private Tolerance keepingContours(Tolerance usual, Region region, Bounds window, Origin origin) {
    double detail = budget.detailForContours(region, window);
    if (detail >= usual.detail()) {
      return usual;
    }
    if (attempt.allowsExtraWork()) {
      return new Tolerance(usual.bound(), detail, usual.curves(), usual.maxAngle());
    }
    attempt.omissions.report(
        origin, "may lose its smallest contours, because with them, " + attempt.passedLimit());
    return usual;
  }

  private void count(List<List<Piece>> contours, Tolerance tolerance) {
    int pieces = 0;
    for (List<Piece> contour : contours) {
      for (Piece piece : contour) {
        pieces += piece.degree() == Cutter.degree(curves) ? 1 : 0;
      }
    }
    tally.addOutlined(0, curves, pieces, inPaintingUnits(tolerance.bound()));
  }

  /** The whole error of an outline that strays so far in the frame. */
  private double inPaintingUnits(double error) {
    return (error + budget.spent()) * view.largestScale()
        + fixedRounding(attempt.settings.accuracy());
  }

  private void checkTolerance(Bounds window, Origin origin) {
    Accuracy accuracy = attempt.settings.accuracy();
    JobRunner.checkPrecision(accuracy, origin.start());
    if (accuracy.hasTolerance() && !budget.isKeptIn(window)) {
      double least = inPaintingUnits(Tolerance.FINEST * Rectangles.size(window));
      // Round-off must not raise the advice by a whole digit.
      BigDecimal advice =
          new BigDecimal(least, new MathContext(12)).round(new MathContext(1, RoundingMode.UP));
      throw new Refusal(
          origin.start(),
          "the tolerance is too fine for an outline of this size; use "
              + Numbers.text(advice)
              + " or more");
    }
  }
}
