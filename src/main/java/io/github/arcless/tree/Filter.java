package io.github.arcless.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code filter}, which is only carried along. */
public record Filter(Node node) implements Resource {
  @Override
  public @Nullable String doubt() {
    return null;
  }

  /** Its region is in shares of a bounding box, unless it says otherwise. */
  @Override
  public boolean usesViewport() {
    return !node.units().isInBox(List.of(node.element()), "filterUnits", true);
  }
}
