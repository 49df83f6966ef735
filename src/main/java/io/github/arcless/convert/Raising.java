package io.github.arcless.convert;

import io.github.arcless.geometry.PathSink;
import java.lang.reflect.Method;

/** Gives a sink that has no {@code quadTo} the equal cubic for each quadratic. */
final class Raising implements PathSink {
  private final PathSink sink;
  private double currentX;
  private double currentY;

  private Raising(PathSink sink) {
    this.sink = sink;
  }

  static PathSink ifNeeded(PathSink sink) {
    try {
      Method quadTo =
          sink.getClass()
              .getMethod("quadTo", double.class, double.class, double.class, double.class);
      return quadTo.getDeclaringClass() == PathSink.class ? new Raising(sink) : sink;
    } catch (NoSuchMethodException hiddenFromReflection) {
      return sink;
    }
  }

  private void reach(double x, double y) {
    currentX = x;
    currentY = y;
  }

  @Override
  public void moveTo(double x, double y) {
    sink.moveTo(x, y);
    reach(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    sink.lineTo(x, y);
    reach(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    cubicTo(
        x1 + (currentX - x1) / 3,
        y1 + (currentY - y1) / 3,
        x1 + (x - x1) / 3,
        y1 + (y - y1) / 3,
        x,
        y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    sink.cubicTo(x1, y1, x2, y2, x, y);
    reach(x, y);
  }

  @Override
  public void close() {
    sink.close();
  }
}
