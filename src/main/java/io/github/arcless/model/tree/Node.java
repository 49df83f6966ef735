package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.value.Keywords.Display;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element in one place: where it stands in the document, or in what a {@code use} draws. Hidden
 * elements and definitions have nodes too. Nothing changes once the tree is built.
 */
public sealed class Node permits Shape, Use, Viewport {
  final Analysis analysis;
  final Value<Size> viewport;
  private final Style style;
  private final Role role;

  // The builder sets these, once the content is there.
  int index;
  List<Node> children = List.of();
  NodeTransform transform = NodeTransform.NONE;
  double expandedBytes;
  int expandedDepth;
  boolean leadsIntoCycle;

  // BoundingBox keeps its results here.
  @Nullable BoundingBox objectBox;
  @Nullable BoundingBox paintedBox;

  Node(Analysis analysis, Style style, Value<Size> viewport) {
    this.analysis = analysis;
    this.style = style;
    this.role = Role.of(style.element());
    this.viewport = viewport;
  }

  /** Its element. */
  public final Element element() {
    return style.element();
  }

  /** Its element's role. */
  public final Role role() {
    return role;
  }

  /** Its style here. */
  public final Style style() {
    return style;
  }

  /** Its number among all the tree's nodes. */
  public final int index() {
    return index;
  }

  /**
   * The nodes of its element's children. What a {@code use} draws has no definitions among them.
   */
  public final List<Node> children() {
    return children;
  }

  /** Its children, and what it uses. */
  public List<Node> parts() {
    return children;
  }

  /** From its user space to its parent's. */
  public final NodeTransform transform() {
    return transform;
  }

  /** From the space of its content to its user space. */
  public Value<Affine> contentTransform() {
    return Value.of(Affine.IDENTITY);
  }

  /**
   * The bytes that it would count as, with every {@code use} written out, and without its
   * definitions.
   */
  public final double expandedBytes() {
    return expandedBytes;
  }

  /** Whether it or one of its parts is a {@code use} that would draw itself. */
  public final boolean leadsIntoCycle() {
    return leadsIntoCycle;
  }

  /** Whether conditional processing lets it be drawn. At rest, the reader has no language. */
  public final Value<Boolean> passesConditions() {
    String extensions = element().attribute("requiredExtensions");
    if (extensions != null && !extensions.equals(Element.XHTML)) {
      return Value.of(false);
    }
    return element().indexOf("systemLanguage") < 0
        ? Value.of(true)
        : new Value<>(false, "it depends on the viewer's language");
  }

  /** Whether it is drawn when its parent is. */
  public final Value<Boolean> isDisplayed() {
    Value<Display> display = style.get(Property.DISPLAY);
    return display.atRest() == Display.NONE
        ? new Value<>(false, display.doubt())
        : passesConditions().withDoubt(display.doubt());
  }

  /** Whether its percentages refer to another viewport than the picture's own. */
  public final boolean isInInnerViewport() {
    return viewport.atRest().isInner();
  }

  /** Whether a position or a size of its own may be a percentage. */
  public final boolean hasPercentages() {
    boolean inAttributes =
        Stream.of("x", "y", "width", "height", "dx", "dy", "textLength")
            .map(element()::attribute)
            .anyMatch(text -> text != null && (text.contains("%") || text.contains("(")));
    boolean inProperties =
        Stream.of(Property.X, Property.Y, Property.WIDTH, Property.HEIGHT)
            .map(style::get)
            .anyMatch(length -> length.doubt() != null || length.atRest().isPercentage());
    return inAttributes || inProperties;
  }

  /**
   * The rectangle of an {@code image} or a {@code foreignObject}, given the sides that stand for
   * {@code auto}.
   */
  public final Value<Bounds> rectangle(double autoWidth, double autoHeight) {
    Units units = units();
    double x = units.of(units.take(Property.X), Units.Axis.X);
    double y = units.of(units.take(Property.Y), Units.Axis.Y);
    Length width = units.take(Property.WIDTH);
    Length height = units.take(Property.HEIGHT);
    return units.result(
        new Bounds(
            x,
            y,
            x + (LengthList.isAuto(width) ? autoWidth : units.of(width, Units.Axis.X)),
            y + (LengthList.isAuto(height) ? autoHeight : units.of(height, Units.Axis.Y))));
  }

  /** A node without content in the same viewport, for the paints of a style around this one. */
  public final Node styledAs(Style other) {
    return new Node(analysis, other, viewport);
  }

  /** A reader of its lengths. */
  public final Units units() {
    return new Units(analysis, style, viewport);
  }
}
