package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.tree.GradientGeometry;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.model.value.Color;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.redraw.list.Paint;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Fills shapes with gradients on a device without pixels. Writers of PDF and SVG get the transform
 * of a gradient, its spread or its first circle wrong, so each is given in the units of the device,
 * and without those.
 */
final class VectorGradients {
  /** Where discs stand for a gradient, neighbours differ by at most this much of a channel. */
  private static final double COLOR_STEP = 2.0 / 255;

  private static final int MOST_DISCS = 4096;

  private final Shape shape;
  private final ColorRamp ramp;

  /** From the gradient's units to those of the device, in which the graphics paints. */
  private final Affine toDevice;

  private final Graphics2D graphics;

  private VectorGradients(Shape shape, ColorRamp ramp, Affine toDevice, Graphics2D graphics) {
    this.shape = shape;
    this.ramp = ramp;
    this.toDevice = toDevice;
    this.graphics = graphics;
  }

  /** Fills a shape, and tells whether that could be done with vectors. */
  static boolean fill(Shape shape, Paint.Shading shading, Graphics2D graphics) {
    Affine toDevice = shading.transform().then(Java2DValues.affine(graphics.getTransform()));
    Shape onDevice = graphics.getTransform().createTransformedShape(shape);
    Affine back = toDevice.inverse().orElse(null);
    Rectangle2D box = onDevice.getBounds2D();
    if (back == null || box.isEmpty()) {
      return true;
    }
    List<Point> corners =
        Rectangles.corners(new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
            .stream()
            .map(back::apply)
            .toList();
    Graphics2D plain = (Graphics2D) graphics.create();
    try {
      plain.setTransform(new AffineTransform());
      VectorGradients filler =
          new VectorGradients(onDevice, ColorRamp.of(shading), toDevice, plain);
      GradientGeometry geometry = shading.gradient().geometry();
      return geometry instanceof GradientGeometry.Linear line
          ? filler.fillLinear(line, corners)
          : filler.fillRadial((GradientGeometry.Radial) geometry, corners);
    } finally {
      plain.dispose();
    }
  }

  private boolean fillLinear(GradientGeometry.Linear line, List<Point> corners) {
    Vector start = new Vector(line.start().x(), line.start().y());
    Vector along = new Vector(line.end().x(), line.end().y()).minus(start);
    DoubleSummaryStatistics offsets =
        corners.stream()
            .mapToDouble(
                corner ->
                    new Vector(corner.x(), corner.y()).minus(start).dot(along) / along.dot(along))
            .summaryStatistics();
    Vector from = start.plus(along, offsets.getMin());
    Vector to = start.plus(along, offsets.getMax());
    GradientGeometry.Linear across =
        new GradientGeometry.Linear(new Point(from.x(), from.y()), new Point(to.x(), to.y()))
            .under(toDevice);
    List<Stops.Stop> stops = ramp.between(offsets.getMin(), offsets.getMax());
    return stops != null && !across.isDegenerate() && fillWith(across, stops);
  }

  /**
   * Circles that lie within each other shrink to a point, from which a plain gradient can start.
   */
  private boolean fillRadial(GradientGeometry.Radial radial, List<Point> corners) {
    double growth = radial.radiusAt(1) - radial.radiusAt(0);
    if (GradientPaints.distanceOfFocus(radial)
        >= GradientPaints.FARTHEST_FOCUS * Math.abs(growth)) {
      return false;
    }
    double inner = -radial.radiusAt(0) / growth;
    double outer =
        corners.stream()
            .map(radial::offsetAt)
            .max(Comparator.comparingDouble(radial::radiusAt))
            .orElseThrow();
    List<Stops.Stop> stops =
        Double.isFinite(outer) && outer != inner ? ramp.between(inner, outer) : null;
    if (stops == null) {
      return false;
    }
    GradientGeometry.Radial whole =
        new GradientGeometry.Radial(
            radial.centerAt(outer), radial.radiusAt(outer), radial.centerAt(inner), 0);
    double scale = toDevice.largestScale();
    if (Transforms.smallestScale(toDevice) < (1 - 1e-4) * scale) {
      return ramp.isOpaque() && fillWithDiscs(whole, stops);
    }
    return fillWith(
        new GradientGeometry.Radial(
            toDevice.apply(whole.center()),
            scale * whole.radius(),
            toDevice.apply(whole.focus()),
            0),
        stops);
  }

  private boolean fillWith(GradientGeometry geometry, List<Stops.Stop> stops) {
    List<Stops.Stop> painted = stops;
    double alpha = stops.get(0).color().alpha();
    boolean isEven = stops.stream().allMatch(stop -> stop.color().alpha() == alpha);
    // Translucent stops need a soft mask in a PDF, which not every viewer draws.
    if (isEven && graphics.getComposite() instanceof AlphaComposite composite) {
      graphics.setComposite(composite.derive((float) (alpha * composite.getAlpha())));
      painted =
          stops.stream()
              .map(stop -> new Stops.Stop(stop.offset(), new Color(stop.color().rgb(), 1)))
              .toList();
    }
    graphics.setPaint(GradientPaints.of(geometry, painted, CycleMethod.NO_CYCLE, Affine.IDENTITY));
    graphics.fill(shape);
    return true;
  }

  /** Paints a stretched gradient as ellipses on top of each other, from the largest on. */
  private boolean fillWithDiscs(GradientGeometry.Radial radial, List<Stops.Stop> stops) {
    List<Stops.Stop> discs = new ArrayList<>();
    for (int i = stops.size() - 1; i > 0 && discs.size() <= MOST_DISCS; i--) {
      addDiscs(stops.get(i), stops.get(i - 1), discs);
    }
    if (discs.size() > MOST_DISCS) {
      return false;
    }
    graphics.clip(shape);
    AffineTransform stretch = Java2DValues.transform(toDevice);
    for (Stops.Stop disc : discs) {
      Point center = radial.centerAt(disc.offset());
      double radius = radial.radiusAt(disc.offset());
      graphics.setPaint(Java2DValues.color(disc.color()));
      graphics.fill(
          stretch.createTransformedShape(
              new Ellipse2D.Double(
                  center.x() - radius, center.y() - radius, 2 * radius, 2 * radius)));
    }
    return true;
  }

  private static void addDiscs(Stops.Stop outer, Stops.Stop inner, List<Stops.Stop> discs) {
    double change = 0;
    for (int channel = 0; channel < 3; channel++) {
      change =
          Math.max(
              change, Math.abs(outer.color().channel(channel) - inner.color().channel(channel)));
    }
    int steps = outer.offset() == inner.offset() ? 0 : 1 + (int) (change / COLOR_STEP);
    for (int step = 0; step < steps; step++) {
      double offset = outer.offset() + (inner.offset() - outer.offset()) * step / steps;
      discs.add(
          new Stops.Stop(
              offset, ColorRamp.blend(outer.color(), inner.color(), (step + 0.5) / steps)));
    }
  }
}
