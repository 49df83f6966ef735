package io.github.arcless.outline;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Cutter;
import io.github.arcless.convert.Settings;
import io.github.arcless.curve.Piece;
import io.github.arcless.edit.Progress;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.paint.Area;
import io.github.arcless.paint.Ink;
import io.github.arcless.paint.Omissions;
import io.github.arcless.paint.Painting;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.region.Boundary;
import io.github.arcless.region.Effort;
import io.github.arcless.region.Region;
import io.github.arcless.region.Tolerance;
import io.github.arcless.source.Refusal;
import io.github.arcless.tree.Extent;
import io.github.arcless.value.Numbers;
import io.github.arcless.value.PathData;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the outlines of regions in one frame, within the picture's bound and its limits. */
final class Outliner {
  /** The default bound, as a share of the picture's larger side. */
  private static final double BOUND = 2e-4;

  /** For the sake of something thin, the detail is up to so many times finer. */
  private static final double FINER = 64;

  /** What is thin is so many details wide. */
  private static final double DETAILS_ACROSS = 8;

  /** The limits grow by as much again for each 2 MiB of the document. */
  private static final int SIZE_BITS = 21;

  final Bounds frame;

  /** From the units of the painting's maps to those of the frame. */
  final Affine back;

  private final Affine view;
  private final Settings settings;
  private final Progress progress;
  private final double bound;
  private final double detail;
  final Effort effort;
  final Omissions omissions;

  /**
   * The outline of a region.
   *
   * @param area null if it is empty
   * @param hasSeams whether an edge between two inks is lost in it
   */
  record Outline(@Nullable Area area, boolean hasSeams) {}

  /**
   * For a whole picture.
   *
   * @param view from its px to the units of the painting, which the tolerance is in
   */
  Outliner(Bounds frame, Affine view, Settings settings, Progress progress, Painting painting) {
    Accuracy accuracy = settings.accuracy();
    double usual = BOUND * Rectangles.size(frame);
    this.frame = frame;
    this.view = view;
    this.back = view.inverse().orElse(Affine.IDENTITY);
    this.settings = settings;
    this.progress = progress;
    this.omissions = painting.omissions();
    this.bound =
        accuracy.hasTolerance()
            ? (accuracy.tolerance() - fixedRounding(accuracy)) / view.largestScale()
            : usual;
    this.detail = Math.min(bound, usual);
    this.effort =
        new Effort(
            Math.max(1, (double) settings.maxSize() / Settings.DEFAULT.maxSize())
                + (painting.root().element().end() >> SIZE_BITS));
  }

  /** For another frame in the same picture. */
  private Outliner(Outliner picture, Bounds frame, Affine view) {
    this.frame = frame;
    this.view = view;
    this.back = view.inverse().orElse(Affine.IDENTITY);
    this.settings = picture.settings;
    this.progress = picture.progress;
    this.omissions = picture.omissions;
    this.bound = picture.bound;
    this.detail = picture.detail;
    this.effort = picture.effort;
  }

  private static double fixedRounding(Accuracy accuracy) {
    return accuracy.precision() == Accuracy.AUTOMATIC
        ? 0
        : Accuracy.roundingError(accuracy.precision());
  }

  /** For the same picture, out to its own size beyond each side. */
  Outliner widened() {
    return new Outliner(this, Rectangles.grown(frame, Rectangles.size(frame)), view);
  }

  /** For a tile of a pattern, with a margin, so that no edge is made at its seams. */
  Outliner inTile(Ink.Tiles tiles) {
    Bounds tile = new Bounds(0, 0, tiles.width(), tiles.height());
    return new Outliner(this, Rectangles.grown(tile, Rectangles.size(tile) / 8), Affine.IDENTITY);
  }

  /** The detail for a figure that is so thin. */
  double detailFor(double thinnest) {
    return Math.max(detail / FINER, Math.min(detail, thinnest / DETAILS_ACROSS));
  }

  void countArcs(int arcs) {
    progress.tally().addOutlined(arcs, settings.curves(), 0, 0);
  }

  /**
   * Outlines a region in a window, which lies in the frame.
   *
   * @param origin what it stands for
   * @param thinnest the width of the thinnest thing that should stay
   */
  Outline outline(Region region, Bounds window, Area origin, double thinnest) {
    checkTolerance(window, origin.element());
    double fine = Math.max(detailFor(thinnest), Tolerance.FINEST * Rectangles.size(window));
    Tolerance tolerance =
        new Tolerance(
            bound > detail ? Math.max(bound, fine) : fine,
            fine,
            settings.curves(),
            settings.accuracy().maxAngle());
    Boundary boundary =
        within(origin.element(), () -> Boundary.of(region, window, tolerance, effort));
    int pieces = 0;
    for (List<Piece> contour : boundary.contours()) {
      for (Piece piece : contour) {
        pieces += piece.degree() == Cutter.degree(settings.curves()) ? 1 : 0;
      }
    }
    progress
        .tally()
        .addOutlined(
            0,
            settings.curves(),
            pieces,
            tolerance.bound() * view.largestScale() + fixedRounding(settings.accuracy()));
    PathData data = ContourText.of(boundary.contours(), tolerance.rounding());
    return new Outline(
        boundary.contours().isEmpty()
            ? null
            : new Area(
                origin.element(), data, Extent.of(data), view, false, origin.isCrisp(), origin),
        boundary.seams() > DETAILS_ACROSS * detail);
  }

  private void checkTolerance(Bounds window, Element element) {
    try {
      settings.accuracy().checkPrecision(0);
    } catch (AccuracyException e) {
      throw new Refusal(element.start(), e.reason(), e);
    }
    double least = Tolerance.FINEST * Rectangles.size(window);
    if (settings.accuracy().hasTolerance() && bound < least) {
      throw new Refusal(
          element.start(),
          "the tolerance is too fine for an outline of this size; use "
              + Numbers.text(
                  new BigDecimal(
                      least * view.largestScale() + fixedRounding(settings.accuracy()),
                      new MathContext(1, RoundingMode.UP)))
              + " or more");
    }
  }

  /** Does some work for an element, and refuses if that passes a limit. */
  static <T> T within(Element element, Supplier<T> work) {
    try {
      return work.get();
    } catch (Effort.Exceeded e) {
      throw new Refusal(
          element.start(),
          "outlining this "
              + element.localName()
              + " would give the picture "
              + e.getMessage()
              + "; simplify it, or raise max-size, with which this limit grows");
    }
  }
}
