package io.github.arcless.redraw.list;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.tree.GradientGeometry;
import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a fill or a stroke is painted with, with its opacity in it. */
public sealed interface Paint {
  /** This paint with more transparency; null if nothing of it is left to see. */
  @Nullable Paint faded(double opacity);

  /** The one colour that comes nearest; null for a pattern. */
  @Nullable Color mean();

  /** One colour. */
  record Solid(Color color) implements Paint {
    @Override
    public @Nullable Paint faded(double opacity) {
      double alpha = Numbers.opacity(color.alpha() * opacity);
      return alpha == 0 ? null : new Solid(new Color(color.rgb(), alpha));
    }

    @Override
    public Color mean() {
      return color;
    }
  }

  /**
   * Where a gradient runs, and its colours.
   *
   * @param isLinearRgb whether those are mixed in linear light
   */
  record Ramp(
      GradientGeometry geometry, GradientServer.Spread spread, Stops stops, boolean isLinearRgb) {}

  /**
   * A gradient of several colours.
   *
   * @param transform from its coordinates to the picture's
   * @param isAlphaOnly whether only the alpha of its stops counts
   */
  record Shading(Ramp gradient, Affine transform, double opacity, boolean isAlphaOnly)
      implements Paint {
    @Override
    public @Nullable Paint faded(double more) {
      Shading faded = new Shading(gradient, transform, opacity * more, isAlphaOnly);
      Color first = faded.color(gradient.stops().list().get(0));
      // Outside of its cone a gradient paints nothing, which no one colour can say.
      boolean coversAll = first.alpha() == 0 || !gradient.geometry().isCone();
      return coversAll && faded.isAll(first) ? new Solid(first).faded(1) : faded;
    }

    /** Whether all its stops look like one colour. Without alpha, all colours look alike. */
    private boolean isAll(Color first) {
      Stops stops = gradient.stops();
      return stops.isOneColor()
          || stops.list().stream().allMatch(stop -> looksAlike(color(stop), first));
    }

    private static boolean looksAlike(Color a, Color b) {
      return a.alpha() == b.alpha() && (a.rgb() == b.rgb() || a.alpha() == 0);
    }

    @Override
    public Color mean() {
      Color mean = gradient.stops().mean().faded(opacity);
      return isAlphaOnly ? Color.WHITE.faded(mean.alpha()) : mean;
    }

    /** Its stops as they are painted. */
    public List<Stops.Stop> stops() {
      return gradient.stops().list().stream()
          .map(stop -> new Stops.Stop(stop.offset(), color(stop)))
          .toList();
    }

    private Color color(Stops.Stop stop) {
      return new Color(
          (isAlphaOnly ? Color.WHITE : stop.color()).rgb(),
          Numbers.opacity(stop.color().alpha() * opacity));
    }
  }

  /**
   * A pattern, whose tile starts at the origin.
   *
   * @param transform from the tile's units to the picture's; it stretches nothing
   * @param whyKept why it was not replaced by its tiles, and what to do; null if that was not tried
   */
  record Tiling(
      double width,
      double height,
      List<Item> items,
      Affine transform,
      double opacity,
      @Nullable String whyKept)
      implements Paint {
    /** A copy that says why it stays a pattern. */
    public Tiling keptBecause(String reason) {
      return new Tiling(width, height, items, transform, opacity, reason);
    }

    /** A copy with other content. */
    public Tiling withItems(List<Item> other) {
      return new Tiling(width, height, other, transform, opacity, whyKept);
    }

    /** The first tile. */
    public Bounds tile() {
      return new Bounds(0, 0, width, height);
    }

    @Override
    public @Nullable Paint faded(double more) {
      double left = Numbers.opacity(opacity * more);
      return left == 0 ? null : new Tiling(width, height, items, transform, left, whyKept);
    }

    @Override
    public @Nullable Color mean() {
      return null;
    }
  }

  /**
   * A PNG or a JPEG. It fills the rectangle that it covers, or what clips have left of that.
   *
   * @param transform from the unit square to its place in the picture
   * @param isPixelated whether its pixels are enlarged as squares
   */
  record Image(BitmapFile file, Affine transform, double opacity, boolean isPixelated)
      implements Paint {
    @Override
    public @Nullable Paint faded(double more) {
      double left = Numbers.opacity(opacity * more);
      return left == 0 ? null : new Image(file, transform, left, isPixelated);
    }

    /** Its colours are not known, so it counts as grey. */
    @Override
    public Color mean() {
      return new Color(0x808080, opacity);
    }
  }
}
