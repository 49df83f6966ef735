package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Keywords.Overflow;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code svg} or a {@code symbol}: the viewport that it opens, and the transform into that. */
public final class Viewport extends Node {
  private final boolean outermost;
  private final Value<Bounds> area;
  private final Value<Affine> contentTransform;
  private final boolean hasViewBox;
  private final boolean stretches;
  private final boolean isUsed;

  /** What percentages in its content refer to. */
  final Value<Size> inner;

  /** The style of a {@code use} that draws it may override its size. */
  Viewport(Analysis analysis, Style style, Value<Size> outer, @Nullable Style use) {
    super(analysis, style, outer);
    outermost = use == null && ElementKinds.isOutermost(element());
    Units boxUnits = units();
    ViewBox box = boxUnits.viewBox(List.of(element()));
    hasViewBox = box != null;
    stretches = box != null && box.fit() == ViewBox.Fit.NONE;
    isUsed = use != null && role() == Role.SVG;
    Units units = units();
    Size size =
        outermost
            ? ownSize(units, box)
            : new Size(
                side(units, Property.WIDTH, Axis.X, use),
                side(units, Property.HEIGHT, Axis.Y, use),
                true);
    Size fixed = size.orDefault();
    units.doubt(boxUnits.result(size).doubt());
    String sizeDoubt = units.result(size).doubt();
    Affine shift = outermost ? Affine.IDENTITY : Use.shift(units, style);
    area =
        units.result(
            new Bounds(
                shift.e(), shift.f(), shift.e() + fixed.width(), shift.f() + fixed.height()));
    Value<Affine> fit =
        box == null
            ? boxUnits.result(shift)
            : new Value<>(box.into(fixed.width(), fixed.height()).then(shift), sizeDoubt);
    contentTransform = withinFloatRange(fit, shift);
    if (box == null) {
      inner = new Value<>(size, sizeDoubt).withDoubt(mayBeResized(use) ? Units.NOT_FIXED : null);
    } else {
      inner = boxUnits.result(new Size(box.box().width(), box.box().height(), !outermost));
    }
  }

  /** A transform that no renderer could hold gives way to a plain shift, with a doubt. */
  private static Value<Affine> withinFloatRange(Value<Affine> transform, Affine shift) {
    return TransformReader.fitsFloat(transform.atRest())
        ? transform
        : new Value<>(shift, FloatRange.EXCEEDED);
  }

  private boolean mayBeResized(@Nullable Style use) {
    if (!outermost) {
      return use == null && role() == Role.SYMBOL;
    }
    return analysis.cascade().maySet(element(), "max-size", "none")
        || style().isSetByCss(Property.WIDTH)
        || style().isSetByCss(Property.HEIGHT);
  }

  /** The size of the window is no part of the picture, so a share of it counts as no size. */
  private Size ownSize(Units units, @Nullable ViewBox viewBox) {
    units.doubt(
        analysis.cascade().maySet(element(), "min-size", "auto")
            ? "CSS may enlarge the picture"
            : null);
    double width = ownSide(units, Property.WIDTH);
    double height = ownSide(units, Property.HEIGHT);
    if (viewBox == null) {
      return new Size(width, height, false);
    }
    Bounds box = viewBox.box();
    if (Double.isNaN(width) && Double.isNaN(height)) {
      return new Size(box.width(), box.height(), false);
    }
    // A missing side follows the other, in the proportions of the viewBox.
    return new Size(
        Double.isNaN(width) ? height / box.height() * box.width() : width,
        Double.isNaN(height) ? width / box.width() * box.height() : height,
        false);
  }

  private double ownSide(Units units, Property<Length> property) {
    Length length = units.take(property);
    return isFixed(property) ? units.of(length, Axis.X) : Double.NaN;
  }

  private double side(Units units, Property<Length> property, Axis axis, @Nullable Style use) {
    Length given = use == null ? LengthList.AUTO : Use.attribute(units, use, property);
    boolean isInOtherFont =
        use != null
            && use.isRelative(property)
            && !given.isPercentage()
            && style().declares(Property.FONT_SIZE);
    units.doubt(
        isInOtherFont
            ? "renderers disagree about the font that the size of a use element depends on"
            : null);
    Length length = LengthList.isAuto(given) ? Use.attribute(units, style(), property) : given;
    // Chromium takes these as 0, where SVG 2 ignores them.
    boolean isInvalidOnUse =
        use != null && LengthList.isAuto(given) && use.element().attribute(property.name()) != null;
    boolean isNegative =
        LengthList.isAuto(length)
            && String.valueOf(element().attribute(property.name())).startsWith("-");
    boolean isInvalid = isInvalidOnUse || isNegative;
    units.doubt(
        isInvalid
            ? "renderers disagree about a " + property.name() + " that is not a valid size"
            : null);
    return units.of(LengthList.isAuto(length) ? LengthList.percent(100) : length, axis);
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
    return isFixed(side) && !style().get(side).atRest().isPlain();
  }

  /** Whether it gives itself one side, which is no share of the window. */
  public boolean isFixed(Property<Length> side) {
    Length length = style().get(side).atRest();
    return !LengthList.isAuto(length) && !length.isPercentage();
  }

  /** Whether a size or a {@code viewBox} says how large it is. */
  public boolean isSized() {
    return hasViewBox || !Double.isNaN(inner.atRest().width() + inner.atRest().height());
  }

  /** What it covers, in its user space. */
  public Value<Bounds> area() {
    return area;
  }

  /** Its doubt is one about the scale. One about the place is that of {@link #area}. */
  @Override
  public Value<Affine> contentTransform() {
    return contentTransform;
  }

  /** Whether it hides what lies outside its area. */
  public Value<Boolean> clips() {
    return clips(style());
  }

  static Value<Boolean> clips(Style style) {
    Value<Overflow> overflow =
        style.get(Property.OVERFLOW).withDoubt(style.get(Property.CLIP).doubt());
    return new Value<>(
        overflow.atRest() != Overflow.VISIBLE && overflow.atRest() != Overflow.AUTO,
        overflow.doubt());
  }
}
