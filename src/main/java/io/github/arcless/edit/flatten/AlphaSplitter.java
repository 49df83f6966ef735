package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.syntax.dom.Role;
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

  /** The alpha that each draft's paints have given up to their opacities, unless that is none. */
  private final Map<Draft, Alphas> alphas = new HashMap<>();

  private record Alphas(double fill, double stroke) {
    static final Alphas OPAQUE = new Alphas(1, 1);
  }

  AlphaSplitter(Guards guards) {
    this.guards = guards;
  }

  /** Splits the colours among the values that have just become a draft's attributes. */
  void split(Draft draft, Map<Property<?>, Object> moved, boolean isExposed) {
    Alphas inherited = alphas.getOrDefault(draft.parent, Alphas.OPAQUE);
    double fill =
        splitPaint(draft, Property.FILL, Property.FILL_OPACITY, moved, inherited.fill(), isExposed);
    double stroke =
        splitPaint(
            draft, Property.STROKE, Property.STROKE_OPACITY, moved, inherited.stroke(), isExposed);
    if (fill < 1 || stroke < 1) {
      alphas.put(draft, new Alphas(fill, stroke));
    }
    splitOwn(draft, Property.STOP_COLOR, Property.STOP_OPACITY, moved);
    splitOwn(draft, Property.FLOOD_COLOR, Property.FLOOD_OPACITY, moved);
  }

  private double splitPaint(
      Draft draft,
      Property<PaintValue> paint,
      Property<Double> opacity,
      Map<Property<?>, Object> moved,
      double inherited,
      boolean isExposed) {
    double alpha = draft.style().declares(paint) ? 1 : inherited;
    if (moved.get(paint) instanceof PaintValue.Solid solid
        && solid.color().alpha() < 1
        && canRestate(draft, isExposed)) {
      alpha = solid.color().alpha();
      draft.setText(paint.name(), solid.color().hex());
    }
    if (alpha != (draft.style().declares(opacity) ? 1 : inherited) && draft.element.isSvg()) {
      setOpacity(draft, opacity, alpha);
    }
    return alpha;
  }

  private boolean canRestate(Draft draft, boolean isExposed) {
    return !isExposed && isSettled(draft.node) && !hasContextPaint();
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
              && !hasUnseenHeirs(node)
              && node.parts().stream().allMatch(this::isSettled);
      settled.put(node, known);
    }
    return known;
  }

  /** Whether a node's paint may reach something that flattening does not write. */
  private boolean hasUnseenHeirs(Node node) {
    boolean isUseThatStays = node instanceof Use use && guards.whyUnexpanded(use) != null;
    return isUseThatStays
        || guards.whyShared(node) != null
        || node.role() == Role.OTHER_GRAPHIC
        || guards.analysis.references().isIncomplete(node.element());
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
