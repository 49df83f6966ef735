package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.Filter;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Decides which inner viewports can become groups: those that nothing in the result would measure.
 */
final class InnerViewports {
  private final Guards guards;
  private final Map<Node, Boolean> measures = new HashMap<>();
  private final Map<Node, Boolean> blends = new HashMap<>();

  InnerViewports(Guards guards) {
    this.guards = guards;
  }

  /** Whether a group in a viewport's place needs a clip. */
  static boolean needsClip(Viewport viewport) {
    return viewport.clips().atRest()
        && !BoundingBox.painted(viewport).isWithin(viewport.area().atRest());
  }

  /** Refuses an inner {@code svg} or a {@code symbol} that cannot become a group. */
  void check(Viewport viewport) throws Unknown {
    Bounds area = viewport.area().known();
    Unknown.when(
        viewport.contentTransform().known().determinant() == 0 || !Rectangles.hasArea(area),
        "its viewport has no area");
    viewport.clips().known();
    Element parent = viewport.element().parent();
    Unknown.when(
        parent != null && parent.is("clipPath") && guards.analysis.tree().isInPlace(viewport),
        "it is in a clipPath, which cannot contain groups");
    Unknown.when(
        !guards.css().allowsNewElements(viewport.element().name(), "g", "path", "clippath")
            || !guards.css().allowsNewIds(),
        "a CSS rule that cannot become attributes would match differently if its viewport became a group");
    Unknown.when(
        guards.analysis.references().isIncomplete(viewport.element()),
        "it has content from an XML entity");
    Unknown.when(
        !Stream.of(Property.CLIP_PATH, Property.MASK, Property.FILTER)
            .allMatch(viewport.style()::isInitial),
        "renderers disagree about the units of its clip, mask or filter");
    Unknown.when(
        !viewport.isDisplayed().is(true),
        "browsers treat a hidden viewport differently from a hidden group");
    Unknown.when(
        viewport.children().stream().anyMatch(this::measures),
        "lengths inside it may be percentages of its size");
    Unknown.when(
        !guards.analysis.smil().animations(viewport.element()).isEmpty() && needsClip(viewport),
        "a clip in its place would separate it from its animation");
    Unknown.when(
        viewport.children().stream().anyMatch(this::blends) && needsClip(viewport),
        "a clip in its place would keep its content from blending");
  }

  private boolean blends(Node node) {
    Boolean known = blends.get(node);
    if (known == null) {
      known =
          !node.style().isInitial(Property.MIX_BLEND_MODE)
              || node.parts().stream().anyMatch(this::blends);
      blends.put(node, known);
    }
    return known;
  }

  /** Whether a node, once it is flat, may still take a length from the viewport around it. */
  private boolean measures(Node node) {
    Boolean known = measures.get(node);
    if (known == null) {
      known = findMeasures(node);
      measures.put(node, known);
    }
    return known;
  }

  private boolean findMeasures(Node node) {
    boolean isGone = guards.analysis.tree().isInPlace(node) && !guards.reachability().has(node);
    if (node instanceof Viewport) {
      // Its content measures that viewport, and not this one. Only its own size may count here.
      return !isGone && node.role() == Role.SVG && guards.whyKeepsTransform(node) != null;
    }
    if (isGone) {
      return node.children().stream().anyMatch(this::measures);
    }
    return mayMeasureUnseen(node)
        || hasRelativeLengths(node)
        || node.parts().stream().anyMatch(this::measures);
  }

  /** Whether something that is not followed here may give a node a percentage. */
  private boolean mayMeasureUnseen(Node node) {
    Style style = node.style();
    boolean animatesAttribute =
        guards.analysis.smil().animated(node.element()).stream()
            .anyMatch(name -> Property.ofAttribute(node.element(), name) == null);
    boolean hasDoubtfulEffect =
        Stream.of(Property.CLIP_PATH, Property.MASK, Property.FILTER)
            .anyMatch(effect -> style.get(effect).doubt() != null);
    return animatesAttribute
        || hasDoubtfulEffect
        || guards.whyShared(node) != null
        || node.transform().doubt() != null;
  }

  private boolean hasRelativeStroke(Node node) {
    if (!ShapeBaker.usesStroke(node.style())) {
      return false;
    }
    Value<Stroke> stroke = Stroke.of(node);
    return stroke.doubt() != null
        || (stroke.atRest().isRelative() && !ShapeBaker.canResolve(node, guards));
  }

  /** Whether a node keeps a percentage that flattening cannot turn into a number. */
  private boolean hasRelativeLengths(Node node) {
    Style style = node.style();
    // Unlike other resources, a filter takes the viewport of its user.
    if (guards.analysis.tree().resource(style.get(Property.FILTER).atRest())
            instanceof Filter filter
        && filter.usesViewport()) {
      return true;
    }
    if (guards.whyKeepsTransform(node) != null && !style.isInitial(Property.TRANSFORM_ORIGIN)) {
      return true;
    }
    boolean strokeMeasures = hasRelativeStroke(node);
    return switch (node.role()) {
      case USE -> guards.whyUnexpanded((Use) node) != null;
      case SHAPE -> strokeMeasures || guards.staysBasicShape((Shape) node);
      case RESOURCE -> {
        Resource resource = Objects.requireNonNull(guards.analysis.tree().resource(node));
        yield (resource.usesViewport() && !ResourceCopies.canResolve(resource, guards))
            || !style.isInitial(Property.TRANSFORM_ORIGIN)
            || resource.doubt() != null;
      }
      case SVG, SYMBOL, CONTAINER, DEFS, ANIMATION -> false;
      case TEXT, IMAGE, OTHER ->
          node.hasPercentages()
              || (strokeMeasures && (node.role() == Role.TEXT || node.element().is("tspan")));
      case OTHER_GRAPHIC -> true;
    };
  }
}
