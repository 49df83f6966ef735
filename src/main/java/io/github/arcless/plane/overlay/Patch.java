package io.github.arcless.plane.overlay;

import io.github.arcless.plane.region.Region;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All the places in a window at which the same filled regions lie on top of each other. */
public final class Patch {
  private final List<Region.Filled> layers;
  private final boolean isInside;
  final Map<Patch, Double> neighbours = new LinkedHashMap<>();
  double area;

  Patch(List<Region.Filled> layers, boolean isInside) {
    this.layers = layers;
    this.isInside = isInside;
  }

  /** The topmost few of those regions, from the top down, without their clips. */
  public List<Region.Filled> layers() {
    return layers;
  }

  /** Whether it is inside the outline. */
  public boolean isInside() {
    return isInside;
  }

  /** Its area, unless it has no layers. */
  public double area() {
    return area;
  }

  /**
   * The length of the edge that it shares with each other patch. The window's sides do not count.
   */
  public Map<Patch, Double> neighbours() {
    return Collections.unmodifiableMap(neighbours);
  }
}
