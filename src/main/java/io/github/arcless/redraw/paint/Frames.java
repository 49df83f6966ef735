package io.github.arcless.redraw.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.text.Decimal;
import java.util.Objects;

/** Finds the frame of a picture. */
public final class Frames {
  private Frames() {}

  /**
   * The root's own area; but along each side that it leaves open, the box of all that is drawn, in
   * whole px.
   */
  public static Bounds of(Analysis analysis, Viewport root, Settings settings) {
    Bounds area = root.area().atRest();
    if (root.isSized()) {
      return area;
    }
    Settings unmoved = settings.withTransform(null, Decimal.MAX_SCALE);
    // The real painting will give the same warnings again.
    Painting trial = Painting.of(analysis, unmoved, false, new Warnings());
    Bounds drawn = Objects.requireNonNullElse(Item.bounds(trial.items()), area);
    boolean hasWidth = root.isFixed(Property.WIDTH);
    boolean hasHeight = root.isFixed(Property.HEIGHT);
    double x = hasWidth ? 0 : Math.floor(drawn.minX());
    double y = hasHeight ? 0 : Math.floor(drawn.minY());
    return new Bounds(
        x,
        y,
        hasWidth ? area.maxX() : Math.max(x + 1, Math.ceil(drawn.maxX())),
        hasHeight ? area.maxY() : Math.max(y + 1, Math.ceil(drawn.maxY())));
  }
}
