package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the corners of an outline that are past a miter limit, and so are bevelled. */
final class Bevels implements PathSink {
  /** The cosine of the turn at the limit: a miter is 1 / cos(turn / 2) widths long. */
  private final double limit;

  private final List<Point> corners = new ArrayList<>();
  private Point start = new Point(0, 0);
  private Point current = start;
  private @Nullable Point first;
  private @Nullable Point heading;

  private Bevels(double miterLimit) {
    this.limit = 2 / Math.max(1, miterLimit * miterLimit) - 1;
  }

  /** Whether the pieces of some settings are bevelled elsewhere than the true curves. */
  static boolean change(PathData data, Settings settings, double miterLimit) {
    // At a limit of 1 every joint is a bevel, and a slight one looks like a miter.
    return miterLimit > 1.05
        && !of(data, settings, miterLimit)
            .equals(of(data, settings.withCurves(Curves.CUBICS), miterLimit));
  }

  private static List<Point> of(PathData data, Settings settings, double miterLimit) {
    Bevels bevels = new Bevels(miterLimit);
    try {
      data.job(settings).drawUpToError(bevels);
    } catch (AccuracyException e) {
      // The conversion reports it, and what comes before counts.
    }
    return bevels.corners;
  }

  /** Steps to a point; only the first step of a segment turns a corner. */
  private boolean step(double x, double y, boolean atCorner) {
    double length = Math.hypot(x - current.x(), y - current.y());
    if (length == 0) {
      return atCorner;
    }
    Point direction = new Point((x - current.x()) / length, (y - current.y()) / length);
    turn(atCorner ? direction : null);
    first = first == null ? direction : first;
    heading = direction;
    current = new Point(x, y);
    return false;
  }

  private void turn(@Nullable Point to) {
    if (heading != null && to != null && heading.x() * to.x() + heading.y() * to.y() < limit) {
      corners.add(current);
    }
  }

  @Override
  public void moveTo(double x, double y) {
    start = new Point(x, y);
    current = start;
    first = null;
    heading = null;
  }

  @Override
  public void lineTo(double x, double y) {
    step(x, y, true);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    boolean atCorner = step(x1, y1, true);
    atCorner = step(x2, y2, atCorner);
    step(x, y, atCorner);
  }

  @Override
  public void close() {
    lineTo(start.x(), start.y());
    turn(first);
  }
}
