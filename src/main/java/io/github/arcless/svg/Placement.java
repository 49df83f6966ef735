package io.github.arcless.svg;

import io.github.arcless.geometry.Affine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an element's content reaches the picture, over all the places where it is drawn.
 *
 * @param drawn whether anything draws it; if not, the rest describes it where it stands
 * @param doubt why its scale cannot be known, if so
 */
record Placement(
    Maps maps, Viewport viewport, Markers markers, boolean drawn, @Nullable String doubt) {
  /** What surrounds the root. */
  static final Placement OUTSIDE =
      new Placement(
          new Maps(List.of(Affine.IDENTITY), 0), Viewport.UNKNOWN, Markers.NONE, true, null);

  Placement merge(Placement other, int limit) {
    if (drawn != other.drawn) {
      return drawn ? this : other;
    }
    return new Placement(
        maps.merge(other.maps, limit),
        viewport.merge(other.viewport),
        markers.merge(other.markers),
        drawn,
        doubt != null ? doubt : other.doubt);
  }

  Placement withDoubt(@Nullable String why) {
    return doubt != null || why == null ? this : new Placement(maps, viewport, markers, drawn, why);
  }

  Placement withDrawn(boolean value) {
    return new Placement(maps, viewport, markers, value, doubt);
  }
}
