package io.github.arcless.tree;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.value.PathData;
import io.github.arcless.value.Unknown;
import org.jspecify.annotations.Nullable;

/** Measures an outline. */
public final class Extent implements PathSink {
  /** Pieces of 30° are within 4e-7 of the radius. */
  private static final Settings FINE =
      Settings.DEFAULT.withAccuracy(Accuracy.DEFAULT.withMaxAngle(30));

  private final double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] most = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
  private Point current = new Point(0, 0);
  private Point start = current;
  private double length;
  private double shortestLeg = Double.POSITIVE_INFINITY;

  /** Whether the subpath in hand has segments, and whether any of them has a length. */
  private boolean hasSegments;

  private boolean hasLength;
  private boolean hasDot;
  private boolean isOutOfRange;
  private @Nullable String error;
  private double farthest;

  private Extent() {}

  /** Measures path data, up to its first error. */
  public static Extent of(PathData data) {
    return of(data, FINE);
  }

  /** The same, as some settings draw it. Along lines, the length is exact. */
  public static Extent of(PathData data, Settings settings) {
    Extent extent = new Extent();
    try {
      data.job(settings).draw(extent);
    } catch (PathSyntaxException e) {
      // A renderer draws up to the error too.
      extent.error = e.reason();
      extent.isOutOfRange = e.expected().startsWith("a segment within");
    } catch (AccuracyException e) {
      return of(data);
    }
    extent.moveTo(0, 0);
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

  /** What is malformed in the data, if anything. */
  public @Nullable String error() {
    return error;
  }

  /** The shorter side of {@link #bounds}. */
  public double breadth() {
    return Math.max(0, Math.min(most[0] - least[0], most[1] - least[1]));
  }

  /** Refuses a map under which no renderer could hold the outline. */
  public void checkRange(Affine map) throws Unknown {
    double reach =
        2 * map.largestScale() * farthest + Math.max(Math.abs(map.e()), Math.abs(map.f()));
    Unknown.when(
        isOutOfRange || reach > Float.MAX_VALUE / 16, "it reaches beyond 32-bit float range");
  }

  /** Whether some subpath has no length, so that its caps follow the axes. */
  public boolean hasDot() {
    return hasDot;
  }

  private Point step(double x, double y) {
    Point next = new Point(x, y);
    double dx = x - current.x();
    double dy = y - current.y();
    double leg = Math.sqrt(dx * dx + dy * dy);
    shortestLeg = leg > 0 ? Math.min(shortestLeg, leg) : shortestLeg;
    length += leg;
    farthest = Math.max(farthest, leg + Math.max(Math.abs(x), Math.abs(y)));
    hasSegments = true;
    hasLength |= leg > 0;
    current = next;
    return next;
  }

  private void include(int axis, double value) {
    least[axis] = Math.min(least[axis], value);
    most[axis] = Math.max(most[axis], value);
  }

  @Override
  public void moveTo(double x, double y) {
    current = new Point(x, y);
    start = current;
    hasDot |= hasSegments && !hasLength;
    hasSegments = false;
    hasLength = false;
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
    hasSegments = true;
    length += Math.hypot(start.x() - current.x(), start.y() - current.y());
    current = start;
  }

  private void includeCurrent() {
    include(0, current.x());
    include(1, current.y());
  }
}
