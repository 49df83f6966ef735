package io.github.arcless.model.tree;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.tree.Units.Axis;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code marker}.
 *
 * @param area its viewport, with the reference point as the origin
 * @param contentTransform from its content's units to those of that area
 * @param scalesWithStroke whether a unit of the area is the stroke's width
 * @param angle in degrees, where it does not follow the path
 */
public record Marker(
    Node node,
    Bounds area,
    boolean clips,
    Affine contentTransform,
    boolean scalesWithStroke,
    Orient orient,
    double angle,
    boolean usesViewport,
    @Nullable String doubt)
    implements Resource {
  /** How it is turned. */
  public enum Orient {
    FIXED,
    AUTO,
    AUTO_START_REVERSE
  }

  static Marker read(Node node) {
    Units units = node.units();
    List<Element> own = List.of(node.element());
    double width =
        Math.max(0, units.of(units.length(own, "markerWidth", LengthList.px(3)), Axis.X));
    double height =
        Math.max(0, units.of(units.length(own, "markerHeight", LengthList.px(3)), Axis.Y));
    ViewBox box = units.viewBox(own);
    Affine fit = box == null ? Affine.IDENTITY : box.into(width, height);
    Point reference =
        fit.apply(
            new Point(
                units.of(units.length(own, "refX", LengthList.ZERO), Axis.X),
                units.of(units.length(own, "refY", LengthList.ZERO), Axis.Y)));
    String orient = units.text("orient");
    double angle = units.attribute(own, "orient", in -> in.angle(true), 0.0);
    boolean clips = units.take(Viewport.clips(node.style()));
    boolean scales = !"userSpaceOnUse".equals(units.text("markerUnits"));
    units.doubt(node.style().unknown());
    return new Marker(
        node,
        new Bounds(-reference.x(), -reference.y(), width - reference.x(), height - reference.y()),
        clips,
        fit.then(Affine.translation(-reference.x(), -reference.y())),
        scales,
        switch (String.valueOf(orient)) {
          case "auto" -> Orient.AUTO;
          case "auto-start-reverse" -> Orient.AUTO_START_REVERSE;
          default -> Orient.FIXED;
        },
        angle,
        units.usedViewport(),
        units.firstDoubt());
  }
}
