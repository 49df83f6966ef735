package io.github.arcless.tree;

import io.github.arcless.dom.Elements;
import io.github.arcless.parse.Length;
import io.github.arcless.style.Property;
import io.github.arcless.style.Style;
import io.github.arcless.tree.Units.Axis;
import io.github.arcless.value.Lengths;
import io.github.arcless.value.Numbers;
import io.github.arcless.value.PathData;
import io.github.arcless.value.Value;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A path or a basic shape, with its outline as path data by SVG 2. */
public final class Shape extends Node {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** An outline of so many bytes is measured once for all its places. */
  private static final int LONG = 1024;

  private @Nullable Extent extent;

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
    // A list of points may be long, and is the same in every place.
    return element().name().startsWith("poly") && !analysis.references().used().isEmpty()
        ? analysis.polygons.computeIfAbsent(element(), key -> basicOutline(everySide))
        : basicOutline(everySide);
  }

  private Value<PathData> basicOutline(boolean everySide) {
    Units units = units();
    units.doubt(analysis.sheets().doubt());
    String data =
        switch (element().name()) {
          case "circle", "ellipse" -> ellipse(units);
          case "rect" -> rectangle(units, everySide);
          case "line" -> "M" + end(units, "x1", "y1") + "L" + end(units, "x2", "y2");
          default -> polygon(units);
        };
    return units.result(PathData.of(data));
  }

  /** The measures of its outline at rest. */
  public Extent extent() {
    if (extent == null) {
      PathData data = outline(false).atRest();
      extent =
          data.size() < LONG || analysis.references().used().isEmpty()
              ? Extent.of(data)
              : analysis.extents.computeIfAbsent(data, Extent::of);
    }
    return extent;
  }

  /** Whether its outline may be another in another viewport, font or set of variables. */
  public boolean dependsOnContext() {
    return Elements.geometryAttributes(element()).stream()
        .anyMatch(
            name -> {
              Property<?> property = Property.named(name);
              return property != null
                  ? style().isRelative(property)
                  : String.valueOf(element().attribute(name)).matches("(?is).*(%|em)");
            });
  }

  /**
   * Why browsers may draw it otherwise than SVG 2, by which a radius that is no length follows the
   * other. Chromium takes such an attribute as 0.
   */
  public @Nullable String radiusDoubt() {
    for (Property<Length> radius : List.of(Property.RX, Property.RY)) {
      String typed =
          radius.attribute(element()) == null ? null : element().attribute(radius.name());
      if (typed != null
          && !typed.matches("-[\\d.]*\\d")
          && !style().isSetByCss(radius)
          && Lengths.isAuto(style().get(radius).atRest())
          && outline(false).atRest().text().toString().contains("A")) {
        return "renderers disagree about a radius that is no length";
      }
    }
    return null;
  }

  /** Whether its element is one that shows markers. */
  public boolean takesMarkers() {
    return Elements.geometryProperties(element()).isEmpty();
  }

  private String end(Units units, String x, String y) {
    List<Element> own = List.of(element());
    return pair(
        units.exact(units.length(own, x, Lengths.ZERO), Axis.X),
        units.exact(units.length(own, y, Lengths.ZERO), Axis.Y));
  }

  private String polygon(Units units) {
    List<BigDecimal> numbers =
        units.take(Numbers.list(Objects.requireNonNullElse(units.text("points"), "")));
    StringBuilder data = new StringBuilder();
    for (int i = 0; i + 1 < numbers.size(); i += 2) {
      data.append(i == 0 ? 'M' : 'L').append(pair(numbers.get(i), numbers.get(i + 1)));
    }
    return data + (data.length() > 0 && element().is("polygon") ? "Z" : "");
  }

  /** A length, of which {@code auto} is 0. */
  private static BigDecimal length(Units units, Property<Length> property, Axis axis) {
    Length length = units.take(property);
    return Lengths.isAuto(length) ? BigDecimal.ZERO : units.exact(length, axis);
  }

  /** A radius, where {@code auto} follows the other. */
  private BigDecimal radius(Units units, Axis axis) {
    if (element().is("circle")) {
      return length(units, Property.R, Axis.DIAGONAL);
    }
    boolean isAuto = Lengths.isAuto(units.take(axis == Axis.X ? Property.RX : Property.RY));
    return (axis == Axis.X) != isAuto
        ? length(units, Property.RX, Axis.X)
        : length(units, Property.RY, Axis.Y);
  }

  /** SVG 2, 10.3 and 10.4: four quarters, clockwise from the right. */
  private String ellipse(Units units) {
    BigDecimal rx = radius(units, Axis.X);
    BigDecimal ry = radius(units, Axis.Y);
    if (rx.signum() * ry.signum() == 0) {
      return "";
    }
    BigDecimal x = length(units, Property.CX, Axis.X);
    BigDecimal y = length(units, Property.CY, Axis.Y);
    String right = pair(x.add(rx), y);
    return "M"
        + String.join(
            "A" + pair(rx, ry) + " 0 0 1 ",
            right,
            pair(x, y.add(ry)),
            pair(x.subtract(rx), y),
            pair(x, y.subtract(ry)),
            right)
        + "Z";
  }

  /** SVG 2, 10.2: clockwise from the left end of the top side. Each radius is clamped by itself. */
  private String rectangle(Units units, boolean everySide) {
    BigDecimal width = length(units, Property.WIDTH, Axis.X);
    BigDecimal height = length(units, Property.HEIGHT, Axis.Y);
    if (width.signum() * height.signum() == 0) {
      return "";
    }
    BigDecimal left = length(units, Property.X, Axis.X);
    BigDecimal top = length(units, Property.Y, Axis.Y);
    BigDecimal right = left.add(width);
    BigDecimal bottom = top.add(height);
    BigDecimal rx = radius(units, Axis.X).min(width.multiply(HALF));
    BigDecimal ry = radius(units, Axis.Y).min(height.multiply(HALF));
    if (rx.signum() * ry.signum() == 0) {
      return "M"
          + pair(left, top)
          + "H"
          + Numbers.text(right)
          + "V"
          + Numbers.text(bottom)
          + "H"
          + Numbers.text(left)
          + "Z";
    }
    boolean wide = everySide || rx.add(rx).compareTo(width) < 0;
    boolean tall = everySide || ry.add(ry).compareTo(height) < 0;
    String arc = "A" + pair(rx, ry) + " 0 0 1 ";
    return "M"
        + pair(left.add(rx), top)
        + (wide ? "H" + Numbers.text(right.subtract(rx)) : "")
        + arc
        + pair(right, top.add(ry))
        + (tall ? "V" + Numbers.text(bottom.subtract(ry)) : "")
        + arc
        + pair(right.subtract(rx), bottom)
        + (wide ? "H" + Numbers.text(left.add(rx)) : "")
        + arc
        + pair(left, bottom.subtract(ry))
        + (tall ? "V" + Numbers.text(top.add(ry)) : "")
        + arc
        + pair(left.add(rx), top)
        + "Z";
  }

  private static String pair(BigDecimal x, BigDecimal y) {
    return Numbers.text(x) + " " + Numbers.text(y);
  }
}
