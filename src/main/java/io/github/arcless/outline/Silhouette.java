package io.github.arcless.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.paint.Area;
import io.github.arcless.paint.Ink;
import io.github.arcless.paint.Item;
import io.github.arcless.paint.Painting;
import io.github.arcless.region.Region;
import io.github.arcless.value.Color;
import io.github.arcless.value.Numbers;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes one outline of all the ink in a picture. */
final class Silhouette {
  /** What is at least this opaque is ink. */
  private static final double OPAQUE = 0.5;

  /** A colour is white if no channel is below this. */
  private static final int WHITE = 250;

  private final Painting painting;
  private final Outliner outliner;
  private final Regions regions;

  /**
   * The masks with greys of the groups that are open. What they leave depends on each figure's
   * opacity.
   */
  private final List<Item.Masking> greyMasks = new ArrayList<>();

  private double thinnest = Double.POSITIVE_INFINITY;
  private boolean hasWhite;
  private boolean hasColor;

  /** What white does in the outline that is being found. */
  private enum White {
    ERASES,
    IS_LEFT_OUT,
    IS_INK
  }

  Silhouette(Painting painting, Outliner outliner) {
    this.painting = painting;
    this.outliner = outliner;
    this.regions = new Regions(outliner);
  }

  /** The one black graphic; none if there is no ink. */
  List<Item> items() {
    Element root = painting.root().element();
    Region picture = stack(painting.items(), 1);
    Outliner.Outline outline = outline(picture, White.ERASES);
    // Colours that are clipped away, or outside of the frame, are no ink.
    if (outline.area() == null
        && hasWhite
        && (!hasColor || outline(picture, White.IS_LEFT_OUT).area() == null)) {
      outline = outline(picture, White.IS_INK);
    }
    if (outline.hasSeams()) {
      painting
          .omissions()
          .remark(
              root,
              "loses the edges between its colours in a silhouette; use --redraw fills, or part them with white");
    }
    Area area = outline.area();
    if (area == null && painting.items().isEmpty()) {
      painting.omissions().remark(root, "has an empty silhouette, because it paints nothing");
    } else if (area == null) {
      painting
          .omissions()
          .report(
              root,
              "has an empty silhouette: all that it paints is erased by white, less than half opaque, out of sight or too small");
    }
    return area == null
        ? List.of()
        : List.of(new Item.Graphic(area, new Ink.Solid(Color.BLACK), null, null, area.map()));
  }

  private Outliner.Outline outline(Region picture, White white) {
    return outliner.outline(
        white == White.ERASES ? picture : withoutErasers(picture, white),
        outliner.frame,
        Area.of(painting.root().element(), outliner.frame, Affine.IDENTITY),
        thinnest);
  }

  private static Region withoutErasers(Region region, White white) {
    if (region instanceof Region.Within within) {
      return new Region.Within(withoutErasers(within.content(), white), within.clips());
    }
    if (region instanceof Region.Stack stack) {
      return new Region.Stack(
          stack.layers().stream().map(layer -> withoutErasers(layer, white)).toList());
    }
    Region.Filled filled = (Region.Filled) region;
    return filled.ink() != Region.ERASER
        ? filled
        : new Region.Filled(
            white == White.IS_INK ? filled.contours() : List.of(),
            filled.evenOdd(),
            filled.keepsJoints(),
            Regions.SHOWS);
  }

  private Region stack(List<Item> items, double opacity) {
    List<Region> layers = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        layers.add(group(group, opacity * group.opacity()));
      } else if (item instanceof Item.Graphic graphic) {
        add(graphic, false, opacity, layers);
        add(graphic, true, opacity, layers);
      }
    }
    return new Region.Stack(layers);
  }

  private Region group(Item.Group group, double opacity) {
    Item.Masking mask = group.mask();
    boolean isGrey = mask != null && !regions.isBlackAndWhite(mask.items());
    if (isGrey) {
      painting
          .omissions()
          .remark(
              group.element(),
              "has a mask with greys, of which a silhouette can only tell the light figures from the dark; check it");
      greyMasks.add(Objects.requireNonNull(mask));
    }
    Region content = regions.clipped(stack(group.items(), opacity), group.clips());
    if (isGrey) {
      greyMasks.remove(greyMasks.size() - 1);
    }
    return mask == null || isGrey ? content : regions.masked(content, mask, 1);
  }

  private void add(Item.Graphic graphic, boolean isStroke, double opacity, List<Region> layers) {
    Ink paint = isStroke ? graphic.stroke() : graphic.fill();
    Color color =
        paint instanceof Ink.Tiles tiles
            ? Color.BLACK.faded(tiles.opacity())
            : paint == null ? null : paint.mean();
    double alpha = color == null ? 0 : Numbers.opacity(opacity * color.alpha());
    if (color == null || alpha < OPAQUE) {
      return;
    }
    if (paint instanceof Ink.Tiles) {
      painting
          .omissions()
          .report(
              graphic.area().element(),
              "has a pattern, which counts as solid ink in a silhouette; expand it in the editor");
    }
    boolean isWhite =
        color.rgb() >> 16 >= WHITE
            && ((color.rgb() >> 8) & 0xff) >= WHITE
            && (color.rgb() & 0xff) >= WHITE;
    hasWhite |= isWhite;
    hasColor |= !isWhite;
    int ink = isWhite ? Region.ERASER : 1 + color.rgb();
    thinnest = isStroke ? Math.min(thinnest, regions.width(graphic)) : thinnest;
    Region figure = isStroke ? regions.stroke(graphic, ink) : regions.fill(graphic.area(), ink);
    for (Item.Masking mask : greyMasks) {
      figure = regions.masked(figure, mask, OPAQUE / alpha);
    }
    layers.add(figure);
  }
}
