package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.stroke.Dasher;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.Pen;
import io.github.arcless.redraw.list.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns one stroke into its dashes, and cuts those to its clips and to the frame. */
final class StrokeCutter {
  /** A length below this share of the detail is round-off. */
  private static final double NEGLIGIBLE = 1e-4;

  /** How far the line that turns a square dot reaches to each side, as a share of the detail. */
  private static final double DOT = 0.4;

  private final Outliner outliner;
  private final RegionBuilder regions;
  private final LineClips clips;
  private final WideStrokes wideStrokes;
  private final boolean isTile;

  /**
   * The centre lines of a stroke, in the frame's units.
   *
   * @param isWhole whether they are still the subpaths of its path
   */
  record CutStroke(List<Subpath> lines, boolean isWhole) {
    /**
     * A copy with each line replaced by its parts. A line that is not cut must be its only part.
     */
    @SuppressWarnings("ReferenceEquality") // Comparing every curve would tell no more.
    CutStroke cut(Function<Subpath, List<Subpath>> cutter) {
      List<Subpath> all = new ArrayList<>();
      boolean staysWhole = isWhole;
      for (Subpath line : lines) {
        List<Subpath> parts = cutter.apply(line);
        staysWhole &= parts.size() == 1 && parts.get(0) == line;
        all.addAll(parts);
      }
      return new CutStroke(all, staysWhole);
    }

    /** Whether a cutter would take anything away. */
    boolean isCutBy(Function<Subpath, List<Subpath>> cutter) {
      return !new CutStroke(lines, true).cut(cutter).isWhole;
    }
  }

  StrokeCutter(
      Outliner outliner,
      RegionBuilder regions,
      LineClips clips,
      WideStrokes wideStrokes,
      boolean isTile) {
    this.isTile = isTile;
    this.outliner = outliner;
    this.regions = regions;
    this.clips = clips;
    this.wideStrokes = wideStrokes;
  }

  /** The visible centre lines of a graphic's stroke, within some regions. */
  CutStroke cut(Item.Graphic graphic, List<Region> limits) {
    wideStrokes.checkScale(graphic, outliner);
    CutStroke dashes = dashes(graphic);
    for (Region limit : limits) {
      wideStrokes.checkClip(graphic, dashes.lines(), clips.cut(limit).clipper(), outliner);
    }
    CutStroke clipped = within(dashes, limits);
    return isInFrame(graphic) ? clipped : clipped.cut(toFrame(graphic));
  }

  /**
   * Whether the edge of the page cuts off a part of a stroke that its clips let through. A line may
   * have any number of dashes out there, so the solid line stands for them.
   */
  boolean leavesPage(Item.Graphic graphic, List<Region> limits) {
    return !isInFrame(graphic)
        && within(dashes(graphic.withoutDashes()), limits).isCutBy(toFrame(graphic));
  }

  /**
   * What cuts a line to the frame. On a page, it stays as long as its stroke shows along the edge.
   */
  private Function<Subpath, List<Subpath>> toFrame(Item.Graphic graphic) {
    return isTile ? clips.frame::clip : clips.toPage(outliner.meanWidth(graphic) / 2);
  }

  private CutStroke within(CutStroke stroke, List<Region> limits) {
    CutStroke clipped = stroke;
    for (Region limit : limits) {
      clipped = clipped.cut(clips.cut(limit).clipper()::clip);
    }
    return clipped;
  }

  private boolean isInFrame(Item.Graphic graphic) {
    return Rectangles.holds(outliner.frame, outliner.box(graphic.area()));
  }

  private CutStroke dashes(Item.Graphic graphic) {
    Pen pen = RegionBuilder.pen(graphic);
    List<Subpath> path = regions.penPath(graphic);
    StrokeDisagreements.checkDashes(graphic, pen, path, outliner.attempt.omissions);
    Affine toFrame = outliner.penToFrame(graphic);
    double negligible = NEGLIGIBLE * outliner.budget.detail() / toFrame.largestScale();
    List<Subpath> lines = new ArrayList<>();
    for (Subpath subpath : path) {
      for (Dasher.Dash dash :
          Dasher.dashes(
              subpath, pen, negligible, toFrame, outliner.frame, outliner.attempt.workLimit)) {
        if (!dash.path().curves().isEmpty()) {
          lines.add(dash.path().under(toFrame));
        } else if (pen.cap() != LineCap.BUTT) {
          Vector center = dash.path().start().under(toFrame);
          lines.add(dot(center, dash.direction().turnedBy(toFrame).unit(), pen.cap()));
        }
      }
    }
    return new CutStroke(lines, pen.dashes().length == 0);
  }

  /**
   * A line without length. Its square cap would follow the axes, so one that is turned gets a
   * little.
   */
  private Subpath dot(Vector center, Vector direction, LineCap cap) {
    boolean isTurned = cap == LineCap.SQUARE && direction.x() * direction.y() != 0;
    double half = isTurned ? DOT * outliner.budget.detail() : 0;
    Line line = new Line(center.plus(direction, -half), center.plus(direction, half));
    return new Subpath(line.start(), List.of(line), false);
  }
}
