package io.github.arcless.model.tree;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Value;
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

  /** Whether its region is in shares of its user's bounding box. */
  public boolean isInBox() {
    return node.units().isInBox(List.of(node.element()), "filterUnits", true);
  }

  /** What it may paint. */
  public Value<Bounds> region() {
    Units units = node.units();
    return units.result(
        units.rectangle(
            List.of(node.element()), isInBox(), LengthList.percent(-10), LengthList.percent(120)));
  }

  @Override
  public @Nullable String doubt() {
    return null;
  }
}
