package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.syntax.xml.Element;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves lengths of one node to user units, and gathers the first doubt about any of them. */
public final class Units {
  /** What a percentage is a share of. */
  public enum Axis {
    X,
    Y,
    DIAGONAL
  }

  /**
   * Browsers tell an invalid one of these from a missing one, as they do for any that a template
   * may have.
   */
  private static final Set<String> NOT_MISSING = Set.of("fx", "fy", "pathLength");

  static final String NOT_FIXED = "a length is a percentage of a viewport whose size is not fixed";

  private final Analysis analysis;
  private final Style style;
  private final Value<Size> viewport;
  private @Nullable String doubt;
  private boolean usedViewport;

  Units(Analysis analysis, Style style, Value<Size> viewport) {
    this.analysis = analysis;
    this.style = style;
    this.viewport = viewport;
  }

  /** Notes a doubt. */
  void doubt(@Nullable String why) {
    doubt = doubt != null ? doubt : why;
  }

  /** Notes a doubt, if a condition holds. */
  void doubtIf(boolean condition, String why) {
    doubt(condition ? why : null);
  }

  /** Notes one about a malformed attribute. */
  void doubtIfMalformed(boolean isMalformed, String attribute) {
    if (isMalformed) {
      doubt("renderers disagree about its malformed " + attribute);
    }
  }

  /** A value at rest, whose doubt is noted. */
  <T> T take(Value<T> value) {
    doubt(value.doubt());
    return value.atRest();
  }

  <T> T take(Property<T> property) {
    return take(style.get(property));
  }

  /** What was made of the lengths so far. */
  public <T> Value<T> result(T value) {
    return new Value<>(value, doubt);
  }

  /** The first doubt so far, if there is one. */
  @Nullable String firstDoubt() {
    return doubt;
  }

  /** Whether any length so far was a share of the viewport. */
  public boolean usedViewport() {
    return usedViewport;
  }

  /** A length, as exactly as it was written. */
  public BigDecimal exact(Length length, Axis axis) {
    double whole = Double.NaN;
    if (length.isPercentage()) {
      usedViewport = true;
      Size size = take(viewport);
      doubtIf(Double.isNaN(side(size, axis)), NOT_FIXED);
      whole = side(size.orDefault(), axis);
    }
    BigDecimal value = length.resolve(whole);
    if (value == null) {
      doubt("a length is relative to a font");
      return BigDecimal.ZERO;
    }
    if (!length.isPlain() && Math.abs(value.doubleValue()) > Float.MAX_VALUE) {
      doubt(FloatRange.EXCEEDED);
      return BigDecimal.ZERO;
    }
    int unitsPerInch = analysis.viewer().unitsPerInch();
    if (unitsPerInch != Length.PX_PER_INCH && length.isPhysical()) {
      return Numbers.decimal(value.doubleValue() * unitsPerInch / Length.PX_PER_INCH);
    }
    return value;
  }

  private static double side(Size size, Axis axis) {
    return switch (axis) {
      case X -> size.width();
      case Y -> size.height();
      case DIAGONAL -> Math.hypot(size.width(), size.height()) / Math.sqrt(2);
    };
  }

  double of(Length length, Axis axis) {
    return exact(length, axis).doubleValue();
  }

  /** A length in the units of a bounding box, or else in user units. */
  double of(Length length, Axis axis, boolean inBox) {
    return inBox && length.isPercentage() ? length.number().doubleValue() / 100 : of(length, axis);
  }

  /** The text of an attribute that is no property, from the first of some elements that has it. */
  @Nullable String text(List<Element> templates, String name) {
    for (Element element : templates) {
      if (analysis.smil().animated(element).contains(name)) {
        doubt("its " + name + " is animated");
      }
      String text = element.attribute(name);
      if (text != null) {
        boolean isPaddedKeyword =
            name.endsWith("Units") && !text.equals(element.exactAttribute(name));
        doubtIfMalformed(isPaddedKeyword, name);
        return text;
      }
    }
    return null;
  }

  /** The text of an attribute that is no property. */
  public @Nullable String text(String name) {
    return text(List.of(style.element()), name);
  }

  /**
   * An attribute of the first template that has it, read by a grammar. An invalid one counts as
   * missing.
   */
  <T> T attribute(List<Element> templates, String name, Grammar<T> grammar, T missing) {
    String text = text(templates, name);
    if (text == null) {
      return missing;
    }
    if (text.contains("(")) {
      doubt("its " + name + " is not supported");
      return missing;
    }
    try {
      T value = grammar.parse(text, Dialect.ATTRIBUTE, Screen.ANY);
      doubtIfMalformed(value == null && (templates.size() > 1 || NOT_MISSING.contains(name)), name);
      return Objects.requireNonNullElse(value, missing);
    } catch (Unknown e) {
      doubt(e.reason());
      return missing;
    }
  }

  /** A length attribute of the first template that has it. */
  Length length(List<Element> templates, String name, Length missing) {
    return inPx(attribute(templates, name, in -> in.length(true), missing));
  }

  private Length inPx(Length length) {
    return length.unit().equals("em") ? length.inFont(take(Property.FONT_SIZE), false) : length;
  }

  /** The positions that an attribute of text lists. */
  public List<BigDecimal> positions(String name, Axis axis) {
    List<Length> list =
        attribute(List.of(style.element()), name, LengthList::read, LengthList.NONE).list();
    String asWritten = Objects.requireNonNullElse(text(name), "");
    doubtIfMalformed(
        !asWritten.isEmpty() && asWritten.split("\\s++,?\\s*+|,\\s*+", -1).length != list.size(),
        name);
    return list.stream().map(length -> exact(inPx(length), axis)).toList();
  }

  /** Whether an attribute such as {@code maskUnits} chooses the bounding box. */
  boolean isInBox(List<Element> templates, String name, boolean byDefault) {
    String units = text(templates, name);
    return byDefault ? !"userSpaceOnUse".equals(units) : "objectBoundingBox".equals(units);
  }

  @Nullable ViewBox viewBox(List<Element> templates) {
    String asWritten = text(templates, "viewBox");
    ViewBox box = take(ViewBox.of(asWritten, text(templates, "preserveAspectRatio"))).orElse(null);
    doubtIfMalformed(asWritten != null && box == null && templates.size() > 1, "viewBox");
    return box;
  }

  /**
   * The rectangle of {@code x}, {@code y}, {@code width} and {@code height}; a negative side is 0.
   */
  Bounds rectangle(List<Element> templates, boolean inBox, Length corner, Length side) {
    double x = of(length(templates, "x", corner), Axis.X, inBox);
    double y = of(length(templates, "y", corner), Axis.Y, inBox);
    double width = of(length(templates, "width", side), Axis.X, inBox);
    double height = of(length(templates, "height", side), Axis.Y, inBox);
    return new Bounds(x, y, x + Math.max(0, width), y + Math.max(0, height));
  }
}
