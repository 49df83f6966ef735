package io.github.arcless.model.tree;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.Keywords.TransformBox;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.dom.Smil;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element's own transform, about its origin.
 *
 * @param doubt why the transform may be another, if it may
 * @param scaleIsKnown whether that doubt concerns only a shift
 */
public record NodeTransform(Affine matrix, @Nullable String doubt, boolean scaleIsKnown) {
  static final NodeTransform NONE = new NodeTransform(Affine.IDENTITY, null, true);

  static NodeTransform of(Node node) {
    Value<Affine> value = asWritten(node);
    Smil smil = node.analysis.smil();
    String shiftDoubt = null;
    if (smil.animated(node.element()).contains("motion")) {
      shiftDoubt = "it moves along a path";
      value = value.withDoubtIf(smil.turns(node.element()), shiftDoubt);
    }
    Affine matrix = value.atRest();
    // A shift is the same about any origin.
    if (!Transforms.isShift(matrix)) {
      Units units = node.units();
      Point origin = origin(node, units);
      matrix =
          Affine.translation(-origin.x(), -origin.y())
              .then(matrix)
              .then(Affine.translation(origin.x(), origin.y()));
      units.doubt(shiftDoubt);
      shiftDoubt = units.firstDoubt();
    }
    String doubt = value.withDoubt(shiftDoubt).doubt();
    return doubt == null && Transforms.isIdentity(matrix)
        ? NONE
        : new NodeTransform(matrix, doubt, value.doubt() == null);
  }

  /** The value of the {@code transform} property, before its origin is applied. */
  private static Value<Affine> asWritten(Node node) {
    Value<Affine> value = node.style().get(Property.TRANSFORM);
    if (node instanceof Viewport svg && svg.isUsed() && !Transforms.isIdentity(value.atRest())) {
      return new Value<>(
          Affine.IDENTITY,
          "renderers disagree about the transform of an svg that a use element draws");
    }
    return value.withDoubt(node.style().unknown());
  }

  private static Point origin(Node node, Units units) {
    List<Length> origin = units.take(Property.TRANSFORM_ORIGIN).list();
    TransformBox kind = units.take(Property.TRANSFORM_BOX);
    Bounds box = null;
    if (node instanceof Viewport root && root.isOutermost()) {
      box = root.area().atRest();
      origin = origin.isEmpty() ? List.of(LengthList.percent(50), LengthList.percent(50)) : origin;
    } else if (kind != TransformBox.VIEW_BOX) {
      BoundingBox object = BoundingBox.of(node);
      box = object.bounds();
      units.doubt(object.doubt());
      boolean includesStroke = kind == TransformBox.STROKE_BOX || kind == TransformBox.BORDER_BOX;
      if (box == null || node instanceof Viewport || includesStroke) {
        units.doubt("its transform-origin depends on a bounding box that is not known");
      }
    }
    Length x = origin.isEmpty() ? LengthList.ZERO : origin.get(0);
    Length y = origin.isEmpty() ? LengthList.ZERO : origin.get(1);
    if (box == null) {
      return new Point(units.of(x, Axis.X), units.of(y, Axis.Y));
    }
    return new Point(
        box.minX() + units.of(x, Axis.X, true) * (x.isPercentage() ? box.width() : 1),
        box.minY() + units.of(y, Axis.Y, true) * (y.isPercentage() ? box.height() : 1));
  }

  /** The transform, for those who need it exactly. */
  public Affine known() throws Unknown {
    Unknown.check(doubt);
    return matrix;
  }
}
