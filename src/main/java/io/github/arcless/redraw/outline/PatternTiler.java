package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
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
 * copies of each of its figures then make one area, within a mask of the shape that they paint.
 *
 * <p>A pattern stays if its copies would pass a limit, or if its tile needs a mask with greys.
 */
final class PatternTiler {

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
    return new Tiled(drawn, hasDrawnAny ? outliner.afterTiles() : outliner);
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
    if (!(paint instanceof Paint.Tiling pattern)) {
      out.add(part);
      return;
    }
    Bounds window =
        Rectangles.overlap(part.bounds(), Rectangles.under(outliner.view, outliner.frame));
    if (window == null) {
      return;
    }
    List<Item> copies;
    try {
      copies = copies(pattern, window, part.area());
    } catch (Unknown obstacle) {
      Paint kept = pattern.keptBecause(obstacle.reason());
      out.add(part.pen() == null ? part.filledWith(kept) : part.strokedWith(kept));
      return;
    }
    hasDrawnAny = true;
    // A clip cannot be a stroke, but a mask of white can.
    Paint white = new Paint.Solid(Color.WHITE);
    List<Item> shape =
        List.of(part.pen() == null ? part.filledWith(white) : part.strokedWith(white));
    Item.Masking mask =
        new Item.Masking(Rectangles.grown(window, Rectangles.size(window)), false, shape, false);
    new Item.Group(part.area().origin(), copies, pattern.opacity(), List.of(), mask).addTo(out);
  }

  /**
   * The copies of a pattern's figures that cover a window.
   *
   * @throws Unknown if the pattern must stay
   */
  private List<Item> copies(Paint.Tiling pattern, Bounds window, Area user) throws Unknown {
    Attempt attempt = outliner.attempt;
    Unknown.when(
        !attempt.allowsExtraWork(), "with the tiles of its patterns, " + attempt.passedLimit());
    Outliner inTile = outliner.inTile(pattern);
    Affine toTile = pattern.transform().inverse().orElse(null);
    if (toTile == null || !inTile.budget.isKeptIn(pattern.tile())) {
      throw new Unknown(
          "its tile is too large for the tolerance; make the tile smaller, or raise --tolerance");
    }
    TileCopier copier =
        new TileCopier(
            pattern,
            outlined(pattern, inTile),
            Rectangles.under(toTile, window),
            user,
            inTile.budget);
    Unknown.when(
        Double.isInfinite(copier.bytes()),
        "its tile has a bitmap, a mask with greys, or a pattern that must stay; replace that in your editor");
    attempt.addCopies(copier.bytes(), user.origin());
    return copier.copy();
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
}
