package io.github.arcless.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathSyntaxException;
import org.jspecify.annotations.Nullable;

/** Measures an outline. */
public final class Extent implements PathSink {
  /** Pieces of 30° are within 4e-7 of the radius. */
  private static final Settings FINE =
      Settings.DEFAULT.withAccuracy(Accuracy.DEFAULT.withMaxAngle(Math.PI / 6));

  private final double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] most = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
  private final Affine map;
  private Point current = new Point(0, 0);
  private Point start = current;
  private double length;
  private double shortestLeg = Double.POSITIVE_INFINITY;

  private Extent(Affine map) {
    this.map = map;
  }

  /** Measures path data under a map, up to its first error. */
  public static Extent of(String data, Affine map) {
    Extent extent = new Extent(map);
    byte[] text = data.getBytes(UTF_8);
    try {
      new PathJob(text, 0, text.length, FINE).draw(extent);
    } catch (PathSyntaxException e) {
      // A renderer draws up to the error too.
    }
    return extent;
  }

  /** The smallest box that holds what is drawn; null if nothing is. */
  public @Nullable Bounds bounds() {
    return least[0] > most[0] ? null : new Bounds(least[0], least[1], most[0], most[1]);
  }

  /** The shortest distance, above 0, from one control point to the next. */
  public double shortestLeg() {
    return shortestLeg;
  }

  /** A length that the outline does not pass. */
  public double length() {
    return length;
  }

  /** The longer side of {@link #bounds}. */
  public double size() {
    return Math.max(0, Math.max(most[0] - least[0], most[1] - least[1]));
  }

  /** The box that holds the image of another. */
  public static Bounds under(Affine map, Bounds box) {
    Point first = map.apply(new Point(box.minX(), box.minY()));
    return new Bounds(first.x(), first.y(), first.x(), first.y())
        .including(map.apply(new Point(box.maxX(), box.minY())))
        .including(map.apply(new Point(box.minX(), box.maxY())))
        .including(map.apply(new Point(box.maxX(), box.maxY())));
  }

  /** The box that holds two, of which either may be null. */
  public static @Nullable Bounds union(@Nullable Bounds a, @Nullable Bounds b) {
    return a == null || b == null
        ? (a == null ? b : a)
        : a.including(new Point(b.minX(), b.minY())).including(new Point(b.maxX(), b.maxY()));
  }

  private Point step(double x, double y) {
    Point next = map.apply(new Point(x, y));
    double leg = Math.abs(next.x() - current.x()) + Math.abs(next.y() - current.y());
    shortestLeg = leg > 0 ? Math.min(shortestLeg, leg) : shortestLeg;
    length += leg;
    current = next;
    return next;
  }

  private void include(int axis, double value) {
    least[axis] = Math.min(least[axis], value);
    most[axis] = Math.max(most[axis], value);
  }

  @Override
  public void moveTo(double x, double y) {
    current = map.apply(new Point(x, y));
    start = current;
  }

  @Override
  public void lineTo(double x, double y) {
    includeCurrent();
    step(x, y);
    includeCurrent();
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    Point p0 = current;
    Point p1 = step(x1, y1);
    Point p2 = step(x2, y2);
    Point p3 = step(x, y);
    includeCubic(0, p0.x(), p1.x(), p2.x(), p3.x());
    includeCubic(1, p0.y(), p1.y(), p2.y(), p3.y());
  }

  private void includeCubic(int axis, double p0, double p1, double p2, double p3) {
    include(axis, p0);
    include(axis, p3);
    if (Math.min(p1, p2) >= least[axis] && Math.max(p1, p2) <= most[axis]) {
      return;
    }
    // The derivative is 3 (at² + 2bt + c). Its roots are taken in the form that does not cancel.
    double a = p3 - p0 + 3 * (p1 - p2);
    double b = p0 - 2 * p1 + p2;
    double c = p1 - p0;
    double q = -(b + Math.copySign(Math.sqrt(b * b - a * c), b));
    for (double t : new double[] {q / a, c / q}) {
      if (t > 0 && t < 1) {
        include(axis, p0 + t * (3 * c + t * (3 * b + t * a)));
      }
    }
  }

  @Override
  public void close() {
    includeCurrent();
    length += Math.hypot(start.x() - current.x(), start.y() - current.y());
  }

  private void includeCurrent() {
    include(0, current.x());
    include(1, current.y());
  }
}
