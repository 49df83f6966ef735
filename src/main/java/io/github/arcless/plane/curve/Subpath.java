package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import java.util.ArrayList;
import java.util.List;

/**
 * Curves in a row, each of which starts where the last one ends. Those of a closed one return to
 * its start.
 *
 * @param curves none if it is only a point
 */
public record Subpath(Vector start, List<Primitive> curves, boolean isClosed) {
  /** Its image. */
  public Subpath under(Affine transform) {
    List<Primitive> mapped = new ArrayList<>(curves.size());
    for (Primitive curve : curves) {
      mapped.add(curve.under(transform));
    }
    return new Subpath(start.under(transform), mapped, isClosed);
  }
}
