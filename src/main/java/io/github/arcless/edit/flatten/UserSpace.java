package io.github.arcless.edit.flatten;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.NodeTransform;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Transforms;
import org.jspecify.annotations.Nullable;

/**
 * The user space that an element stands in, and how the result sees it.
 *
 * @param pending the transform that is still to be baked, into the space of the result
 * @param scale the px in a unit of the result's space
 * @param doubt why that scale may be another, if it may
 * @param inClip whether only geometry counts
 * @param inBox whether an effect of an ancestor is measured by a box that turned parts would change
 */
record UserSpace(
    Affine pending, double scale, @Nullable String doubt, boolean inClip, boolean inBox) {
  /** The space of content that is drawn so, with nothing pending. */
  static UserSpace of(Ctm ctm, boolean inClip) {
    return new UserSpace(Affine.IDENTITY, ctm.largestScale(), ctm.doubt(), inClip, false);
  }

  UserSpace withPending(Affine transform) {
    return new UserSpace(Transforms.tidy(transform), scale, doubt, inClip, inBox);
  }

  /** A copy that is also measured by a bounding box, if a further effect is. */
  UserSpace withInBox(boolean more) {
    return more && !inBox ? new UserSpace(pending, scale, doubt, inClip, true) : this;
  }

  /** The space inside an element that keeps its transform. */
  UserSpace inside(Affine kept, @Nullable String why) {
    return new UserSpace(
        Affine.IDENTITY, scale * kept.largestScale(), doubt != null ? doubt : why, inClip, inBox);
  }

  /**
   * The space of the content of a node that keeps its transform, within a group with the pending
   * one.
   */
  UserSpace inside(Node node) {
    NodeTransform own = node.transform();
    Value<Affine> content = node.contentTransform();
    return inside(pending, null)
        .inside(own.matrix(), own.scaleIsKnown() ? null : own.doubt())
        .inside(content.atRest(), content.doubt());
  }

  boolean moves() {
    return !Transforms.isIdentity(pending);
  }

  /** The accuracy for path data in the result's space. */
  Accuracy localize(Settings settings) {
    return settings.accuracy().atScale(scale, doubt == null);
  }
}
