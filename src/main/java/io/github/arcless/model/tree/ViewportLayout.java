package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the size of an {@code svg} or a {@code symbol}, and how its content is fitted into
 * that.
 */
final class ViewportLayout {
  /**
   * The result.
   *
   * @param area what the viewport covers, in its user space
   * @param inner what percentages in its content refer to
   */
  record Geometry(
      Value<Bounds> area,
      Value<Affine> contentTransform,
      Value<Size> inner,
      @Nullable ViewBox viewBox) {}

  private final Analysis analysis;
  private final Style style;
  private final Element element;

  /** The style of a {@code use} that draws it, which may override its size. */
  private final @Nullable Style use;

  private final boolean isOutermost;
  private final Units units;

  private ViewportLayout(Analysis analysis, Style style, Value<Size> outer, @Nullable Style use) {
    this.analysis = analysis;
    this.style = style;
    this.element = style.element();
    this.use = use;
    this.isOutermost = use == null && ElementKinds.isOutermost(element);
    this.units = new Units(analysis, style, outer);
  }

  static Geometry of(Analysis analysis, Style style, Value<Size> outer, @Nullable Style use) {
    Units boxUnits = new Units(analysis, style, outer);
    ViewBox viewBox = boxUnits.viewBox(List.of(style.element()));
    return new ViewportLayout(analysis, style, outer, use).layOut(viewBox, boxUnits.firstDoubt());
  }

  /** Whether a style gives a width or a height that is no share of the window. */
  static boolean isFixed(Style style, Property<Length> side) {
    Length length = style.get(side).atRest();
    return !LengthList.isAuto(length) && !length.isPercentage();
  }

  private Geometry layOut(@Nullable ViewBox viewBox, @Nullable String viewBoxDoubt) {
    Size size =
        isOutermost
            ? sizeOfPicture(viewBox)
            : new Size(side(Property.WIDTH, Axis.X), side(Property.HEIGHT, Axis.Y), true);
    units.doubt(viewBoxDoubt);
    String sizeDoubt = units.firstDoubt();

    Size fixed = size.orDefault();
    Affine shift = isOutermost ? Affine.IDENTITY : Use.shift(units, style);
    Value<Bounds> area =
        units.result(
            new Bounds(
                shift.e(), shift.f(), shift.e() + fixed.width(), shift.f() + fixed.height()));
    if (viewBox == null) {
      Value<Size> inner = new Value<>(size, sizeDoubt).withDoubtIf(mayBeResized(), Units.NOT_FIXED);
      return new Geometry(
          area, withinFloatRange(new Value<>(shift, viewBoxDoubt), shift), inner, null);
    }
    Value<Affine> fit =
        new Value<>(viewBox.into(fixed.width(), fixed.height()).then(shift), sizeDoubt);
    Size inner = new Size(viewBox.box().width(), viewBox.box().height(), !isOutermost);
    return new Geometry(
        area, withinFloatRange(fit, shift), new Value<>(inner, viewBoxDoubt), viewBox);
  }

  /** A transform that no renderer could hold gives way to a plain shift, with a doubt. */
  private static Value<Affine> withinFloatRange(Value<Affine> transform, Affine shift) {
    return TransformReader.fitsFloat(transform.atRest())
        ? transform
        : new Value<>(shift, FloatRange.EXCEEDED);
  }

  private boolean mayBeResized() {
    if (!isOutermost) {
      return use == null && element.is("symbol");
    }
    return analysis.cascade().maySet(element, "max-size", "none")
        || style.isSetByCss(Property.WIDTH)
        || style.isSetByCss(Property.HEIGHT);
  }

  /** The size of the window is no part of the picture, so a share of it counts as no size. */
  private Size sizeOfPicture(@Nullable ViewBox viewBox) {
    units.doubtIf(
        analysis.cascade().maySet(element, "min-size", "auto"), "CSS may enlarge the picture");
    double width = sideOfPicture(Property.WIDTH);
    double height = sideOfPicture(Property.HEIGHT);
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

  private double sideOfPicture(Property<Length> side) {
    Length length = units.take(side);
    return isFixed(style, side) ? units.of(length, Axis.X) : Double.NaN;
  }

  /** A side of an inner viewport: that of its {@code use}, or else its own, or else 100 %. */
  private double side(Property<Length> side, Axis axis) {
    Length ofUse = use == null ? LengthList.AUTO : sideOfUse(use, side);
    if (!LengthList.isAuto(ofUse)) {
      return units.of(ofUse, axis);
    }
    Length own = Use.attribute(units, style, side);
    // Chromium takes these as 0, where SVG 2 ignores them.
    boolean isInvalidOnUse = use != null && use.element().attribute(side.name()) != null;
    boolean isNegative =
        LengthList.isAuto(own) && String.valueOf(element.attribute(side.name())).startsWith("-");
    if (isInvalidOnUse || isNegative) {
      units.doubt("renderers disagree about a " + side.name() + " that is not a valid size");
    }
    return units.of(LengthList.isAuto(own) ? LengthList.percent(100) : own, axis);
  }

  private Length sideOfUse(Style user, Property<Length> side) {
    Length length = Use.attribute(units, user, side);
    boolean followsFont = user.isRelative(side) && !length.isPercentage();
    units.doubtIf(
        followsFont && style.declares(Property.FONT_SIZE),
        "renderers disagree about the font that the size of a use element depends on");
    return length;
  }
}
