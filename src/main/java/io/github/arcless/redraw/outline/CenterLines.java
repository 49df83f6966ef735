package io.github.arcless.redraw.outline;

import io.github.arcless.model.tree.Stroke;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.redraw.paint.Painting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Paints a picture for a laser or a plotter: each stroke as its centre line, and each fill as an
 * outline.
 *
 * <p>It cuts all strokes first, then removes their shared edges, and then puts the lines in the
 * places of the strokes. {@link Fills} does the rest.
 */
final class CenterLines {
  private final Outliner outliner;
  private final Omissions omissions;

  /**
   * Whether the frame is a pattern's tile, whose lines go on in the next tile, and not the page.
   */
  private final boolean isTile;

  private final WideStrokes wideStrokes;
  private final RegionBuilder regions;
  private final LineClips clips;
  private final StrokeCutter cutter;
  private final JobSorter jobs = new JobSorter();

  /** The strokes, in the order of painting. */
  private final List<MachineLine> strokes = new ArrayList<>();

  /** The shapes whose strokes show that they are on the page. */
  private final Set<Area> onPage = Collections.newSetFromMap(new IdentityHashMap<>());

  private final PaintHistory strokePaints = new PaintHistory();
  private final PaintHistory fillPaints = new PaintHistory();

  /** The highest number of a layer so far. Only lines of one layer share their edges. */
  private int lastLayer;

  private CenterLines(Outliner outliner, boolean isTile, WideStrokes wideStrokes) {
    this.outliner = outliner;
    this.omissions = outliner.attempt.omissions;
    this.isTile = isTile;
    this.wideStrokes = wideStrokes;
    this.regions = new RegionBuilder(outliner);
    this.clips = new LineClips(outliner, regions);
    this.cutter = new StrokeCutter(outliner, regions, clips, wideStrokes, isTile);
  }

  static List<Item> ofPicture(Painting painting, Outliner outliner) {
    WideStrokes wideStrokes = new WideStrokes(painting, outliner.frame);
    PatternTiler.Tiled tiled =
        PatternTiler.drawOut(
            painting.items(),
            outliner,
            tile -> new CenterLines(tile.outliner(), true, wideStrokes).of(tile.items()));
    CenterLines page = new CenterLines(tiled.outliner(), false, wideStrokes);
    List<Item> items = page.of(tiled.items());
    PageOverflow.report(
        Mark.of(painting.items()).stream().filter(page::mayBeCutOff).toList(), outliner);
    boolean hasDefaultBound = !outliner.attempt.settings.accuracy().hasTolerance();
    if (hasDefaultBound && !outliner.budget.isKeptIn(outliner.frame)) {
      painting
          .omissions()
          .remark(
              painting.origin(),
              "is more than 100 m wide or high, so its lines may be off by more than 0.02 mm; give it its true width and height");
    }
    return TopLayers.keep(items, painting.omissions());
  }

  /** Whether a mark becomes an outline that the edge of the page must not cut. */
  private boolean mayBeCutOff(Mark mark) {
    if (mark.isStroke) {
      return mark.paint instanceof Paint.Tiling;
    }
    return !mark.isWhite() && !onPage.contains(mark.graphic.area());
  }

  private List<Item> of(List<Item> content) {
    List<Item> items = OnePaths.join(content, omissions);
    if (!isTile) {
      items = new WhiteFills(outliner, regions, clips, wideStrokes).removeFrom(items);
    }
    cutStrokes(items, List.of(), 0);
    jobs.all().forEach(job -> job.removeSharedEdges(outliner, wideStrokes));
    return Fills.amongLines(outliner, regions).of(replaceStrokes(items, strokes.iterator()));
  }

  private void cutStrokes(List<Item> items, List<Region> limits, int layer) {
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        List<Region> own = clips.regionsOf(group);
        own.addAll(limits);
        // What is faded as one cannot stand in for a line outside of it.
        boolean standsApart = group.isLayer() || group.opacity() < 1 || clips.keepsMask(group);
        cutStrokes(group.items(), own, standsApart ? ++lastLayer : layer);
      } else if (item instanceof Item.Graphic graphic && graphic.stroke() != null) {
        addStroke(withoutEmptyFill(graphic, graphic.stroke()), limits, layer);
      } else if (item instanceof Item.Graphic graphic) {
        fillPaints.add(graphic.fill(), strokes.size());
      }
    }
  }

  /** A straight line is filled unless it says otherwise, but that fill paints nothing. */
  private Item.Graphic withoutEmptyFill(Item.Graphic graphic, Paint stroke) {
    double reach = Tolerance.FINEST * graphic.area().extent().size();
    boolean isEmpty =
        graphic.fill() != null
            && graphic.area().path().subpaths().stream().allMatch(line -> line.isStraight(reach));
    return isEmpty ? graphic.strokedWith(stroke) : graphic;
  }

  private void addStroke(Item.Graphic graphic, List<Region> limits, int layer) {
    Origin origin = graphic.area().origin();
    StrokeCutter.CutStroke cut = Attempt.within(origin, () -> cutter.cut(graphic, limits));
    boolean carriesFill =
        canCarryFill(graphic) && cut.isWhole() && !clips.hideAnyOf(limits, graphic.area());
    if (!isTile && Attempt.within(origin, () -> cutter.leavesPage(graphic, limits))) {
      PageOverflow.report(origin, omissions);
    } else if (carriesFill || limits.isEmpty()) {
      onPage.add(graphic.area());
    }
    fillPaints.add(graphic.fill(), strokes.size());
    strokePaints.add(graphic.stroke(), strokes.size());
    MachineLine stroke =
        new MachineLine(
            graphic,
            cut.lines(),
            carriesFill,
            strokePaints.onlySince(graphic.stroke()),
            fillPaints.onlySince(graphic.stroke()));
    if (graphic.stroke() instanceof Paint.Solid solid && solid.color().alpha() == 1) {
      jobs.of(strokes.size(), layer, solid.color().rgb(), outliner.meanWidth(graphic)).add(stroke);
    }
    strokes.add(stroke);
  }

  /** The copies of a tile's shape make one path, which cannot have a gradient for each. */
  private boolean canCarryFill(Item.Graphic graphic) {
    boolean hasColors =
        graphic.fill() instanceof Paint.Solid && graphic.stroke() instanceof Paint.Solid;
    return isTile ? hasColors : graphic.fill() != null;
  }

  private List<Item> replaceStrokes(List<Item> items, Iterator<MachineLine> lines) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        out.add(group.with(replaceStrokes(group.items(), lines), group.clips(), group.mask()));
      } else if (item instanceof Item.Graphic graphic && graphic.stroke() != null) {
        addLines(lines.next(), out);
      } else {
        out.add(item);
      }
    }
    return out;
  }

  private void addLines(MachineLine stroke, List<Item> out) {
    Item.Graphic graphic = stroke.graphic;
    int start = out.size();
    if (!stroke.lines().isEmpty()) {
      Area area =
          outliner
              .lines(stroke.fit(outliner), graphic.area())
              .withEvenOdd(graphic.area().evenOdd());
      Stroke pen =
          Objects.requireNonNull(graphic.pen())
              .solid()
              .at(Transforms.meanScale(outliner.penToFrame(graphic)));
      Paint fill = stroke.carriesFill ? graphic.fill() : null;
      out.add(
          new Item.Graphic(
              area,
              fill,
              graphic.stroke(),
              pen,
              outliner.view,
              graphic.isStrokeFirst() && fill != null));
    }
    if (graphic.fill() == null || stroke.carriesFill) {
      return;
    }
    out.add(graphic.isStrokeFirst() ? out.size() : start, graphic.filledWith(graphic.fill()));
    // A white fill in a tile is left out later, unless it covers another.
    if (!stroke.lines().isEmpty() && !(isTile && Mark.isWhite(graphic.fill()))) {
      omissions.remark(
          stroke.origin(),
          "needs one path for its fill and another for its stroke, because it is dashed or clipped, so the machine may follow its edge twice; if the shape is only to be cut, remove its fill");
    }
  }
}
