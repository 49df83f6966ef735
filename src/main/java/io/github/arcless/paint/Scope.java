package io.github.arcless.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a node as it is painted.
 *
 * @param map from the user space around it to the picture
 * @param context the {@code use} or the marked shape whose paints are the context's, if any
 * @param contextScope that element's own, with the map from its user space
 * @param isWhite whether only alpha counts, as in a mask of that type
 */
record Scope(Affine map, @Nullable Node context, @Nullable Scope contextScope, boolean isWhite) {
  static Scope of(Affine map, boolean isWhite) {
    return new Scope(map, null, null, isWhite);
  }

  Scope withMap(Affine other) {
    return new Scope(other, context, contextScope, isWhite);
  }

  /** The scope of what a node draws by reference, under a further map. */
  Scope referredBy(Node node, Affine inner) {
    return new Scope(inner.then(map), node, this, isWhite);
  }
}
