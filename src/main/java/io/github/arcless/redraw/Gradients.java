package io.github.arcless.redraw;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.paint.Ink;
import io.github.arcless.plane.Maps;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.tree.Gradient;
import io.github.arcless.tree.GradientGeometry;
import io.github.arcless.value.Keywords;
import io.github.arcless.value.Numbers;
import io.github.arcless.value.TransformList;
import java.util.function.DoubleFunction;

/**
 * Writes a gradient in user space. Its map is baked wherever a gradient without one can say the
 * same.
 */
final class Gradients {
  /** How near to its place a coordinate is written, as a share of the gradient's size. */
  private static final double ROUNDING = 1e-6;

  private Gradients() {}

  static void write(Ink.Shading ink, Affine map, Tag tag, TextBuffer out) {
    Gradient gradient = ink.gradient();
    tag.set("gradientUnits", "userSpaceOnUse");
    if (gradient.geometry() instanceof GradientGeometry.Radial radial) {
      writeRadial(radial, map, tag);
    } else if (gradient.geometry() instanceof GradientGeometry.Linear linear) {
      writeLinear(linear, map, tag);
    }
    tag.set("spreadMethod", Keywords.of(gradient.spread()), "pad")
        .set("color-interpolation", gradient.isLinearRgb() ? "linearRGB" : null)
        .end(
            () ->
                ink.stops()
                    .forEach(
                        stop ->
                            new Tag(out, "stop")
                                .set("offset", stop.offset())
                                .set("stop-color", stop.color().hex())
                                .set("stop-opacity", Numbers.text(stop.color().alpha()), "1")
                                .end()));
  }

  /** Under any map, lines of one colour stay parallel. The new end lies square to them. */
  private static void writeLinear(GradientGeometry.Linear gradient, Affine map, Tag tag) {
    Point start = map.apply(gradient.start());
    Point end = map.apply(gradient.end());
    if (!Maps.isIdentity(map)) {
      double dx = gradient.end().x() - gradient.start().x();
      double dy = gradient.end().y() - gradient.start().y();
      double angle = Math.atan2(map.a() * dy - map.c() * dx, map.d() * dx - map.b() * dy);
      double length =
          (end.x() - start.x()) * Math.cos(angle) + (end.y() - start.y()) * Math.sin(angle);
      end = new Point(start.x() + length * Math.cos(angle), start.y() + length * Math.sin(angle));
    }
    DoubleFunction<String> text =
        rounding(map, Math.hypot(end.x() - start.x(), end.y() - start.y()));
    tag.set("x1", text.apply(start.x()))
        .set("y1", text.apply(start.y()))
        .set("x2", text.apply(end.x()))
        .set("y2", text.apply(end.y()));
  }

  private static void writeRadial(GradientGeometry.Radial gradient, Affine whole, Tag tag) {
    boolean isEven =
        whole.largestScale() - Maps.smallestScale(whole) <= 1e-9 * whole.largestScale();
    Affine map = isEven ? whole : Affine.IDENTITY;
    Point center = map.apply(gradient.center());
    Point focus = map.apply(gradient.focus());
    double scale = map.largestScale();
    DoubleFunction<String> text = rounding(map, scale * gradient.radius());
    String x = text.apply(center.x());
    String y = text.apply(center.y());
    // Some readers put a missing focus at the origin.
    tag.set("cx", x)
        .set("cy", y)
        .set("r", text.apply(scale * gradient.radius()))
        .set("fx", text.apply(focus.x()))
        .set("fy", text.apply(focus.y()))
        .set("fr", text.apply(scale * Math.max(0, gradient.focalRadius())), "0")
        .set("gradientTransform", isEven ? null : TransformList.text(whole));
  }

  /** Numbers that no map has touched keep their digits. */
  private static DoubleFunction<String> rounding(Affine map, double size) {
    int decimals = Accuracy.decimalsWithin(ROUNDING * size);
    return value ->
        Maps.isIdentity(map) ? Numbers.text(value) : Numbers.text(Numbers.round(value, decimals));
  }
}
