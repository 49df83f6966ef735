package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Declared;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import java.util.List;
import java.util.Set;

/**
 * Decides whether an attribute can stand for the CSS declarations of a property. An attribute is
 * the weakest in the cascade, and on some elements it means something else than the property does.
 */
final class AttributePrecedence {
  private static final Set<Property<?>> PLACE_AND_SIZE =
      Set.of(Property.X, Property.Y, Property.WIDTH, Property.HEIGHT);

  private final Guards guards;

  AttributePrecedence(Guards guards) {
    this.guards = guards;
  }

  /**
   * Decides for one property of a draft.
   *
   * @param declarations all that may set the property, from the weakest to the strongest
   * @param inline the element's {@code style} attribute
   */
  boolean allowsAttribute(Draft draft, List<Declared> declarations, Rule inline) {
    Declared winner = declarations.get(declarations.size() - 1);
    if (!draft.element.isSvg() || !Shorthands.isDirect(winner.declaration().name())) {
      return false;
    }
    // What the winner overrules must go too, and a shorthand would stay for its other parts.
    if (declarations.stream().anyMatch(AttributePrecedence::isShorthand)) {
      return false;
    }
    Property<?> property = winner.specified().property();
    if (property != null && !meansTheSame(property, draft)) {
      return false;
    }
    return !wouldBeOverruled(winner, draft, inline);
  }

  private static boolean isShorthand(Declared declared) {
    String name = declared.declaration().name();
    return !Shorthands.isDirect(name) && Shorthands.setBy(name).size() > 1;
  }

  /** Whether renderers read a property's attribute on this element as they read its CSS. */
  private boolean meansTheSame(Property<?> property, Draft draft) {
    if (property == Property.MASK_TYPE) {
      return false; // Its attribute is newer than many renderers.
    }
    if (ElementKinds.isOutermost(draft.element)) {
      return property.inherits() || property == Property.OPACITY;
    }
    if (property == Property.TRANSFORM && draft.node instanceof Viewport) {
      return guards.whyKeepsTransform(draft.node) == null;
    }
    if (property == Property.TRANSFORM && draft.node.role() == Role.RESOURCE) {
      return draft.element.is("clipPath");
    }
    boolean placesContent = draft.node instanceof Viewport || draft.node instanceof Use;
    return !(placesContent && PLACE_AND_SIZE.contains(property));
  }

  /** Whether something that loses against the declaration would win against an attribute. */
  private boolean wouldBeOverruled(Declared winner, Draft draft, Rule inline) {
    String name = winner.name();
    if (inline.winner(name) != null && guards.css().sets(draft.style(), name)) {
      return true;
    }
    // An animation of geometry or a transform changes the attribute, which CSS overrules.
    Property<?> property = winner.specified().property();
    boolean animatesAsAttribute =
        property != null && (property == Property.TRANSFORM || property.isGeometry());
    if (animatesAsAttribute && guards.analysis.smil().animated(draft.element).contains(name)) {
      return true;
    }
    return winner.declaration().important()
        && guards.analysis.cascade().isAnimated(draft.element, draft.style().matches(), name);
  }
}
