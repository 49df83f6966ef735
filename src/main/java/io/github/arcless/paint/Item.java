package io.github.arcless.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.text.Decimal;
import io.github.arcless.tree.Extent;
import io.github.arcless.tree.Stroke;
import io.github.arcless.xml.Element;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that is painted over what came before it. */
public sealed interface Item {
  /**
   * One outline: its fill, and then its stroke. It has at least one of them.
   *
   * @param pen if it is stroked, the stroke in the units of {@code penMap}
   * @param penMap from those to the picture's
   */
  record Graphic(
      Area area, @Nullable Ink fill, @Nullable Ink stroke, @Nullable Stroke pen, Affine penMap)
      implements Item {
    /**
     * A box that holds all that it paints. Only a miter or a square cap makes it larger than it
     * need be.
     */
    public Bounds bounds() {
      Extent mapped =
          Extent.of(area.data(), Settings.DEFAULT.withTransform(area.map(), Decimal.MAX_SCALE));
      Bounds box = Objects.requireNonNullElse(mapped.bounds(), new Bounds(0, 0, 0, 0));
      double reach = pen == null ? 0 : pen.reach() * penMap.largestScale();
      return new Bounds(
          box.minX() - reach, box.minY() - reach, box.maxX() + reach, box.maxY() + reach);
    }
  }

  /**
   * Items that are painted together, and then shown with an opacity, through a mask, within all of
   * some clips.
   */
  record Group(
      Element element, List<Item> items, double opacity, List<Clip> clips, @Nullable Masking mask)
      implements Item {}

  /** Items whose luminance shows what they mask, within a region. */
  record Masking(Bounds region, List<Item> items, boolean isLinear) {}
}
