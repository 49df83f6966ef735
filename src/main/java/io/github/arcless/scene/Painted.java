package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure as it is painted.
 *
 * @param fill its colour as 0xAARRGGBB, if it is filled
 * @param stroke likewise
 * @param pen in the figure's own units, if it is stroked
 * @param penScale from those to the picture's
 * @param clips each is a union of areas, and the figure shows only within all of them
 */
public record Painted(
    Area area,
    @Nullable Integer fill,
    @Nullable Integer stroke,
    @Nullable Pen pen,
    double penScale,
    double opacity,
    List<List<Area>> clips) {
  /** An outline, the map into the picture, and the rule for its inside. */
  public record Area(Element element, String data, Affine map, boolean evenOdd) {}
}
