package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.region.Crops;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Paints the same picture from filled outlines. Each fill and each stroke is outlined alone, within
 * its clips.
 */
final class Fills {
  /**
   * A figure counts as no thicker than this share of its size, so that a small one keeps its shape.
   */
  private static final double SMALL = 0.125;

  private final Outliner outliner;
  private final RegionBuilder regions;

  /** The strokes to outline. The others stay as they are, and so do the fills of their paths. */
  private final Predicate<Item.Graphic> outlinesStroke;

  /** Whether fills are outlined, and clips and masks applied. */
  private final boolean outlinesFills;

  /**
   * What outlines all of a group whose mask or clips a drawing cannot have; null if groups stay.
   */
  private @Nullable Fills inComplexGroups;

  /** What outlines the content of masks that stay; null if that is outlined like all else. */
  private final @Nullable Fills inMasks;

  private final IdentityHashMap<Region, Crops> crops = new IdentityHashMap<>();

  /** The content of masks and patterns, which stays shared. */
  private final IdentityHashMap<List<Item>, List<Item>> contents = new IdentityHashMap<>();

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
    this.inMasks = inMasks;
  }

  /** Outlines every fill and every stroke. */
  static Fills ofAll(Outliner outliner) {
    return new Fills(outliner, new RegionBuilder(outliner), graphic -> true, true, null);
  }

  /** Outlines some strokes, and leaves all else as it is. */
  static Fills ofSomeStrokes(Outliner outliner, Predicate<Item.Graphic> strokes) {
    return new Fills(outliner, new RegionBuilder(outliner), strokes, false, null);
  }

  /** Outlines some strokes, and all that lies under a mask, or under a clip with clipped parts. */
  static Fills forDrawing(Outliner outliner, Outliner forStrokes, Predicate<Item.Graphic> strokes) {
    Fills fills = ofSomeStrokes(forStrokes, strokes);
    fills.inComplexGroups = ofAll(outliner);
    return fills;
  }

  /** Outlines the fills among centre lines, which must be cut to their clips already. */
  static Fills amongLines(Outliner outliner, RegionBuilder regions) {
    return new Fills(outliner, regions, graphic -> false, true, ofAll(outliner));
  }

  /** The content of a picture or of a tile, as filled outlines that end at its sides. */
  static List<Item> ofTiled(PatternTiler.Tiled content) {
    return ofAll(content.outliner()).of(content.items());
  }

  List<Item> of(List<Item> items) {
    return of(items, List.of());
  }

  /** Outlines some items within the clips and masks of the groups around them. */
  private List<Item> of(List<Item> items, List<Crops> limits) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        addGraphic(graphic, limits, out);
      } else {
        addGroup((Item.Group) item, limits, out);
      }
    }
    return out;
  }

  private void addGroup(Item.Group group, List<Crops> outerLimits, List<Item> out) {
    if (inComplexGroups != null && (group.mask() != null || !Clip.arePlain(group.clips()))) {
      inComplexGroups.addGroup(group, outerLimits, out);
      return;
    }
    List<Crops> limits = new ArrayList<>(outerLimits);
    List<Clip> keptClips = group.clips();
    if (outlinesFills) {
      group.clips().forEach(clip -> limits.add(crops(regions.clip(clip))));
      keptClips = List.of();
    }
    Item.Masking mask = group.mask();
    Item.Masking keptMask = null;
    if (mask != null && outlinesFills && regions.isBlackAndWhite(mask.items())) {
      limits.add(crops(regions.maskContent(mask, 1)));
      limits.add(Crops.of(regions.maskFrame(mask), outliner.frame));
    } else if (mask != null) {
      keptMask = mask.withItems(content(mask.items(), Objects.requireNonNullElse(inMasks, this)));
    }
    List<Item> items = of(group.items(), limits);
    if (keptMask == null || !keptMask.items().isEmpty()) {
      group.with(items, keptClips, keptMask).addTo(out);
    }
  }

  private Crops crops(Region clip) {
    return crops.computeIfAbsent(clip, key -> Crops.of(key, outliner.frame));
  }

  /** The content of a mask or a pattern, which no clip of its user cuts. */
  private List<Item> content(List<Item> items, Fills fills) {
    List<Item> done = contents.get(items);
    if (done == null) {
      done = fills.of(items);
      contents.put(items, done);
    }
    return done;
  }

  /** A paint, with the content of its pattern outlined; null if nothing is left of that. */
  private @Nullable Paint paint(@Nullable Paint paint) {
    if (!(paint instanceof Paint.Tiling tiles)) {
      return paint;
    }
    Outliner aroundTile = outliner.aroundTile(tiles);
    Fills inTile = outlinesFills ? ofAll(aroundTile) : ofSomeStrokes(aroundTile, outlinesStroke);
    List<Item> items = content(tiles.items(), inTile);
    return items.isEmpty() ? null : tiles.withItems(items);
  }

  private void addGraphic(Item.Graphic graphic, List<Crops> limits, List<Item> out) {
    Area area = graphic.area();
    Paint fill = paint(graphic.fill());
    Paint stroke = paint(graphic.stroke());
    if (stroke != null && !outlinesStroke.test(graphic)) {
      out.add(graphic.paintedWith(fill, stroke));
      return;
    }
    boolean isWholeImage = fill instanceof Paint.Image && limits.isEmpty();
    if (fill != null && (!outlinesFills || isWholeImage)) {
      out.add(graphic.filledWith(fill));
    } else if (fill != null) {
      Area inside =
          outline(regions.fill(area, Effect.PAINT), area, Double.POSITIVE_INFINITY, limits);
      addFilled(inside, fill, out);
    }
    if (stroke != null) {
      Area covered =
          outline(
              regions.stroke(graphic, Effect.PAINT), area, outliner.leastWidth(graphic), limits);
      addFilled(covered, stroke, out);
    }
  }

  private static void addFilled(@Nullable Area area, Paint paint, List<Item> out) {
    if (area != null) {
      out.add(Item.Graphic.filled(area, paint));
    }
  }

  /**
   * The outline of a fill or a stroke within some clips; null if nothing is left of it.
   *
   * @param width that of the stroke; infinite for a fill
   */
  private @Nullable Area outline(
      Region.Filled figure, Area origin, double width, List<Crops> limits) {
    Bounds box = figure.box();
    if (box == null) {
      return null;
    }
    Bounds window =
        Rectangles.overlap(Rectangles.grown(box, Rectangles.size(box) / 16), outliner.frame);
    if (window == null) {
      return null;
    }
    List<Region> clips = new ArrayList<>();
    for (Crops limit : limits) {
      clips.add(limit.near(window));
    }
    double breadth = Math.min(box.width(), box.height());
    double thinnest = Math.min(Math.min(width, SMALL * Rectangles.size(box)), breadth);
    return outliner
        .outline(new Region.Within(figure, clips), window, origin, thinnest, false)
        .area();
  }
}
