package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.ShapeData;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.curve.Extent;
import io.github.arcless.syntax.dom.ElementKinds;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A path or a basic shape, with its outline as SVG 2 defines it. */
public final class Shape extends Node {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private @Nullable Value<PathData> basicOutline;

  Shape(Analysis analysis, Style style, Value<Size> viewport) {
    super(analysis, style, viewport);
  }

  /**
   * Its outline, which is empty if it draws nothing.
   *
   * @param everySide whether a rounded rectangle keeps sides of no length, to morph into any other
   */
  public Value<PathData> outline(boolean everySide) {
    if (element().is("path")) {
      return style().get(Property.D);
    }
    if (everySide && element().is("rect")) {
      return build(true);
    }
    if (basicOutline == null) {
      // A list of points may be long, and is the same in every place.
      boolean isShared =
          element().name().startsWith("poly") && !analysis.references().used().isEmpty();
      basicOutline =
          isShared
              ? analysis.polygons.computeIfAbsent(element(), key -> build(false))
              : build(false);
    }
    return basicOutline;
  }

  private Value<PathData> build(boolean everySide) {
    Units units = units();
    units.doubt(analysis.sheets().doubt());
    return units.result(
        switch (element().name()) {
          case "circle", "ellipse" -> ellipse(units);
          case "rect" -> rectangle(units, everySide);
          case "line" -> line(units);
          default -> polygon(units);
        });
  }

  /** The measures of its outline at rest. */
  public Extent extent() {
    return outline(false).atRest().extent();
  }

  /** Whether its outline may be another in another viewport, font or set of variables. */
  public boolean dependsOnContext() {
    return ElementKinds.geometryAttributes(element()).stream().anyMatch(this::isRelative);
  }

  private boolean isRelative(String attribute) {
    Property<?> property = Property.named(attribute);
    if (property != null) {
      return style().isRelative(property);
    }
    return String.valueOf(element().attribute(attribute)).matches("(?is).*(%|em)");
  }

  /**
   * Why browsers may draw it otherwise than SVG 2, by which a radius that is no length follows the
   * other. Chromium takes such an attribute as 0.
   */
  public @Nullable String radiusDoubt() {
    boolean hasInvalidRadius = isNoLength(Property.RX) || isNoLength(Property.RY);
    return hasInvalidRadius && outline(false).atRest().path().arcs() > 0
        ? "renderers disagree about a radius that is not a length"
        : null;
  }

  /** Whether a radius has an attribute that counts as {@code auto}, and is no negative number. */
  private boolean isNoLength(Property<Length> radius) {
    if (radius.attribute(element()) == null || style().isSetByCss(radius)) {
      return false;
    }
    String asWritten = element().attribute(radius.name());
    return asWritten != null
        && LengthList.isAuto(style().get(radius).atRest())
        && !asWritten.matches("-[\\d.]*\\d");
  }

  /** Whether its element is one that shows markers. */
  public boolean takesMarkers() {
    return ElementKinds.geometryProperties(element()).isEmpty();
  }

  private PathData line(Units units) {
    return new ShapeData()
        .to(coordinate(units, "x1", Axis.X), coordinate(units, "y1", Axis.Y))
        .to(coordinate(units, "x2", Axis.X), coordinate(units, "y2", Axis.Y))
        .open();
  }

  private BigDecimal coordinate(Units units, String name, Axis axis) {
    return units.exact(units.length(List.of(element()), name, LengthList.ZERO), axis);
  }

  private PathData polygon(Units units) {
    List<BigDecimal> numbers =
        units.take(Numbers.list(Objects.requireNonNullElse(units.text("points"), "")));
    ShapeData outline = new ShapeData();
    for (int i = 0; i + 1 < numbers.size(); i += 2) {
      outline.to(numbers.get(i), numbers.get(i + 1));
    }
    return element().is("polygon") ? outline.closed() : outline.open();
  }

  /** A length, of which {@code auto} is 0. */
  private static BigDecimal length(Units units, Property<Length> property, Axis axis) {
    Length length = units.take(property);
    return LengthList.isAuto(length) ? BigDecimal.ZERO : units.exact(length, axis);
  }

  /** A radius, where {@code auto} follows the other. */
  private BigDecimal radius(Units units, Axis axis) {
    if (element().is("circle")) {
      return length(units, Property.R, Axis.DIAGONAL);
    }
    boolean isAuto = LengthList.isAuto(units.take(axis == Axis.X ? Property.RX : Property.RY));
    return (axis == Axis.X) != isAuto
        ? length(units, Property.RX, Axis.X)
        : length(units, Property.RY, Axis.Y);
  }

  /** SVG 2, 10.3 and 10.4: four quarters, clockwise from the right. */
  private PathData ellipse(Units units) {
    BigDecimal rx = radius(units, Axis.X);
    BigDecimal ry = radius(units, Axis.Y);
    if (rx.signum() * ry.signum() == 0) {
      return PathData.NONE;
    }
    BigDecimal x = length(units, Property.CX, Axis.X);
    BigDecimal y = length(units, Property.CY, Axis.Y);
    return new ShapeData()
        .to(x.add(rx), y)
        .quarterTo(x, y.add(ry), rx, ry)
        .quarterTo(x.subtract(rx), y, rx, ry)
        .quarterTo(x, y.subtract(ry), rx, ry)
        .quarterTo(x.add(rx), y, rx, ry)
        .closed();
  }

  /** SVG 2, 10.2: clockwise from the left end of the top side. Each radius is clamped by itself. */
  private PathData rectangle(Units units, boolean everySide) {
    BigDecimal width = length(units, Property.WIDTH, Axis.X);
    BigDecimal height = length(units, Property.HEIGHT, Axis.Y);
    if (width.signum() * height.signum() == 0) {
      return PathData.NONE;
    }
    BigDecimal left = length(units, Property.X, Axis.X);
    BigDecimal top = length(units, Property.Y, Axis.Y);
    BigDecimal right = left.add(width);
    BigDecimal bottom = top.add(height);
    BigDecimal rx = radius(units, Axis.X).min(width.multiply(HALF));
    BigDecimal ry = radius(units, Axis.Y).min(height.multiply(HALF));
    if (rx.signum() * ry.signum() == 0) {
      return new ShapeData().to(left, top).toX(right).toY(bottom).toX(left).closed();
    }
    boolean wide = everySide || rx.add(rx).compareTo(width) < 0;
    boolean tall = everySide || ry.add(ry).compareTo(height) < 0;
    ShapeData outline = new ShapeData().to(left.add(rx), top);
    if (wide) {
      outline.toX(right.subtract(rx));
    }
    outline.quarterTo(right, top.add(ry), rx, ry);
    if (tall) {
      outline.toY(bottom.subtract(ry));
    }
    outline.quarterTo(right.subtract(rx), bottom, rx, ry);
    if (wide) {
      outline.toX(left.add(rx));
    }
    outline.quarterTo(left, bottom.subtract(ry), rx, ry);
    if (tall) {
      outline.toY(top.add(ry));
    }
    return outline.quarterTo(left.add(rx), top, rx, ry).closed();
  }
}
