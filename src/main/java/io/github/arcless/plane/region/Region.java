package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of points, each with an ink. Inks are numbers above 0 that only tell parts apart. Regions
 * are told apart by identity, so one that is shared is worked out once.
 */
public sealed interface Region {
  /** The ink that erases what lies under it in a {@link Stack}. */
  int ERASER = 0;

  /** The ink that changes nothing. Only a {@link Patch} shows where it is. */
  int CLEAR = -1;

  /**
   * The inside of some contours.
   *
   * @param evenOdd whether a point is inside if they wind around it an odd number of times, and not
   *     if they do at all
   * @param keepsJoints whether someone chose these very segments, so that none should be merged
   */
  record Filled(List<Contour> contours, boolean evenOdd, boolean keepsJoints, int ink)
      implements Region {
    /** A box that holds it; null if it is empty. */
    public @Nullable Bounds box() {
      Bounds all = null;
      for (Contour contour : contours) {
        all = all == null ? contour.box : Rectangles.union(all, contour.box);
      }
      return all;
    }
  }

  /** Regions from the bottom up. A point has the ink of the topmost that holds it. */
  record Stack(List<Region> layers) implements Region {}

  /** The points of a region at which each clip has an ink other than the eraser. */
  record Within(Region content, List<Region> clips) implements Region {}

  /**
   * A translucent group. An eraser in it acts on the group's own inks, and on what lies under the
   * group only where that is opaque.
   */
  record Isolated(Region content, Region opaque) implements Region {}
}
