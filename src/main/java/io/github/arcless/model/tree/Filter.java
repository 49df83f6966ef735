package io.github.arcless.model.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code filter}, which is only carried along.
 *
 * @param showsSource whether its result includes the element that it is applied to
 */
public record Filter(Node node, boolean usesViewport, boolean showsSource) implements Resource {
  /**
   * Its region is in shares of a bounding box, unless it says otherwise. Its parts may have regions
   * too.
   */
  static Filter read(Node node) {
    boolean inBox = node.units().isInBox(List.of(node.element()), "filterUnits", true);
    boolean usesViewport = !inBox || node.children().stream().anyMatch(Node::hasPercentages);
    return new Filter(node, usesViewport, FilterGraph.showsSource(node.element()));
  }

  @Override
  public @Nullable String doubt() {
    return null;
  }
}
