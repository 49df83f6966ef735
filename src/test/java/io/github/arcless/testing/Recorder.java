package io.github.arcless.testing;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A sink that keeps what it is given. */
public final class Recorder implements PathSink {
  /** One call, with the current point ahead of its own numbers. */
  public record Step(char kind, double[] xy) {
    public Point point(int index) {
      return new Point(xy[2 * index], xy[2 * index + 1]);
    }

    public Point end() {
      return point(xy.length / 2 - 1);
    }

    public Step transform(Affine transform) {
      double[] mapped = xy.clone();
      new AffineTransform(
              transform.a(),
              transform.b(),
              transform.c(),
              transform.d(),
              transform.e(),
              transform.f())
          .transform(xy, 0, mapped, 0, xy.length / 2);
      return new Step(kind, mapped);
    }

    /** The point of a line or a curve at the parameter t. */
    public Point at(double t) {
      double s = 1 - t;
      double[] weights =
          switch (xy.length) {
            case 4 -> new double[] {s, t};
            case 6 -> new double[] {s * s, 2 * s * t, t * t};
            default -> new double[] {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
          };
      double x = 0;
      double y = 0;
      for (int i = 0; i < weights.length; i++) {
        x += weights[i] * (xy[2 * i] - xy[0]);
        y += weights[i] * (xy[2 * i + 1] - xy[1]);
      }
      return new Point(xy[0] + x, xy[1] + y);
    }
  }

  public final List<Step> steps = new ArrayList<>();
  private Point current = new Point(0, 0);
  private Point start = current;

  public static Recorder of(Arc arc, int pieces) {
    Recorder recorder = new Recorder();
    arc.draw(recorder, pieces);
    return recorder;
  }

  public List<Step> cubics() {
    return steps.stream().filter(step -> step.kind() == 'C').toList();
  }

  public String kinds() {
    return steps.stream().map(step -> "" + step.kind()).collect(Collectors.joining());
  }

  public double[] numbers() {
    return steps.stream().flatMapToDouble(step -> Arrays.stream(step.xy()).skip(2)).toArray();
  }

  public Point current() {
    return current;
  }

  @Override
  public void moveTo(double x, double y) {
    add('M', current.x(), current.y(), x, y);
    start = current;
  }

  @Override
  public void lineTo(double x, double y) {
    add('L', current.x(), current.y(), x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    add('Q', current.x(), current.y(), x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    add('C', current.x(), current.y(), x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    add('Z', current.x(), current.y(), start.x(), start.y());
  }

  private void add(char kind, double... xy) {
    steps.add(new Step(kind, xy));
    current = steps.get(steps.size() - 1).end();
  }
}
