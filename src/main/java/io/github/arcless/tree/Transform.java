package io.github.arcless.tree;

import io.github.arcless.dom.Smil;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.Length;
import io.github.arcless.plane.Maps;
import io.github.arcless.style.Property;
import io.github.arcless.tree.Units.Axis;
import io.github.arcless.value.Keywords.TransformBox;
import io.github.arcless.value.Lengths;
import io.github.arcless.value.Unknown;
import io.github.arcless.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element's own transform, about its origin.
 *
 * @param doubt why the map may be another, if it may
 * @param scaleIsKnown whether that doubt concerns only a shift
 */
public record Transform(Affine map, @Nullable String doubt, boolean scaleIsKnown) {
  static final Transform NONE = new Transform(Affine.IDENTITY, null, true);

  static Transform of(Node node) {
    Value<Affine> value = node.style().get(Property.TRANSFORM).withDoubt(node.style().unknown());
    if (node instanceof Viewport svg && svg.isUsed() && !Maps.isIdentity(value.atRest())) {
      value =
          new Value<>(
              Affine.IDENTITY, "renderers disagree about the transform of an svg that a use draws");
    }
    Smil smil = node.analysis.smil();
    String shifted =
        smil.animated(node.element()).contains("motion") ? "it moves along a path" : null;
    value = value.withDoubt(smil.turns(node.element()) ? shifted : null);
    Affine map = value.atRest();
    // A shift is the same about any origin.
    if (!Maps.isShift(map)) {
      Units units = node.units();
      Point origin = origin(node, units);
      map =
          Affine.translation(-origin.x(), -origin.y())
              .then(map)
              .then(Affine.translation(origin.x(), origin.y()));
      shifted = units.result(map).withDoubt(shifted).doubt();
    }
    String doubt = value.withDoubt(shifted).doubt();
    return doubt == null && Maps.isIdentity(map)
        ? NONE
        : new Transform(map, doubt, value.doubt() == null);
  }

  private static Point origin(Node node, Units units) {
    List<Length> origin = units.take(Property.TRANSFORM_ORIGIN).list();
    TransformBox kind = units.take(Property.TRANSFORM_BOX);
    Bounds box = null;
    if (node instanceof Viewport root && root.isOutermost()) {
      box = root.area().atRest();
      origin = origin.isEmpty() ? List.of(Lengths.percent(50), Lengths.percent(50)) : origin;
    } else if (kind != TransformBox.VIEW_BOX) {
      BoundingBox object = BoundingBox.of(node);
      box = object.bounds();
      units.doubt(object.doubt());
      boolean includesStroke = kind == TransformBox.STROKE_BOX || kind == TransformBox.BORDER_BOX;
      if (box == null || node instanceof Viewport || includesStroke) {
        units.doubt("it is transformed about a box that is not known");
      }
    }
    Length x = origin.isEmpty() ? Lengths.ZERO : origin.get(0);
    Length y = origin.isEmpty() ? Lengths.ZERO : origin.get(1);
    if (box == null) {
      return new Point(units.of(x, Axis.X), units.of(y, Axis.Y));
    }
    return new Point(
        box.minX() + units.of(x, Axis.X, true) * (x.isPercentage() ? box.width() : 1),
        box.minY() + units.of(y, Axis.Y, true) * (y.isPercentage() ? box.height() : 1));
  }

  /** The map, for those who need it exactly. */
  public Affine known() throws Unknown {
    Unknown.check(doubt);
    return map;
  }
}
