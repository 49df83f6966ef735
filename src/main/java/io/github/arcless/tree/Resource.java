package io.github.arcless.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a property refers to, with its attributes read. */
public interface Resource {
  /** Its node. */
  Node node();

  /** Why its attributes may be others, if they may. */
  @Nullable String doubt();

  /** Whether any of them is a share of the viewport that it stands in. */
  boolean usesViewport();

  /** A marker or a filter, which is only carried along. */
  record Other(Node node) implements Resource {
    @Override
    public String doubt() {
      return "it is a " + node.element().name();
    }

    /** A filter's region is in shares of a bounding box, unless it says otherwise. */
    @Override
    public boolean usesViewport() {
      return node.element().is("filter")
          ? !node.units().isInBox(List.of(node.element()), "filterUnits", true)
          : node.element().attributeNames().stream()
              .anyMatch(name -> String.valueOf(node.element().attribute(name)).contains("%"));
    }
  }
}
