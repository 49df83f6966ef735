package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.tree.GradientGeometry;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.redraw.list.Paint;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint.ColorSpaceType;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.RadialGradientPaint;
import java.util.List;

/** Makes Java 2D's paints for gradients. */
final class GradientPaints {
  /** Java 2D moves a focus that is farther from the centre than this share of the radius. */
  static final double FARTHEST_FOCUS = 0.99;

  private GradientPaints() {}

  /** The paint for an image or a screen. */
  static java.awt.Paint forPixels(Paint.Shading shading) {
    GradientGeometry geometry = shading.gradient().geometry();
    if (geometry instanceof GradientGeometry.Radial radial && !startsAtInnerPoint(radial)) {
      return new TwoCirclePaint(radial, ColorRamp.of(shading), shading.transform());
    }
    CycleMethod spread =
        switch (shading.gradient().spread()) {
          case PAD -> CycleMethod.NO_CYCLE;
          case REFLECT -> CycleMethod.REFLECT;
          case REPEAT -> CycleMethod.REPEAT;
        };
    return of(geometry, shading.stops(), spread, shading.transform());
  }

  private static boolean startsAtInnerPoint(GradientGeometry.Radial radial) {
    return radial.focalRadius() <= 0 && distanceOfFocus(radial) < FARTHEST_FOCUS * radial.radius();
  }

  static double distanceOfFocus(GradientGeometry.Radial radial) {
    return Java2DValues.point(radial.focus()).distance(Java2DValues.point(radial.center()));
  }

  /**
   * Java 2D's own paint for a linear gradient, or for a radial one that starts at an inner point.
   */
  static java.awt.Paint of(
      GradientGeometry geometry, List<Stops.Stop> stops, CycleMethod spread, Affine transform) {
    float[] offsets = risingOffsets(stops);
    java.awt.Color[] colors =
        stops.stream().map(stop -> Java2DValues.color(stop.color())).toArray(java.awt.Color[]::new);
    if (geometry instanceof GradientGeometry.Linear line) {
      return new LinearGradientPaint(
          Java2DValues.point(line.start()),
          Java2DValues.point(line.end()),
          offsets,
          colors,
          spread,
          ColorSpaceType.SRGB,
          Java2DValues.transform(transform));
    }
    GradientGeometry.Radial radial = (GradientGeometry.Radial) geometry;
    return new RadialGradientPaint(
        Java2DValues.point(radial.center()),
        (float) radial.radius(),
        Java2DValues.point(radial.focus()),
        offsets,
        colors,
        spread,
        ColorSpaceType.SRGB,
        Java2DValues.transform(transform));
  }

  /** SVG makes a sharp edge with two stops at one offset, which Java 2D refuses. */
  private static float[] risingOffsets(List<Stops.Stop> stops) {
    double gap = 2 * Math.ulp(1f);
    double rest = 1 - gap * (stops.size() - 1);
    float[] offsets = new float[stops.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (float) (Math.abs(stops.get(i).offset()) * rest + i * gap);
    }
    return offsets;
  }
}
