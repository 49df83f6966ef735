package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.Color;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Clip;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Paint;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws patterns out as their tiles. A tile's content is outlined once, and cut to the tile. The
 * copies of each of its figures then make one area, within a clip of the shape that they paint.
 *
 * <p>A pattern stays if its copies would pass a limit, or if its tile needs a mask with greys.
 */
final class PatternTiler {
  /** What each copy of a gradient counts as, for itself and for each stop. */
  private static final double GRADIENT_BYTES = 512;

  private static final double STOP_BYTES = 128;

  private final Outliner outliner;

  /** Cuts a tile's content to the tile, once the patterns in that are drawn out. */
  private final Function<Tiled, List<Item>> cutter;

  /**
   * The tiler for masks. Only areas count there, so it makes no centre lines. It is null in that
   * tiler itself.
   */
  private final @Nullable PatternTiler inMasks;

  /** The content of masks and of tiles, which stays shared. */
  private final IdentityHashMap<List<Item>, List<Item>> masks = new IdentityHashMap<>();

  private final IdentityHashMap<List<Item>, Map<Bounds, List<Item>>> tiles =
      new IdentityHashMap<>();
  private boolean hasDrawnAny;

  /** Some items with their patterns drawn out, and the outliner that has the rest of the bound. */
  record Tiled(List<Item> items, Outliner outliner) {}

  private PatternTiler(
      Outliner outliner, Function<Tiled, List<Item>> cutter, @Nullable PatternTiler inMasks) {
    this.inMasks = inMasks;
    this.outliner = outliner;
    this.cutter = cutter;
  }

  static Tiled drawOut(List<Item> items, Outliner outliner, Function<Tiled, List<Item>> cutter) {
    PatternTiler inMasks = new PatternTiler(outliner, Fills::ofTiled, null);
    PatternTiler tiler = new PatternTiler(outliner, cutter, inMasks);
    List<Item> drawn = tiler.of(items);
    boolean hasDrawnAny = tiler.hasDrawnAny || inMasks.hasDrawnAny;
    return hasDrawnAny ? new Tiled(drawn, outliner.afterTiles()) : new Tiled(items, outliner);
  }

  private List<Item> of(List<Item> items) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        out.add(group.with(of(group.items()), group.clips(), of(group.mask())));
      } else if (item instanceof Item.Graphic graphic) {
        add(graphic, out);
      }
    }
    return out;
  }

  private Item.@Nullable Masking of(Item.@Nullable Masking mask) {
    if (mask == null) {
      return null;
    }
    List<Item> content = masks.get(mask.items());
    if (content == null) {
      content = Objects.requireNonNullElse(inMasks, this).of(mask.items());
      masks.put(mask.items(), content);
    }
    return mask.withItems(content);
  }

  private void add(Item.Graphic graphic, List<Item> out) {
    if (!(graphic.fill() instanceof Paint.Tiling) && !(graphic.stroke() instanceof Paint.Tiling)) {
      out.add(graphic);
      return;
    }
    if (graphic.fill() != null) {
      addPart(graphic.filledWith(graphic.fill()), graphic.fill(), out);
    }
    if (graphic.stroke() != null) {
      addPart(graphic.strokedWith(graphic.stroke()), graphic.stroke(), out);
    }
  }

  /** Adds a graphic that has only a fill, or only a stroke. */
  private void addPart(Item.Graphic part, Paint paint, List<Item> out) {
    if (!(paint instanceof Paint.Tiling pattern) || !outliner.attempt.allowsExtraWork()) {
      out.add(part);
      return;
    }
    Bounds window =
        Rectangles.overlap(part.bounds(), Rectangles.under(outliner.view, outliner.frame));
    if (window == null) {
      return;
    }
    List<Item> copies = copies(pattern, window, part.area());
    if (copies == null) {
      out.add(part);
      return;
    }
    hasDrawnAny = true;
    Element element = part.area().element();
    if (part.pen() == null) {
      new Item.Group(element, copies, pattern.opacity(), List.of(Clip.of(part.area())), null)
          .addTo(out);
    } else {
      // A clip cannot be a stroke, but a mask of white can.
      List<Item> white = List.of(part.strokedWith(new Paint.Solid(Color.WHITE)));
      Item.Masking mask =
          new Item.Masking(Rectangles.grown(window, Rectangles.size(window)), false, white, false);
      new Item.Group(element, copies, pattern.opacity(), List.of(), mask).addTo(out);
    }
  }

  /** The copies of a pattern's figures that cover a window; null if the pattern must stay. */
  private @Nullable List<Item> copies(Paint.Tiling pattern, Bounds window, Area user) {
    Outliner inTile = outliner.inTile(pattern);
    Affine toTile = pattern.transform().inverse().orElse(null);
    if (toTile == null || !inTile.budget.isKeptIn(pattern.tile())) {
      return null;
    }
    List<Item> figures = outlined(pattern, inTile);
    TileCopier copier =
        new TileCopier(pattern, Rectangles.under(toTile, window), user, inTile.budget);
    return outliner.attempt.allowsCopies(bytes(figures, copier)) ? copier.copy(figures) : null;
  }

  /** A tile's content as outlines or centre lines that end at its sides. */
  private List<Item> outlined(Paint.Tiling pattern, Outliner inTile) {
    Map<Bounds, List<Item>> bySize = tiles.computeIfAbsent(pattern.items(), key -> new HashMap<>());
    List<Item> figures = bySize.get(pattern.tile());
    if (figures == null) {
      figures = cutter.apply(drawOut(pattern.items(), inTile, cutter));
      bySize.put(pattern.tile(), figures);
    }
    return figures;
  }

  /** About how much text the copies take; infinite if some figure cannot be copied. */
  private static double bytes(List<Item> figures, TileCopier copier) {
    double bytes = 0;
    for (Item item : figures) {
      if (item instanceof Item.Group group) {
        bytes += group.mask() == null ? bytes(group.items(), copier) : Double.POSITIVE_INFINITY;
      } else if (item instanceof Item.Graphic figure) {
        bytes +=
            TileCopier.paint(figure) instanceof Paint.Tiling
                ? Double.POSITIVE_INFINITY
                : copier.count(figure) * bytesOfOne(figure);
      }
    }
    return bytes;
  }

  private static double bytesOfOne(Item.Graphic figure) {
    double gradient =
        TileCopier.paint(figure) instanceof Paint.Shading shading
            ? GRADIENT_BYTES + STOP_BYTES * shading.stops().size()
            : 0;
    return figure.area().data().size() + gradient;
  }
}
