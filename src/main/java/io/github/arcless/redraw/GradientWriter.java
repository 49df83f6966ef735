package io.github.arcless.redraw;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.tree.GradientGeometry;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.text.PointRounding;
import io.github.arcless.text.TextBuffer;
import java.util.function.DoubleFunction;

/**
 * Writes a gradient in user space. Its transform is baked wherever a gradient without one can say
 * the same.
 */
final class GradientWriter {
  /** How near to its place a coordinate is written, as a share of the gradient's size. */
  private static final double ROUNDING = 1e-6;

  private GradientWriter() {}

  static void write(Paint.Shading paint, Affine transform, Tag tag, TextBuffer out) {
    Paint.Ramp gradient = paint.gradient();
    tag.set("gradientUnits", "userSpaceOnUse");
    if (gradient.geometry() instanceof GradientGeometry.Radial radial) {
      writeRadial(radial, transform, tag);
    } else if (gradient.geometry() instanceof GradientGeometry.Linear linear) {
      writeLinear(linear, transform, tag);
    }
    tag.set("spreadMethod", Keywords.of(gradient.spread()), "pad")
        .set("color-interpolation", gradient.isLinearRgb() ? "linearRGB" : null)
        .end(() -> writeStops(paint, out));
  }

  private static void writeStops(Paint.Shading paint, TextBuffer out) {
    for (Stops.Stop stop : paint.stops()) {
      new Tag(out, "stop")
          .set("offset", stop.offset())
          .set("stop-color", stop.color().hex())
          .set("stop-opacity", Numbers.text(stop.color().alpha()), "1")
          .end();
    }
  }

  private static void writeLinear(GradientGeometry.Linear gradient, Affine transform, Tag tag) {
    GradientGeometry.Linear image = gradient.under(transform);
    Point start = image.start();
    Point end = image.end();
    DoubleFunction<String> text =
        rounding(transform, Math.hypot(end.x() - start.x(), end.y() - start.y()));
    tag.set("x1", text.apply(start.x()))
        .set("y1", text.apply(start.y()))
        .set("x2", text.apply(end.x()))
        .set("y2", text.apply(end.y()));
  }

  private static void writeRadial(GradientGeometry.Radial gradient, Affine whole, Tag tag) {
    boolean isEven =
        whole.largestScale() - Transforms.smallestScale(whole) <= 1e-9 * whole.largestScale();
    Affine transform = isEven ? whole : Affine.IDENTITY;
    Point center = transform.apply(gradient.center());
    Point focus = transform.apply(gradient.focus());
    double scale = transform.largestScale();
    DoubleFunction<String> text = rounding(transform, scale * gradient.radius());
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

  /** Numbers that no transform has touched keep their digits. */
  private static DoubleFunction<String> rounding(Affine transform, double size) {
    int decimals = PointRounding.decimalsWithin(ROUNDING * size);
    return value ->
        Transforms.isIdentity(transform)
            ? Numbers.text(value)
            : Numbers.text(Numbers.round(value, decimals));
  }
}
