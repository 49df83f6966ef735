package io.github.arcless.redraw.outline;

import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One fill or one stroke of a picture, with the colour that it counts as in a silhouette. */
final class Mark {
  /** What is at least this opaque is ink. */
  static final double INK = 0.5;

  /** An alpha counts as opaque from here on. */
  static final double FULL = 250 / 255.0;

  /** An alpha, or a difference between channels, that shows only if it is more than this. */
  static final double UNSEEN = 0.02;

  final Item.Graphic graphic;
  final boolean isStroke;
  final Paint paint;

  /** The mean of its paint. A pattern that stays counts as black. */
  final Color color;

  /** The innermost group around it, if there is one. */
  final @Nullable Ancestor parent;

  /** A group that marks are in. Ancestors are told apart by identity. */
  static final class Ancestor {
    final Item.Group group;
    final @Nullable Ancestor outer;
    final int depth;

    /** Its opacity with that of the groups around it. */
    final double opacity;

    Ancestor(Item.Group group, @Nullable Ancestor outer) {
      this.group = group;
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
      this.opacity = group.opacity() * (outer == null ? 1 : outer.opacity);
    }
  }

  private Mark(Item.Graphic graphic, boolean isStroke, Paint paint, @Nullable Ancestor parent) {
    this.graphic = graphic;
    this.isStroke = isStroke;
    this.paint = paint;
    this.parent = parent;
    this.color =
        paint instanceof Paint.Tiling tiles
            ? Color.BLACK.faded(tiles.opacity())
            : Objects.requireNonNull(paint.mean());
  }

  /** The marks of some items that are opaque enough to show, in the order of painting. */
  static List<Mark> of(List<Item> items) {
    List<Mark> marks = new ArrayList<>();
    addAll(items, null, marks);
    marks.removeIf(mark -> mark.alpha() <= UNSEEN);
    return marks;
  }

  private static void addAll(List<Item> items, @Nullable Ancestor parent, List<Mark> marks) {
    for (Item item : items) {
      if (item instanceof Item.Group group) {
        addAll(group.items(), new Ancestor(group, parent), marks);
      } else if (item instanceof Item.Graphic graphic) {
        if (graphic.fill() != null) {
          marks.add(new Mark(graphic, false, graphic.fill(), parent));
        }
        if (graphic.stroke() != null) {
          marks.add(new Mark(graphic, true, graphic.stroke(), parent));
        }
      }
    }
  }

  Origin origin() {
    return graphic.area().origin();
  }

  /** Its alpha, with the opacity of its groups. */
  double alpha() {
    return Numbers.opacity(color.alpha() * (parent == null ? 1 : parent.opacity));
  }

  boolean isWhite() {
    return color.isNearlyWhite();
  }

  /** Whether there is a paint, and it counts as white. */
  static boolean isWhite(@Nullable Paint paint) {
    Color mean = paint == null ? null : paint.mean();
    return mean != null && mean.isNearlyWhite();
  }

  /** What it does to a silhouette. White that erases must be opaque all over, within its group. */
  Effect effect(boolean whiteIsInk) {
    if (isWhite() && !whiteIsInk) {
      return isOpaque() ? Effect.ERASE : Effect.NONE;
    }
    return alpha() >= INK ? Effect.PAINT : Effect.NONE;
  }

  private boolean isOpaque() {
    return paint instanceof Paint.Shading shading
        ? shading.stops().stream().allMatch(stop -> stop.color().alpha() >= FULL)
        : color.alpha() >= FULL;
  }

  /** The group around it that is within a given number of others; null if it has no such group. */
  @Nullable Ancestor ancestorAt(int depth) {
    Ancestor around = parent;
    while (around != null && around.depth > depth + 1) {
      around = around.outer;
    }
    return around != null && around.depth == depth + 1 ? around : null;
  }
}
