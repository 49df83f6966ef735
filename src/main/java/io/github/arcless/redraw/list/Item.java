package io.github.arcless.redraw.list;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Extent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that is painted over what came before it. */
public sealed interface Item {
  /** A box that holds all that some items paint, before any clip; null if that is nothing. */
  static @Nullable Bounds bounds(List<Item> items) {
    Bounds all = null;
    for (Item item : items) {
      all =
          Rectangles.unionOfAny(
              all,
              item instanceof Graphic graphic ? graphic.bounds() : bounds(((Group) item).items()));
    }
    return all;
  }

  /**
   * One outline: its fill, and then its stroke. It has at least one of them.
   *
   * @param pen if it is stroked, the stroke in the units of {@code penTransform}
   * @param penTransform from those to the picture's
   * @param isStrokeFirst whether it has both, and the fill is painted over the stroke
   */
  record Graphic(
      Area area,
      @Nullable Paint fill,
      @Nullable Paint stroke,
      @Nullable Stroke pen,
      Affine penTransform,
      boolean isStrokeFirst)
      implements Item {
    /** One whose stroke is painted over its fill. */
    public Graphic(
        Area area,
        @Nullable Paint fill,
        @Nullable Paint stroke,
        @Nullable Stroke pen,
        Affine penTransform) {
      this(area, fill, stroke, pen, penTransform, false);
    }

    /** A copy with another fill, or none, and another paint for its stroke. */
    public Graphic paintedWith(@Nullable Paint otherFill, Paint otherStroke) {
      return new Graphic(
          area, otherFill, otherStroke, pen, penTransform, isStrokeFirst && otherFill != null);
    }

    /** An area with a fill and no stroke. */
    public static Graphic filled(Area area, Paint fill) {
      return new Graphic(area, fill, null, null, area.transform());
    }

    /** A copy with a solid line for a dashed one. */
    public Graphic withoutDashes() {
      return new Graphic(area, fill, stroke, pen == null ? null : pen.solid(), penTransform);
    }

    private boolean hasOnePaint() {
      return fill == null || stroke == null;
    }

    /** A copy with more transparency in its paints; null if nothing is left to see. */
    private @Nullable Graphic faded(double opacity) {
      Paint fadedFill = fill == null ? null : fill.faded(opacity);
      Paint fadedStroke = stroke == null ? null : stroke.faded(opacity);
      return fadedFill == null && fadedStroke == null
          ? null
          : new Graphic(area, fadedFill, fadedStroke, pen, penTransform);
    }

    /** Its fill alone, with some paint. */
    public Graphic filledWith(Paint paint) {
      return new Graphic(area, paint, null, null, penTransform);
    }

    /** Its stroke alone, with some paint. */
    public Graphic strokedWith(Paint paint) {
      return new Graphic(area, null, paint, pen, penTransform);
    }

    /**
     * A box that holds all that it paints. Only a miter or a square cap makes it larger than it
     * need be.
     */
    public Bounds bounds() {
      Extent mapped =
          Transforms.isIdentity(area.transform())
              ? area.extent()
              : Extent.of(area.path(), area.transform());
      Bounds box = Objects.requireNonNullElse(mapped.bounds(), new Bounds(0, 0, 0, 0));
      return Rectangles.grown(box, pen == null ? 0 : pen.reach() * penTransform.largestScale());
    }
  }

  /**
   * Items that are painted together, and then shown with an opacity, through a mask, within all of
   * some clips.
   *
   * @param layer if it is a layer, which stays a group even if it has no effect, and no content
   */
  record Group(
      Origin origin,
      List<Item> items,
      double opacity,
      List<Clip> clips,
      @Nullable Masking mask,
      @Nullable LayerName layer)
      implements Item {
    /** Makes the lists unmodifiable. */
    public Group {
      items = List.copyOf(items);
      clips = List.copyOf(clips);
    }

    /** Whether it is a layer. */
    public boolean isLayer() {
      return layer != null;
    }

    /** A group that is no layer. */
    public Group(
        Origin origin, List<Item> items, double opacity, List<Clip> clips, @Nullable Masking mask) {
      this(origin, items, opacity, clips, mask, null);
    }

    /** A copy with other content, clips and mask. */
    public Group with(List<Item> content, List<Clip> otherClips, @Nullable Masking otherMask) {
      return new Group(origin, content, opacity, otherClips, otherMask, layer);
    }

    /**
     * Adds it, or its items if that is the same. The opacity of a lone fill or stroke goes to its
     * paint, which more readers know.
     */
    public void addTo(List<Item> out) {
      if (isLayer()) {
        out.add(this);
        return;
      }
      Graphic lone = opacity < 1 ? loneFillOrStroke() : null;
      if (lone != null) {
        Graphic faded = lone.faded(opacity);
        if (faded != null) {
          new Group(origin, List.of(faded), 1, clips, mask).addTo(out);
        }
        return;
      }
      boolean hasEffect = opacity != 1 || !clips.isEmpty() || mask != null;
      if (!hasEffect) {
        out.addAll(items);
      } else if (!items.isEmpty() && opacity > 0) {
        out.add(this);
      }
    }

    /** Whether all its content is one graphic. */
    public boolean isOneGraphic() {
      return items.size() == 1 && items.get(0) instanceof Graphic;
    }

    private @Nullable Graphic loneFillOrStroke() {
      return items.size() == 1 && items.get(0) instanceof Graphic only && only.hasOnePaint()
          ? only
          : null;
    }
  }

  /**
   * Items whose luminance shows what they mask, within a region. Users under one transform share
   * the list of items.
   *
   * @param regionCuts whether the region may hide a part of what is masked
   */
  record Masking(Bounds region, boolean regionCuts, List<Item> items, boolean isLinear) {
    /** A copy with other content. */
    public Masking withItems(List<Item> other) {
      return new Masking(region, regionCuts, other, isLinear);
    }
  }

  /** What Inkscape calls a layer, in its two attributes. */
  record LayerName(@Nullable String groupMode, @Nullable String label) {}
}
