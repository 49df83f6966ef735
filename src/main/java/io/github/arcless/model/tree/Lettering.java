package io.github.arcless.model.tree;

import io.github.arcless.model.style.Style;

/** What the render tree needs to know of text, where that is laid out. */
public interface Lettering {
  /** An object that is the same for two elements if the text in them inherits the same. */
  Object textStyleOf(Style style);

  /** The object bounding box of a {@code text} element, or a box around all that it paints. */
  BoundingBox box(Node text, boolean painted);
}
