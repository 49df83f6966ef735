package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.scene.Pen;
import io.github.arcless.scene.Placement;
import io.github.arcless.scene.Viewport;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user space that an element stands in, and how the result sees it.
 *
 * @param pending the map that is still to be baked, into the space of the result
 * @param viewport what percentages refer to
 * @param scale the px in a unit of the result's space
 * @param doubt why that scale may be another, if it may
 * @param inClip whether only geometry counts
 * @param inBox whether an effect of an ancestor is measured by a box that turned parts would change
 * @param isOpen whether only other documents draw it
 */
record Space(
    Affine pending,
    Viewport viewport,
    double scale,
    @Nullable String doubt,
    boolean inClip,
    boolean inBox,
    boolean isOpen) {
  /** The space of content that is placed so, with nothing pending. */
  static Space of(Placement placement, boolean inClip, boolean isOpen) {
    return new Space(
        Affine.IDENTITY,
        placement.viewport(),
        placement.maps().largestScale(),
        placement.doubt(),
        inClip,
        false,
        isOpen);
  }

  Space withPending(Affine map) {
    return new Space(map, viewport, scale, doubt, inClip, inBox, isOpen);
  }

  Space withViewport(Viewport inner) {
    return new Space(pending, inner, scale, doubt, inClip, inBox, isOpen);
  }

  Space boxed(boolean more) {
    return new Space(pending, viewport, scale, doubt, inClip, inBox || more, isOpen);
  }

  /** The space inside an element that keeps a map as its transform. */
  Space inside(Affine kept, @Nullable String why) {
    return new Space(
        Affine.IDENTITY,
        viewport,
        scale * kept.largestScale(),
        doubt != null ? doubt : why,
        inClip,
        inBox,
        isOpen);
  }

  /** The space around an element whose content has this one, and whose own map will be baked. */
  Space outside(Affine own) {
    double shrunk = Pen.smallestScale(own);
    return new Space(
        pending, viewport, shrunk > 0 ? scale / shrunk : scale, doubt, inClip, inBox, isOpen);
  }

  // By hand, because the JDK takes tens of milliseconds to generate a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Space that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(pending, viewport, scale, doubt, inClip, inBox, isOpen);
  }
}
