package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.value.Keywords.Overflow;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.syntax.dom.ElementKinds;
import org.jspecify.annotations.Nullable;

/** An {@code svg} or a {@code symbol}: the viewport that it opens, and the transform into that. */
public final class Viewport extends Node {
  private final boolean outermost;
  private final boolean isUsed;
  private final ViewportLayout.Geometry geometry;

  /** The style of a {@code use} that draws it may override its size. */
  Viewport(Analysis analysis, Style style, Value<Size> outer, @Nullable Style use) {
    super(analysis, style, outer);
    this.outermost = use == null && ElementKinds.isOutermost(style.element());
    this.isUsed = use != null && style.element().is("svg");
    this.geometry = ViewportLayout.of(analysis, style, outer, use);
  }

  /** What percentages in its content refer to. */
  Value<Size> inner() {
    return geometry.inner();
  }

  /** Whether nothing of SVG's is around it, so that it is a picture of its own. */
  public boolean isOutermost() {
    return outermost;
  }

  /** Whether it is an {@code svg} that a {@code use} names. */
  boolean isUsed() {
    return isUsed;
  }

  /** Whether it gives itself a width or a height that is no share of the window. */
  public boolean hasFixedSize() {
    return isFixed(Property.WIDTH) || isFixed(Property.HEIGHT);
  }

  /** Whether a side is a share of the window, and its content stretches to follow that. */
  public boolean stretchesWithWindow() {
    ViewBox viewBox = geometry.viewBox();
    boolean stretches = viewBox != null && viewBox.fit() == ViewBox.Fit.NONE;
    return stretches && (isShare(Property.WIDTH) || isShare(Property.HEIGHT));
  }

  private boolean isShare(Property<Length> side) {
    return style().get(side).atRest().isPercentage();
  }

  /** Whether it gives a side in a unit of paper, such as mm, and so is a page. */
  public boolean hasPhysicalSize() {
    return isPhysical(Property.WIDTH) || isPhysical(Property.HEIGHT);
  }

  private boolean isPhysical(Property<Length> side) {
    return style().get(side).atRest().isPhysical();
  }

  /** Whether it gives itself one side, which is no share of the window. */
  public boolean isFixed(Property<Length> side) {
    return ViewportLayout.isFixed(style(), side);
  }

  /** Whether a size or a {@code viewBox} says how large it is. */
  public boolean isSized() {
    Size size = inner().atRest();
    return geometry.viewBox() != null || !Double.isNaN(size.width() + size.height());
  }

  /** What it covers, in its user space. */
  public Value<Bounds> area() {
    return geometry.area();
  }

  /** Its doubt is one about the scale. One about the place is that of {@link #area}. */
  @Override
  public Value<Affine> contentTransform() {
    return geometry.contentTransform();
  }

  /** Whether it hides what lies outside its area. */
  public Value<Boolean> clips() {
    return clips(style());
  }

  /** Whether an element with a style hides what lies outside of its box. */
  public static Value<Boolean> clips(Style style) {
    Value<Overflow> overflow =
        style.get(Property.OVERFLOW).withDoubt(style.get(Property.CLIP).doubt());
    return new Value<>(
        overflow.atRest() != Overflow.VISIBLE && overflow.atRest() != Overflow.AUTO,
        overflow.doubt());
  }
}
