package io.github.arcless.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.style.Property;
import java.util.List;

/** A gradient or a pattern, with what it takes from its templates. */
public sealed interface PaintServer extends Resource permits Gradient, Pattern {
  /** Its node, and then those of its templates. */
  List<Node> templates();

  /** Whether its coordinates are in the units of its user's bounding box. */
  boolean inBox();

  /** Its {@code gradientTransform} or {@code patternTransform}. */
  Affine transform();

  @Override
  default Node node() {
    return templates().get(0);
  }

  /** Reads the transform of some templates, and notes their doubts. */
  static Affine transform(List<Node> templates, Units units) {
    Affine map = null;
    for (Node template : templates) {
      units.doubt(template.transform().doubt());
      units.doubt(
          template.analysis.smil().animated(template.element()).contains("href")
              ? "its href is animated"
              : null);
      units.doubt(
          template.style().isInitial(Property.TRANSFORM_ORIGIN)
              ? null
              : "renderers disagree about the transform-origin of its paint");
      map =
          map == null && template.style().declares(Property.TRANSFORM)
              ? template.transform().map()
              : map;
    }
    return map == null ? Affine.IDENTITY : map;
  }
}
