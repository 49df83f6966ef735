package io.github.arcless.redraw.outline;

import io.github.arcless.model.tree.Stroke;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.line.SharedEdges;
import io.github.arcless.plane.region.Region;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Paint;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * Paints a picture for a laser or a plotter: each stroke as its centre line, and each fill as an
 * outline.
 *
 * <p>It cuts all strokes first, then removes their shared edges, and then puts the lines in the
 * places of the strokes. {@link Fills} does the rest.
 */
final class CenterLines {
  /** What the frame is. */
  private enum Frame {
    /** A tile of a pattern, whose lines go on in the next tile. */
    TILE,
    PICTURE,
    /** A picture with a physical size, beyond which nothing should lie. */
    PAGE
  }

  /**
   * A stroke on its way to the result.
   *
   * @param limits the clips and masks around it
   * @param sameStrokeSince the number of the first stroke after which no other colour was stroked
   * @param sameFillSince the number of the first stroke after which no other colour was filled
   */
  private record Stroked(
      Item.Graphic graphic, List<Region> limits, int sameStrokeSince, int sameFillSince) {}

  private final Outliner outliner;
  private final Frame frame;
  private final WideStrokes wideStrokes;
  private final RegionBuilder regions;
  private final LineClips clips;
  private final StrokeCutter cutter;
  private final CutJobs jobs = new CutJobs();

  /** The strokes in the order of painting, and their lines. */
  private final List<Stroked> strokes = new ArrayList<>();

  private final List<StrokeCutter.CutStroke> lines = new ArrayList<>();
  private final PaintHistory strokePaints = new PaintHistory();
  private final PaintHistory fillPaints = new PaintHistory();

  /** The highest number of a layer so far. Only lines of one layer share their edges. */
  private int lastLayer;

  /** How many strokes are replaced by their lines. */
  private int replaced;

  private CenterLines(Outliner outliner, Frame frame, WideStrokes wideStrokes) {
    this.outliner = outliner;
    this.frame = frame;
    this.wideStrokes = wideStrokes;
    this.regions = new RegionBuilder(outliner);
    this.clips = new LineClips(outliner, regions);
    this.cutter = new StrokeCutter(outliner, regions, clips, wideStrokes);
  }

  static List<Item> ofPicture(Painting painting, Outliner outliner) {
    WideStrokes wideStrokes = new WideStrokes(painting, outliner.frame);
    PatternTiler.Tiled tiled =
        PatternTiler.drawOut(
            painting.items(),
            outliner,
            tile -> new CenterLines(tile.outliner(), Frame.TILE, wideStrokes).of(tile.items()));
    Frame frame = painting.root().hasPhysicalSize() ? Frame.PAGE : Frame.PICTURE;
    List<Item> items = new CenterLines(tiled.outliner(), frame, wideStrokes).of(tiled.items());
    if (frame == Frame.PAGE) {
      List<Mark> fills = Mark.of(painting.items());
      fills.removeIf(mark -> mark.isStroke || mark.isWhite());
      PageOverflow.report(fills, outliner);
    }
    boolean hasDefaultBound = !outliner.attempt.settings.accuracy().hasTolerance();
    if (hasDefaultBound && !outliner.budget.isKeptIn(outliner.frame)) {
      painting
          .omissions()
          .remark(
              painting.root().element(),
              "is more than 100 m wide or high, so its lines may be off by more than 0.02 mm; give it its true width and height");
    }
    return items;
  }

  private List<Item> of(List<Item> items) {
    cutStrokes(items, List.of(), 0);
    jobs.all().forEach(this::removeSharedEdges);
    return Fills.amongLines(outliner, regions).of(replaceStrokes(items));
  }

  private void cutStrokes(List<Item> items, List<Region> limits, int layer) {
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        List<Region> own = clips.regionsOf(group);
        own.addAll(limits);
        // What is faded as one cannot stand in for a line outside of it.
        boolean standsApart = group.isLayer() || group.opacity() < 1 || clips.keepsMask(group);
        cutStrokes(group.items(), own, standsApart ? ++lastLayer : layer);
      } else if (item instanceof Item.Graphic graphic) {
        fillPaints.add(graphic.fill(), strokes.size());
        strokePaints.add(graphic.stroke(), strokes.size());
        if (graphic.stroke() != null) {
          cutStroke(graphic, limits, layer);
        }
      }
    }
  }

  private void cutStroke(Item.Graphic graphic, List<Region> limits, int layer) {
    if (graphic.stroke() instanceof Paint.Solid solid && solid.color().alpha() == 1) {
      jobs.add(strokes.size(), layer, solid.color().rgb(), outliner.meanWidth(graphic));
    }
    Element element = graphic.area().element();
    strokes.add(
        new Stroked(
            graphic,
            limits,
            strokePaints.onlySince(graphic.stroke()),
            fillPaints.onlySince(graphic.stroke())));
    lines.add(Attempt.within(element, () -> cutter.cut(graphic, limits)));

    checkEdgeOfFrame(graphic, limits);
  }

  /** Warns if the edge of the frame cuts a stroke, where that matters. */
  private void checkEdgeOfFrame(Item.Graphic graphic, List<Region> limits) {
    Element element = graphic.area().element();
    boolean edgeMatters =
        frame == Frame.PAGE || (frame == Frame.PICTURE && wideStrokes.isWide(graphic, outliner));
    if (!edgeMatters || !Attempt.within(element, () -> cutter.leavesFrame(graphic, limits))) {
      return;
    }
    if (frame == Frame.PAGE) {
      PageOverflow.report(element, outliner.attempt.omissions);
    } else {
      wideStrokes.remarkCut(graphic);
    }
  }

  private void removeSharedEdges(List<Integer> job) {
    List<Subpath> all = new ArrayList<>();
    job.forEach(number -> all.addAll(lines.get(number).lines()));
    double reach = outliner.budget.coincidence(outliner.frame);
    Element first = strokes.get(job.get(0)).graphic().area().element();
    Iterator<List<Subpath>> left =
        Attempt.within(first, () -> SharedEdges.remove(all, reach, outliner.attempt.workLimit))
            .iterator();
    for (int number : job) {
      StrokeCutter.CutStroke before = lines.get(number);
      StrokeCutter.CutStroke after =
          new StrokeCutter.CutStroke(before.lines(), true).cut(line -> left.next());
      lines.set(
          number, new StrokeCutter.CutStroke(after.lines(), before.isWhole() && after.isWhole()));

      if (!after.isWhole() && mayBeVisiblyCovered(strokes.get(number), job.get(0))) {
        wideStrokes.remarkShared(strokes.get(number).graphic());
      }
    }
  }

  /** A fill can cover the whole length of a line. Another line can cover only a crossing. */
  private boolean mayBeVisiblyCovered(Stroked stroke, int firstOfJob) {
    if (stroke.sameFillSince() > firstOfJob) {
      return wideStrokes.isVisible(stroke.graphic(), outliner);
    }
    return stroke.sameStrokeSince() > firstOfJob && wideStrokes.isWide(stroke.graphic(), outliner);
  }

  private List<Item> replaceStrokes(List<Item> items) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        out.add(group.with(replaceStrokes(group.items()), group.clips(), group.mask()));
      } else if (item instanceof Item.Graphic graphic && graphic.stroke() != null) {
        addLines(strokes.get(replaced), lines.get(replaced), out);
        replaced++;
      } else {
        out.add(item);
      }
    }
    return out;
  }

  private void addLines(Stroked stroke, StrokeCutter.CutStroke cut, List<Item> out) {
    Item.Graphic graphic = stroke.graphic();
    Paint fill = graphic.fill();
    if (fill != null && !keepsFillOnPath(stroke, cut)) {
      out.add(graphic.filledWith(fill));
      fill = null;
    }
    if (!cut.lines().isEmpty()) {
      Area area = outliner.lines(cut.lines(), graphic.area()).withEvenOdd(graphic.area().evenOdd());
      double scale = Transforms.meanScale(outliner.penToFrame(graphic));
      Stroke pen = Objects.requireNonNull(graphic.pen()).solidAt(scale);
      out.add(new Item.Graphic(area, fill, graphic.stroke(), pen, outliner.view));
    }
  }

  /** Whether the centre line can carry the fill too, because neither is cut. */
  private boolean keepsFillOnPath(Stroked stroke, StrokeCutter.CutStroke cut) {
    if (frame == Frame.TILE || !cut.isWhole()) {
      return false;
    }
    boolean hasLoop = cut.lines().stream().anyMatch(Subpath::isClosed);
    return hasLoop && !clips.hideAnyOf(stroke.limits(), stroke.graphic().area());
  }
}
