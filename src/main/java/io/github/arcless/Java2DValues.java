package io.github.arcless;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Path2DSink;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint.ColorSpaceType;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the outlines, strokes and paints of a {@link Figure} into those of Java 2D. */
final class Java2DValues {
  /** Java 2D moves a focus that is farther from the centre than this share of the radius. */
  private static final double FARTHEST_FOCUS = 0.99;

  private Java2DValues() {}

  static AffineTransform transform(Affine transform) {
    return new AffineTransform(
        transform.a(), transform.b(), transform.c(), transform.d(), transform.e(), transform.f());
  }

  static Shape rectangle(Bounds box) {
    return new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
  }

  static Shape shape(Figure.Outline outline) {
    Path2D path =
        new Path2D.Double(outline.evenOdd() ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    outline.draw(new Path2DSink(path));
    return path;
  }

  static Shape union(List<Figure.Outline> outlines) {
    Area union = new Area();
    outlines.forEach(outline -> union.add(new Area(shape(outline))));
    return union;
  }

  static BasicStroke stroke(Figure.Stroke stroke) {
    int cap =
        switch (stroke.cap()) {
          case BUTT -> BasicStroke.CAP_BUTT;
          case ROUND -> BasicStroke.CAP_ROUND;
          case SQUARE -> BasicStroke.CAP_SQUARE;
        };
    int join =
        switch (stroke.join()) {
          case MITER -> BasicStroke.JOIN_MITER;
          case ROUND -> BasicStroke.JOIN_ROUND;
          case BEVEL -> BasicStroke.JOIN_BEVEL;
        };
    return new BasicStroke(
        (float) stroke.width(),
        cap,
        join,
        (float) stroke.miterLimit(),
        dashes(stroke.dashes()),
        (float) stroke.dashOffset());
  }

  /** Null for a solid line. Java 2D refuses dashes that all round to 0. */
  private static float @Nullable [] dashes(double[] lengths) {
    float[] dashes = new float[lengths.length];
    float period = 0;
    for (int i = 0; i < lengths.length; i++) {
      dashes[i] = (float) lengths[i];
      period += dashes[i];
    }
    return period > 0 ? dashes : null;
  }

  static Paint paint(int color, Optional<Gradient> gradient) {
    return gradient.map(Java2DValues::paint).orElseGet(() -> new Color(color, true));
  }

  /** Java 2D's own gradients come first, because printers and PDF writers keep them as vectors. */
  private static Paint paint(Gradient gradient) {
    Point2D start = new Point2D.Double(gradient.start().x(), gradient.start().y());
    Point2D end = new Point2D.Double(gradient.end().x(), gradient.end().y());
    float radius = (float) gradient.endRadius();
    boolean isLinear = gradient.endRadius() == 0;
    if (!isLinear
        && (gradient.startRadius() > 0 || start.distance(end) >= FARTHEST_FOCUS * radius)) {
      return new TwoCirclePaint(gradient);
    }
    List<Gradient.Stop> stops = gradient.stops();
    float[] offsets = risingOffsets(stops);
    Color[] colors =
        stops.stream().map(stop -> new Color(stop.color(), true)).toArray(Color[]::new);
    CycleMethod spread =
        switch (gradient.spread()) {
          case PAD -> CycleMethod.NO_CYCLE;
          case REFLECT -> CycleMethod.REFLECT;
          case REPEAT -> CycleMethod.REPEAT;
        };
    AffineTransform transform = transform(gradient.transform());
    return isLinear
        ? new LinearGradientPaint(
            start, end, offsets, colors, spread, ColorSpaceType.SRGB, transform)
        : new RadialGradientPaint(
            end, radius, start, offsets, colors, spread, ColorSpaceType.SRGB, transform);
  }

  /** SVG makes a sharp edge with two stops at one offset, which Java 2D refuses. */
  private static float[] risingOffsets(List<Gradient.Stop> stops) {
    double gap = 2 * Math.ulp(1f);
    double rest = 1 - gap * (stops.size() - 1);
    float[] offsets = new float[stops.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (float) (stops.get(i).offset() * rest + i * gap);
    }
    return offsets;
  }
}
