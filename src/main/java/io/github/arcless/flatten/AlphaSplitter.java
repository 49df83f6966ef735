package io.github.arcless.flatten;

import io.github.arcless.dom.Role;
import io.github.arcless.style.Property;
import io.github.arcless.style.Style;
import io.github.arcless.tree.Node;
import io.github.arcless.tree.Use;
import io.github.arcless.value.Color;
import io.github.arcless.value.Numbers;
import io.github.arcless.value.Paint;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the alpha of a colour that becomes an attribute to its opacity, since every reader knows
 * that. A paint and its opacity are inherited apart, so whoever sets only one of them must restate
 * the other.
 */
final class AlphaSplitter {
  private final Guards guards;
  private final Map<Node, Boolean> settled = new HashMap<>();
  private @Nullable Boolean hasContextPaint;

  AlphaSplitter(Guards guards) {
    this.guards = guards;
  }

  /** Splits the colours among the values that have just become a draft's attributes. */
  void split(Draft draft, Map<Property<?>, Object> moved, boolean isOpen) {
    Draft parent = draft.parent;
    draft.fillAlpha =
        splitPaint(
            draft,
            Property.FILL,
            Property.FILL_OPACITY,
            moved,
            parent == null ? 1 : parent.fillAlpha,
            isOpen);
    draft.strokeAlpha =
        splitPaint(
            draft,
            Property.STROKE,
            Property.STROKE_OPACITY,
            moved,
            parent == null ? 1 : parent.strokeAlpha,
            isOpen);
    splitOwn(draft, Property.STOP_COLOR, Property.STOP_OPACITY, moved);
    splitOwn(draft, Property.FLOOD_COLOR, Property.FLOOD_OPACITY, moved);
  }

  private double splitPaint(
      Draft draft,
      Property<Paint> paint,
      Property<Double> opacity,
      Map<Property<?>, Object> moved,
      double inherited,
      boolean isOpen) {
    double alpha = draft.style().declares(paint) ? 1 : inherited;
    if (moved.get(paint) instanceof Paint.Solid solid
        && solid.color().alpha() < 1
        && !isOpen
        && isSettled(draft.node)
        && !hasContextPaint()) {
      alpha = solid.color().alpha();
      draft.setText(paint.name(), solid.color().hex());
    }
    if (alpha != (draft.style().declares(opacity) ? 1 : inherited) && draft.element.isSvg()) {
      setOpacity(draft, opacity, alpha);
    }
    return alpha;
  }

  private void splitOwn(
      Draft draft,
      Property<Color> color,
      Property<Double> opacity,
      Map<Property<?>, Object> moved) {
    if (moved.get(color) instanceof Color value
        && value.alpha() < 1
        && isSettled(draft.style(), color, opacity)
        && draft.children.stream().noneMatch(child -> child.style().dependsOnParent())) {
      draft.setText(color.name(), value.hex());
      setOpacity(draft, opacity, value.alpha());
    }
  }

  private static void setOpacity(Draft draft, Property<Double> opacity, double alpha) {
    draft.setText(
        opacity.name(), Numbers.text(Numbers.opacity(alpha * draft.style().get(opacity).atRest())));
  }

  /** Whether the paints of a node and of all in it are known, and can be restated. */
  private boolean isSettled(Node node) {
    Boolean known = settled.get(node);
    if (known == null) {
      known =
          isSettled(
                  node.style(),
                  Property.FILL,
                  Property.FILL_OPACITY,
                  Property.STROKE,
                  Property.STROKE_OPACITY)
              && guards.whyShared(node) == null
              && !(node instanceof Use use && guards.whyUnexpanded(use) != null)
              && node.role() != Role.OTHER_GRAPHIC
              && !guards.analysis.references().isIncomplete(node.element())
              && node.parts().stream().allMatch(this::isSettled);
      settled.put(node, known);
    }
    return known;
  }

  private boolean isSettled(Style style, Property<?>... properties) {
    return Stream.of(properties)
        .allMatch(
            property ->
                style.get(property).doubt() == null && !guards.css().sets(style, property.name()));
  }

  /** A context paint takes a colour with its alpha, and without the opacity. */
  private boolean hasContextPaint() {
    if (hasContextPaint == null) {
      hasContextPaint =
          guards.analysis.tree().nodes().stream()
              .anyMatch(node -> guards.mayUseContextPaint(node.style()));
    }
    return hasContextPaint;
  }
}
