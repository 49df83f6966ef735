package io.github.arcless.redraw.paint;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a node as it is painted.
 *
 * @param transform from the user space around it to the picture
 * @param context the {@code use} or the marked shape whose paints are the context's, if any
 * @param contextScope that element's own, with the transform from its user space
 * @param isAlphaOnly whether only alpha counts, as in a mask of that type
 */
record Scope(
    Affine transform, @Nullable Node context, @Nullable Scope contextScope, boolean isAlphaOnly) {
  static Scope of(Affine transform, boolean isAlphaOnly) {
    return new Scope(transform, null, null, isAlphaOnly);
  }

  Scope withTransform(Affine other) {
    return new Scope(other, context, contextScope, isAlphaOnly);
  }

  /** The scope of what a node draws by reference, under a further transform. */
  Scope referredBy(Node node, Affine inner) {
    return new Scope(inner.then(transform), node, this, isAlphaOnly);
  }
}
