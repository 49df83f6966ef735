package io.github.arcless.scene;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an element's content reaches the picture, over all the places where it is drawn.
 *
 * @param drawn whether anything draws it; if not, the rest describes it where it stands
 * @param doubt why its scale cannot be known, if so
 */
public record Placement(
    PictureMaps maps, Viewport viewport, boolean drawn, @Nullable String doubt) {
  /** What surrounds the root. */
  public static final Placement OUTSIDE =
      new Placement(new PictureMaps(List.of(Affine.IDENTITY), 0), Viewport.UNKNOWN, true, null);

  /** The places of both, of which up to a limit are followed exactly. */
  public Placement merge(Placement other, int limit) {
    if (drawn != other.drawn) {
      return drawn ? this : other;
    }
    return new Placement(
        maps.merge(other.maps, limit),
        viewport.merge(other.viewport),
        drawn,
        doubt != null ? doubt : other.doubt);
  }

  /** The same, with a doubt unless it has one. */
  public Placement withDoubt(@Nullable String why) {
    return doubt != null || why == null ? this : new Placement(maps, viewport, drawn, why);
  }

  /** The settings for path data that is placed so: the tolerance goes from px to its own units. */
  public Settings localize(Settings settings) {
    return settings.withAccuracy(settings.accuracy().atScale(maps.largestScale(), doubt == null));
  }
}
