package io.github.arcless.redraw;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.ViewBox;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The attributes that give the new root its size. Null stands for one that is not written. */
record RootSize(
    @Nullable String width, @Nullable String height, String viewBox, @Nullable String aspectRatio) {
  private static final double MM_IN_A_PX = 25.4 / 96;

  /** The size for a frame, in px. For a machine, a true size is given in mm. */
  static RootSize of(Viewport root, Bounds frame, boolean inMillimeters) {
    String viewBox = "0 0 " + Numbers.text(frame.width()) + " " + Numbers.text(frame.height());
    if (inMillimeters) {
      return new RootSize(
          millimeters(frame.width()),
          millimeters(frame.height()),
          viewBox,
          aspectRatio(root, true));
    }
    boolean isFixed = root.isFixed(Property.WIDTH) && root.isFixed(Property.HEIGHT);
    return new RootSize(
        side(root, Property.WIDTH, frame.width()),
        side(root, Property.HEIGHT, frame.height()),
        viewBox,
        aspectRatio(root, isFixed));
  }

  /**
   * The length in the fewest digits that give the same {@code viewBox} back, such as 60 for
   * 59.9999999999.
   */
  private static String millimeters(double px) {
    BigDecimal exact = new BigDecimal(MM_IN_A_PX * px);
    for (int digits = 1; digits < exact.precision(); digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (Numbers.text(rounded.doubleValue() / MM_IN_A_PX).equals(Numbers.text(px))) {
        return Numbers.text(rounded) + "mm";
      }
    }
    return Numbers.text(exact) + "mm";
  }

  /** A fixed side keeps its unit. A root that had no size at all gets that of its frame. */
  private static @Nullable String side(Viewport root, Property<Length> side, double ofFrame) {
    if (root.isFixed(side)) {
      return LengthList.text(root.style().get(side).atRest());
    }
    return root.isSized() ? null : Numbers.text(ofFrame);
  }

  /**
   * How the picture fills a box of another shape; null for the usual way. Where both sides are
   * fixed, an alignment is baked in, but whoever shows the picture can still stretch it.
   */
  private static @Nullable String aspectRatio(Viewport root, boolean isFixed) {
    String asWritten = root.element().attribute("preserveAspectRatio");
    if (asWritten == null || !root.isSized() || !ViewBox.isAspectRatio(asWritten)) {
      return null;
    }
    return isFixed && !asWritten.startsWith("none") ? null : asWritten;
  }
}
