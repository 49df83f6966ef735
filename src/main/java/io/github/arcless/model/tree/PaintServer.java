package io.github.arcless.model.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import java.util.Objects;

/** A gradient or a pattern, with what it takes from its templates. */
public sealed interface PaintServer extends Resource permits GradientServer, PatternServer {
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
    Affine transform = null;
    boolean isBlank = false;
    for (Node template : templates) {
      units.doubt(template.transform().doubt());
      units.doubtIf(
          template.analysis.smil().animated(template.element()).contains("href"),
          "its href is animated");
      units.doubtIf(
          !template.style().isInitial(Property.TRANSFORM_ORIGIN),
          "renderers disagree about the transform-origin of its paint");
      Affine own = template.transform().matrix();
      // Browsers may pass over a list that is empty or invalid.
      units.doubtIfMalformed(isBlank && !Transforms.isIdentity(own), "transform");
      if (transform == null) {
        isBlank |= hasBlankTransform(template);
        transform = template.style().declares(Property.TRANSFORM) ? own : null;
      }
    }
    return transform == null ? Affine.IDENTITY : transform;
  }

  private static boolean hasBlankTransform(Node template) {
    Element element = template.element();
    String asWritten =
        element.attribute(Objects.requireNonNull(Property.TRANSFORM.attribute(element)));
    return asWritten != null
        && (asWritten.isEmpty() || !template.style().declares(Property.TRANSFORM));
  }
}
