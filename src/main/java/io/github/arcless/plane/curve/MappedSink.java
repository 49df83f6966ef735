package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;

/** Passes the image of each segment on to another sink. */
public record MappedSink(PathSink sink, Affine transform) implements PathSink {
  @Override
  public void moveTo(double x, double y) {
    sink.moveTo(mapX(x, y), mapY(x, y));
  }

  @Override
  public void lineTo(double x, double y) {
    sink.lineTo(mapX(x, y), mapY(x, y));
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    sink.quadTo(mapX(x1, y1), mapY(x1, y1), mapX(x, y), mapY(x, y));
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    sink.cubicTo(mapX(x1, y1), mapY(x1, y1), mapX(x2, y2), mapY(x2, y2), mapX(x, y), mapY(x, y));
  }

  @Override
  public void close() {
    sink.close();
  }

  private double mapX(double x, double y) {
    return transform.a() * x + transform.c() * y + transform.e();
  }

  private double mapY(double x, double y) {
    return transform.b() * x + transform.d() * y + transform.f();
  }
}
