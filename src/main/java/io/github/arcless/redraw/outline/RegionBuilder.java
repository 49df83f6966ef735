package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Color;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.plane.stroke.Pen;
import io.github.arcless.plane.stroke.Stroker;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes regions of fills, strokes, clips and masks. What many figures share stays shared. */
final class RegionBuilder {
  private final Outliner outliner;
  private final IdentityHashMap<Clip, Region> clips = new IdentityHashMap<>();
  private final IdentityHashMap<List<Item>, Map<Double, Region>> maskContents =
      new IdentityHashMap<>();
  private final IdentityHashMap<List<Item>, Boolean> blackAndWhite = new IdentityHashMap<>();

  /** The areas whose arcs are counted. A fill and its stroke count once. */
  private final Set<Area> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  RegionBuilder(Outliner outliner) {
    this.outliner = outliner;
  }

  private List<Subpath> path(Area area) {
    if (area.path().arcs() > 0 && counted.add(area)) {
      outliner.countArcs(area.path().arcs());
    }
    return area.path().subpaths();
  }

  Region.Filled fill(Area area, Effect effect) {
    Affine transform = outliner.toFrame(area);
    List<Contour> contours = new ArrayList<>();
    for (Subpath subpath : path(area)) {
      contours.add(new Contour(subpath.under(transform).curves()));
    }
    return new Region.Filled(contours, area.evenOdd(), true, effect);
  }

  /** A graphic's pen. */
  static Pen pen(Item.Graphic graphic) {
    Stroke stroke = Objects.requireNonNull(graphic.pen());
    return new Pen(
        stroke.width(),
        stroke.cap(),
        stroke.join(),
        stroke.miterLimit(),
        stroke.dashes(1),
        stroke.dashOffset(1));
  }

  /** The path that a graphic's pen follows, in the units of that pen. */
  List<Subpath> penPath(Item.Graphic graphic) {
    List<Subpath> path = path(graphic.area());
    if (!Objects.requireNonNull(graphic.pen()).nonScaling()) {
      return path;
    }
    Affine toPen = graphic.area().transform().then(graphic.penTransform().inverse().orElseThrow());
    return path.stream().map(subpath -> subpath.under(toPen)).toList();
  }

  Region.Filled stroke(Item.Graphic graphic, Effect effect) {
    Pen pen = pen(graphic);
    List<Subpath> path = penPath(graphic);
    StrokeDisagreements.check(graphic, pen, path, outliner.attempt.omissions);

    return Attempt.within(
        graphic.area().origin(),
        () ->
            Stroker.stroke(
                path,
                pen,
                outliner.penToFrame(graphic),
                outliner.frame,
                outliner.budget.detailFor(outliner.leastWidth(graphic)),
                effect,
                outliner.attempt.workLimit));
  }

  /** A region within some clips. */
  Region clipped(Region content, List<Clip> all) {
    List<Region> regions = new ArrayList<>();
    for (Clip clip : all) {
      regions.add(clip(clip));
    }
    return all.isEmpty() ? content : new Region.Within(content, regions);
  }

  Region clip(Clip clip) {
    Region union = clips.get(clip);
    if (union == null) {
      List<Region> parts = new ArrayList<>();
      for (Clip.Part part : clip.parts()) {
        parts.add(clipped(fill(part.area(), Effect.PAINT), part.clips()));
      }
      union = new Region.Stack(parts);
      clips.put(clip, union);
    }
    return union;
  }

  /**
   * Whether some items paint only opaque black and white, so that as a mask they hide or show
   * wholly.
   */
  boolean isBlackAndWhite(List<Item> items) {
    Boolean known = blackAndWhite.get(items);
    if (known == null) {
      known = true;
      for (Item item : items) {
        known &= isBlackAndWhite(item);
      }
      blackAndWhite.put(items, known);
    }
    return known;
  }

  private boolean isBlackAndWhite(Item item) {
    if (item instanceof Item.Graphic graphic) {
      return isBlackOrWhite(graphic.fill()) && isBlackOrWhite(graphic.stroke());
    }
    Item.Group group = (Item.Group) item;
    return group.opacity() == 1
        && isBlackAndWhite(group.items())
        && (group.mask() == null || isBlackAndWhite(group.mask().items()));
  }

  private static boolean isBlackOrWhite(@Nullable Paint paint) {
    if (!(paint instanceof Paint.Solid solid)) {
      return paint == null;
    }
    int rgb = solid.color().rgb();
    return solid.color().alpha() == 1 && (rgb == Color.BLACK.rgb() || rgb == Color.WHITE.rgb());
  }

  /** Where a mask's content lets at least a share through. Each of its figures counts alone. */
  Region maskContent(Item.Masking mask, double least) {
    Map<Double, Region> known = maskContents.computeIfAbsent(mask.items(), key -> new HashMap<>());
    Region content = known.get(least);
    if (content == null) {
      content = showing(mask.items(), 1, least);
      known.put(least, content);
    }
    return content;
  }

  /** The rectangle outside of which a mask hides all. */
  Region maskFrame(Item.Masking mask) {
    return Region.Filled.of(mask.region(), outliner.back, Effect.PAINT);
  }

  /** A region where a mask lets at least a share of it through. */
  Region masked(Region content, Item.Masking mask, double least) {
    return new Region.Within(content, List.of(maskContent(mask, least), maskFrame(mask)));
  }

  /** Where some items of a mask, under an opacity, let at least a share through. */
  private Region showing(List<Item> items, double opacity, double least) {
    List<Region> layers = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        Region content =
            clipped(showing(group.items(), opacity * group.opacity(), least), group.clips());
        layers.add(group.mask() == null ? content : masked(content, group.mask(), least));
      } else if (item instanceof Item.Graphic graphic) {
        if (graphic.fill() instanceof Paint.Image) {
          outliner.attempt.omissions.report(
              graphic.area().origin(),
              "counts as grey all over in its mask, because a bitmap has no outline; trace it to paths in your editor");
        }
        Effect fill = effectInMask(graphic.fill(), opacity, least);
        Effect stroke = effectInMask(graphic.stroke(), opacity, least);
        if (fill != Effect.NONE) {
          layers.add(fill(graphic.area(), fill));
        }
        if (stroke != Effect.NONE) {
          layers.add(stroke(graphic, stroke));
        }
      }
    }
    return new Region.Stack(layers);
  }

  /** Whether a paint in a mask shows, erases, or is too faint for either. */
  private static Effect effectInMask(@Nullable Paint paint, double opacity, double least) {
    if (paint == null) {
      return Effect.NONE;
    }
    Color color =
        paint instanceof Paint.Tiling tiles
            ? Color.WHITE.faded(tiles.opacity())
            : Objects.requireNonNull(paint.mean());
    double alpha = opacity * color.alpha();
    double luminance = luminance(color);
    if (alpha * luminance >= least) {
      return Effect.PAINT;
    }
    double overWhite = 1 - alpha + alpha * luminance;
    return overWhite < least ? Effect.ERASE : Effect.NONE;
  }

  /** From 0 to 1, by CSS Masking 1, section 7.10.1. Whole numbers make that of white exactly 1. */
  private static double luminance(Color color) {
    int red = color.rgb() >> 16;
    int green = (color.rgb() >> 8) & 0xff;
    int blue = color.rgb() & 0xff;
    return (2125 * red + 7154 * green + 721 * blue) / 2_550_000.0;
  }
}
