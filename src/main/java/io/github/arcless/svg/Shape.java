package io.github.arcless.svg;

import io.github.arcless.parse.Length;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A circle, an ellipse or a rectangle, and its equivalent path by SVG 2. */
final class Shape {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** A length cannot be worked out. */
  static final class Unresolved extends Exception {
    private static final long serialVersionUID = 1;

    Unresolved(String why) {
      super(why, null, false, false);
    }
  }

  private final Element element;
  private final Context context;

  Shape(Element element, Context context) {
    this.element = element;
    this.context = context;
  }

  /** The attributes that give an element's geometry; none unless it is such a shape. */
  static List<String> geometry(Element element) {
    return switch (element.name()) {
      case "circle" -> List.of("cx", "cy", "r");
      case "ellipse" -> List.of("cx", "cy", "rx", "ry");
      case "rect" -> List.of("x", "y", "width", "height", "rx", "ry");
      default -> List.of();
    };
  }

  /** The outline with arcs, or null if the shape has no arcs or draws nothing. */
  @Nullable String pathData() throws Unresolved {
    BigDecimal rx = length(element.is("circle") ? "r" : "rx");
    BigDecimal ry = element.is("circle") ? rx : length("ry");
    rx = rx == null ? ry : rx;
    ry = ry == null ? rx : ry;
    if (rx == null || ry == null || rx.signum() == 0 || ry.signum() == 0) {
      return null;
    }
    if (rx.signum() < 0 || ry.signum() < 0) {
      if (rx.max(ry).signum() < 0) {
        return null;
      }
      throw new Unresolved("renderers disagree about its negative radius");
    }
    return element.is("rect") ? rectangle(rx, ry) : ellipse(rx, ry);
  }

  /** SVG 2, 10.3 and 10.4: four quarters, clockwise from the right. */
  private String ellipse(BigDecimal rx, BigDecimal ry) throws Unresolved {
    BigDecimal x = lengthOrZero("cx");
    BigDecimal y = lengthOrZero("cy");
    String arc = "A" + pair(rx, ry) + " 0 0 1 ";
    return "M"
        + pair(x.add(rx), y)
        + arc
        + pair(x, y.add(ry))
        + arc
        + pair(x.subtract(rx), y)
        + arc
        + pair(x, y.subtract(ry))
        + arc
        + pair(x.add(rx), y)
        + "Z";
  }

  /** SVG 2, 10.2: clockwise from the left end of the top side. Each radius is clamped by itself. */
  private @Nullable String rectangle(BigDecimal wantedX, BigDecimal wantedY) throws Unresolved {
    BigDecimal width = lengthOrZero("width");
    BigDecimal height = lengthOrZero("height");
    if (width.signum() <= 0 || height.signum() <= 0) {
      return null;
    }
    BigDecimal rx = wantedX.min(width.multiply(HALF));
    BigDecimal ry = wantedY.min(height.multiply(HALF));
    BigDecimal left = lengthOrZero("x");
    BigDecimal top = lengthOrZero("y");
    BigDecimal right = left.add(width);
    BigDecimal bottom = top.add(height);
    String arc = "A" + pair(rx, ry) + " 0 0 1 ";
    return "M"
        + pair(left.add(rx), top)
        + "H"
        + plain(right.subtract(rx))
        + arc
        + pair(right, top.add(ry))
        + "V"
        + plain(bottom.subtract(ry))
        + arc
        + pair(right.subtract(rx), bottom)
        + "H"
        + plain(left.add(rx))
        + arc
        + pair(left, bottom.subtract(ry))
        + "V"
        + plain(top.add(ry))
        + arc
        + pair(left.add(rx), top)
        + "Z";
  }

  private static String pair(BigDecimal x, BigDecimal y) {
    return plain(x) + " " + plain(y);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private BigDecimal lengthOrZero(String name) throws Unresolved {
    return Objects.requireNonNullElse(length(name), BigDecimal.ZERO);
  }

  /** A length in user units, or null if it is missing or {@code auto}. */
  private @Nullable BigDecimal length(String name) throws Unresolved {
    String text = element.attribute(name);
    if (text == null || text.isEmpty() || text.equalsIgnoreCase("auto")) {
      return null;
    }
    Length length = Length.parse(text);
    boolean percent = length != null && length.unit().equals("%");
    BigDecimal value = length == null ? null : length.resolve(percent ? whole(name) : Double.NaN);
    if (value == null) {
      throw new Unresolved(
          "its "
              + name
              + (percent
                  ? " is a share of a viewport whose size is not fixed"
                  : " is relative to a font, or is not a plain length"));
    }
    return value;
  }

  private double whole(String name) {
    Viewport box = context.placement(element).viewport();
    if (box.varies()) {
      return Double.NaN;
    }
    return switch (name) {
      case "r" -> Math.hypot(box.width(), box.height()) / Math.sqrt(2);
      case "x", "cx", "rx", "width" -> box.width();
      default -> box.height();
    };
  }
}
