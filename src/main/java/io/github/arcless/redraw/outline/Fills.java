package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.region.Crops;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Paint;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Paints the same picture from filled outlines. Each fill and each stroke is outlined alone, within
 * its clips.
 */
final class Fills {
  /** A figure's detail is at most this share of its size, over what is thin. */
  private static final double SMALL = 0.125;

  private final Outliner outliner;
  private final RegionBuilder regions;

  /** The strokes to outline. The others stay as they are, and so do the fills of their paths. */
  private final Predicate<Item.Graphic> outlinesStroke;

  /** Whether fills are outlined, and clips and masks applied. */
  private final boolean outlinesFills;

  /** What outlines the content of masks that stay. */
  private final Fills inMasks;

  private final IdentityHashMap<Region, Crops> crops = new IdentityHashMap<>();

  /** The content of masks and patterns, which stays shared. */
  private final IdentityHashMap<List<Item>, List<Item>> contents = new IdentityHashMap<>();

  /** The clips and masks of the groups that are open. */
  private List<Crops> limits = new ArrayList<>();

  private Fills(
      Outliner outliner,
      RegionBuilder regions,
      Predicate<Item.Graphic> outlinesStroke,
      boolean outlinesFills,
      @Nullable Fills inMasks) {
    this.outliner = outliner;
    this.regions = regions;
    this.outlinesStroke = outlinesStroke;
    this.outlinesFills = outlinesFills;
    this.inMasks = inMasks == null ? this : inMasks;
  }

  /** Outlines every fill and every stroke. */
  static Fills ofAll(Outliner outliner) {
    return new Fills(outliner, new RegionBuilder(outliner), graphic -> true, true, null);
  }

  /** Outlines some strokes, and leaves all else as it is. */
  static Fills ofSomeStrokes(Outliner outliner, Predicate<Item.Graphic> strokes) {
    return new Fills(outliner, new RegionBuilder(outliner), strokes, false, null);
  }

  /** Outlines the fills among centre lines, which must be cut to their clips already. */
  static Fills amongLines(Outliner outliner, RegionBuilder regions) {
    return new Fills(outliner, regions, graphic -> false, true, ofAll(outliner));
  }

  /** A tile's content as filled outlines that end at its sides. */
  static List<Item> ofTile(PatternTiler.Tiled tile) {
    return ofAll(tile.outliner()).of(tile.items());
  }

  List<Item> of(List<Item> items) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        add(graphic, out);
      } else {
        add((Item.Group) item, out);
      }
    }
    return out;
  }

  private void add(Item.Group group, List<Item> out) {
    int outer = limits.size();
    Item.Masking mask = group.mask();
    if (outlinesFills) {
      group.clips().forEach(clip -> limit(regions.clip(clip)));
    }
    if (mask != null && outlinesFills && regions.isBlackAndWhite(mask.items())) {
      limit(regions.maskContent(mask, 1));
      limits.add(Crops.of(regions.maskFrame(mask), outliner.frame));
      mask = null;
    } else if (mask != null) {
      mask = mask.withItems(content(mask.items(), inMasks));
    }
    List<Item> items = of(group.items());
    limits.subList(outer, limits.size()).clear();
    if (mask == null || !mask.items().isEmpty()) {
      group.with(items, outlinesFills ? List.of() : group.clips(), mask).addTo(out);
    }
  }

  private void limit(Region clip) {
    limits.add(crops.computeIfAbsent(clip, key -> Crops.of(key, outliner.frame)));
  }

  /** The content of a mask or a pattern, which no clip of its user cuts. */
  private List<Item> content(List<Item> items, Fills fills) {
    List<Item> done = contents.get(items);
    if (done == null) {
      List<Crops> around = limits;
      limits = new ArrayList<>();
      done = fills.of(items);
      limits = around;
      contents.put(items, done);
    }
    return done;
  }

  private @Nullable Paint paint(@Nullable Paint paint) {
    if (!(paint instanceof Paint.Tiling tiles)) {
      return paint;
    }
    Outliner aroundTile = outliner.aroundTile(tiles);
    List<Item> items =
        content(
            tiles.items(),
            outlinesFills ? ofAll(aroundTile) : ofSomeStrokes(aroundTile, outlinesStroke));
    return items.isEmpty()
        ? null
        : new Paint.Tiling(
            tiles.width(), tiles.height(), items, tiles.transform(), tiles.opacity());
  }

  private void add(Item.Graphic graphic, List<Item> out) {
    Area area = graphic.area();
    Paint fill = paint(graphic.fill());
    Paint stroke = paint(graphic.stroke());
    if (stroke != null && !outlinesStroke.test(graphic)) {
      out.add(new Item.Graphic(area, fill, stroke, graphic.pen(), graphic.penTransform()));
      return;
    }
    if (fill != null && !outlinesFills) {
      out.add(graphic.filledWith(fill));
    } else if (fill != null) {
      add(regions.fill(area, Effect.PAINT), area, fill, Double.POSITIVE_INFINITY, out);
    }

    if (stroke != null) {
      add(regions.stroke(graphic, Effect.PAINT), area, stroke, outliner.leastWidth(graphic), out);
    }
  }

  private void add(Region.Filled figure, Area origin, Paint paint, double width, List<Item> out) {
    Bounds box = figure.box();
    Bounds window =
        box == null
            ? null
            : Rectangles.overlap(Rectangles.grown(box, Rectangles.size(box) / 16), outliner.frame);
    if (box == null || window == null) {
      return;
    }
    List<Region> clips = new ArrayList<>();
    for (Crops limit : limits) {
      clips.add(limit.near(window));
    }
    double thinnest =
        Math.min(
            Math.min(width, SMALL * Rectangles.size(box)), Math.min(box.width(), box.height()));
    Area area =
        outliner.outline(new Region.Within(figure, clips), window, origin, thinnest, false).area();
    if (area != null) {
      out.add(Item.Graphic.filled(area, paint));
    }
  }
}
