package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.TransformReader;
import java.util.ArrayList;
import java.util.List;

/**
 * The maps from an element's units to the picture's px, one for each place where it is drawn.
 *
 * <p>Nested {@code use} can make exponentially many. So only the first few are kept, and the others
 * are folded into one upper bound on their scale, which keeps the cost linear.
 *
 * @param kept the first maps
 * @param beyond a scale that none of the others exceeds
 */
public record PictureMaps(List<Affine> kept, double beyond) {
  /** These maps, after an inner one. */
  PictureMaps after(Affine inner) {
    if (inner.equals(Affine.IDENTITY)) {
      return this;
    }
    double scale = inner.largestScale();
    double others = scale == 0 ? 0 : beyond * scale;
    List<Affine> maps = new ArrayList<>(kept.size());
    for (Affine outer : kept) {
      Affine map = inner.then(outer);
      if (TransformReader.fitsFloat(map)) {
        maps.add(map);
      } else {
        others = Math.max(others, map.largestScale());
      }
    }
    return new PictureMaps(maps, others);
  }

  PictureMaps merge(PictureMaps other, int limit) {
    List<Affine> maps = kept.size() < limit ? new ArrayList<>(kept) : kept;
    double others = Math.max(beyond, other.beyond);
    for (Affine map : other.kept) {
      if (maps.size() < limit) {
        maps.add(map);
      } else {
        others = Math.max(others, map.largestScale());
      }
    }
    return new PictureMaps(maps, others);
  }

  /** The most that any of them stretches a distance. */
  public double largestScale() {
    double scale = beyond;
    for (Affine map : kept) {
      scale = Math.max(scale, map.largestScale());
    }
    return scale;
  }
}
