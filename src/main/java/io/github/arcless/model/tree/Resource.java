package io.github.arcless.model.tree;

import org.jspecify.annotations.Nullable;

/** What a property refers to, with its attributes read. */
public interface Resource {
  /** Its node. */
  Node node();

  /** Why its attributes may be others, if they may. */
  @Nullable String doubt();

  /** Whether any of them is a share of the viewport that it stands in. */
  boolean usesViewport();
}
