package io.github.arcless.scene;

import io.github.arcless.css.Tokens;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The outlines of paths and basic shapes, as path data by SVG 2. */
public final class Shapes {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Style style;
  private final Element element;
  private final Viewport viewport;

  private final boolean everySide;

  private Shapes(Style style, Viewport viewport, boolean everySide) {
    this.everySide = everySide;
    this.style = style;
    this.element = style.element();
    this.viewport = viewport;
  }

  /** The properties that give a circle, an ellipse or a rectangle its geometry; otherwise none. */
  public static List<String> geometry(Element element) {
    return switch (element.name()) {
      case "circle" -> List.of("cx", "cy", "r");
      case "ellipse" -> List.of("cx", "cy", "rx", "ry");
      case "rect" -> List.of("x", "y", "width", "height", "rx", "ry");
      default -> List.of();
    };
  }

  /** The attributes that give any basic shape its geometry; otherwise none. */
  public static List<String> attributes(Element element) {
    return switch (element.name()) {
      case "line" -> List.of("x1", "y1", "x2", "y2");
      case "polyline", "polygon" -> List.of("points");
      default -> geometry(element);
    };
  }

  /** Whether an element is a path or a basic shape. */
  public static boolean hasOutline(Element element) {
    return element.is("path") || !attributes(element).isEmpty();
  }

  /** An element's outline, which is empty if it draws nothing; null if it is no path or shape. */
  public static @Nullable String outline(Style style, Viewport viewport) throws Unknown {
    return outline(style, viewport, false);
  }

  /** The same, where a rounded rectangle may keep sides of no length, to morph into any other. */
  public static @Nullable String outline(Style style, Viewport viewport, boolean everySide)
      throws Unknown {
    Shapes shape = new Shapes(style, viewport, everySide);
    return switch (style.element().name()) {
      case "path" -> shape.path();
      case "circle", "ellipse" -> shape.ellipse();
      case "rect" -> shape.rectangle();
      case "line" ->
          "M"
              + pair(shape.lengthOrZero("x1"), shape.lengthOrZero("y1"))
              + "L"
              + pair(shape.lengthOrZero("x2"), shape.lengthOrZero("y2"));
      case "polyline", "polygon" -> shape.polygon();
      default -> null;
    };
  }

  /** The path data in a CSS value of {@code d}, or null if that is not one {@code path()}. */
  public static @Nullable String pathData(String css) {
    Tokens tokens = Tokens.of(css);
    int string = tokens.skipSpace(1);
    boolean plain =
        tokens.is(0, Tokens.Kind.FUNCTION, "path")
            && tokens.kind(string) == Tokens.Kind.STRING
            && tokens.next(string) == tokens.size() - 1;
    return plain ? tokens.name(string) : null;
  }

  private String path() throws Unknown {
    Value value = style.get("d");
    String text = value.known();
    String data = text == null || value.is("none") ? "" : value.fromCss() ? pathData(text) : text;
    if (data == null) {
      throw new Unknown("the d that CSS gives it is not understood");
    }
    return data;
  }

  private String polygon() throws Unknown {
    List<BigDecimal> numbers = Lengths.numbers(Objects.requireNonNullElse(text("points"), ""));
    if (numbers == null) {
      throw new Unknown("renderers disagree about its malformed points");
    }
    StringBuilder data = new StringBuilder();
    for (int i = 0; i + 1 < numbers.size(); i += 2) {
      data.append(i == 0 ? 'M' : 'L').append(pair(numbers.get(i), numbers.get(i + 1)));
    }
    return data + (data.length() > 0 && element.is("polygon") ? "Z" : "");
  }

  /** Both radii, where a missing one follows the other; null unless both are above 0. */
  private BigDecimal @Nullable [] radii() throws Unknown {
    BigDecimal rx = length(element.is("circle") ? "r" : "rx");
    BigDecimal ry = element.is("circle") ? rx : length("ry");
    rx = rx == null ? ry : rx;
    ry = ry == null ? rx : ry;
    if (rx == null || ry == null || rx.max(ry).signum() <= 0 || rx.signum() * ry.signum() == 0) {
      return null;
    }
    if (rx.min(ry).signum() < 0) {
      throw new Unknown("renderers disagree about its negative radius");
    }
    return new BigDecimal[] {rx, ry};
  }

  /** SVG 2, 10.3 and 10.4: four quarters, clockwise from the right. */
  private String ellipse() throws Unknown {
    BigDecimal[] r = radii();
    if (r == null) {
      return "";
    }
    BigDecimal x = lengthOrZero("cx");
    BigDecimal y = lengthOrZero("cy");
    String arc = "A" + pair(r[0], r[1]) + " 0 0 1 ";
    String right = pair(x.add(r[0]), y);
    return "M"
        + String.join(
            arc,
            right,
            pair(x, y.add(r[1])),
            pair(x.subtract(r[0]), y),
            pair(x, y.subtract(r[1])),
            right)
        + "Z";
  }

  /**
   * SVG 2, 10.2: clockwise from the left end of the top side. Each radius is clamped by itself, and
   * a side that the corners leave no length is left out.
   */
  private String rectangle() throws Unknown {
    BigDecimal width = lengthOrZero("width");
    BigDecimal height = lengthOrZero("height");
    if (width.signum() <= 0 || height.signum() <= 0) {
      return "";
    }
    BigDecimal left = lengthOrZero("x");
    BigDecimal top = lengthOrZero("y");
    BigDecimal right = left.add(width);
    BigDecimal bottom = top.add(height);
    BigDecimal[] r = radii();
    if (r == null) {
      return "M"
          + pair(left, top)
          + "H"
          + plain(right)
          + "V"
          + plain(bottom)
          + "H"
          + plain(left)
          + "Z";
    }
    BigDecimal rx = r[0].min(width.multiply(HALF));
    BigDecimal ry = r[1].min(height.multiply(HALF));
    boolean wide = everySide || rx.add(rx).compareTo(width) < 0;
    boolean tall = everySide || ry.add(ry).compareTo(height) < 0;
    String arc = "A" + pair(rx, ry) + " 0 0 1 ";
    return "M"
        + pair(left.add(rx), top)
        + (wide ? "H" + plain(right.subtract(rx)) : "")
        + arc
        + pair(right, top.add(ry))
        + (tall ? "V" + plain(bottom.subtract(ry)) : "")
        + arc
        + pair(right.subtract(rx), bottom)
        + (wide ? "H" + plain(left.add(rx)) : "")
        + arc
        + pair(left, bottom.subtract(ry))
        + (tall ? "V" + plain(top.add(ry)) : "")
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

  private @Nullable String text(String name) throws Unknown {
    // For what is no property, this still says whether an animation or a script may set it.
    String property = style.get(name).known();
    return geometry(element).isEmpty() ? element.attribute(name) : property;
  }

  private BigDecimal lengthOrZero(String name) throws Unknown {
    return Objects.requireNonNullElse(length(name), BigDecimal.ZERO);
  }

  /** A length in user units, or null if it is missing or {@code auto}. */
  private @Nullable BigDecimal length(String name) throws Unknown {
    String text = text(name);
    return text == null || text.isEmpty() || text.equalsIgnoreCase("auto")
        ? null
        : Lengths.exact(text, name, viewport.whole(name), style);
  }
}
