package io.github.arcless.model.tree;

import io.github.arcless.model.style.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code clipPath}.
 *
 * @param inBox whether its content is in the units of its user's bounding box
 */
public record ClipPath(Node node, boolean inBox, @Nullable String doubt) implements Resource {
  static ClipPath read(Node node) {
    Units units = node.units();
    boolean inBox = units.isInBox(List.of(node.element()), "clipPathUnits", false);
    units.doubt(node.transform().doubt());
    return new ClipPath(node, inBox, units.firstDoubt());
  }

  @Override
  public boolean usesViewport() {
    return !node.style().isInitial(Property.TRANSFORM_ORIGIN);
  }
}
