package io.github.arcless.plane.region;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Filled shapes that are stacked and clipped. Its inside is where the topmost shape with an effect
 * paints. Regions are told apart by identity, so one that is shared is worked out once.
 */
public sealed interface Region {
  /** What a shape does to the points that it covers. */
  enum Effect {
    /** It adds them to the inside. */
    PAINT,
    /** It removes them from what lies under it in a {@link Stack}. */
    ERASE,
    /** It changes nothing. Only a {@link Patch} shows where it is. */
    NONE
  }

  /**
   * The points that some contours enclose.
   *
   * @param evenOdd whether the even-odd rule decides which those are, and not the nonzero rule
   * @param keepsJoints whether someone chose these very segments, so that none should be merged
   */
  record Filled(List<Contour> contours, boolean evenOdd, boolean keepsJoints, Effect effect)
      implements Region {
    /** One box, as a transform places it. */
    public static Filled of(Bounds box, Affine transform, Effect effect) {
      return new Filled(List.of(Contour.of(box, transform)), false, false, effect);
    }

    /** A copy with another effect. */
    public Filled withEffect(Effect other) {
      return new Filled(contours, evenOdd, keepsJoints, other);
    }

    /** A box that holds it; null if it is empty. */
    public @Nullable Bounds box() {
      Bounds all = null;
      for (Contour contour : contours) {
        all = Rectangles.unionOfAny(all, contour.box);
      }
      return all;
    }
  }

  /** Regions from the bottom up. At each point, the topmost that has an effect there decides. */
  record Stack(List<Region> layers) implements Region {}

  /** A region that has its effect only inside all of some clips. */
  record Within(Region content, List<Region> clips) implements Region {}

  /**
   * A translucent group. What erases in it acts on the group's own content, and on what lies under
   * the group only where that is opaque.
   */
  record Isolated(Region content, Region opaque) implements Region {}
}
