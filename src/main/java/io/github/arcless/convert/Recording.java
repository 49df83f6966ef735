package io.github.arcless.convert;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.plane.curve.PointBuffer;
import java.util.ArrayList;
import java.util.List;

/** Keeps an outline, so that it can be drawn into any sink, any number of times. */
public final class Recording implements PathSink {
  private final StringBuilder commands = new StringBuilder();
  private final PointBuffer points = new PointBuffer();

  /** Records what a job draws, up to the first error in its path data. */
  public static Recording of(PathJob job) {
    Recording recording = new Recording();
    job.drawUpToError(recording);
    return recording;
  }

  /** Draws what was recorded, under a transform. */
  public void replay(PathSink sink, Affine transform) {
    double[] n = new double[6];
    int next = 0;
    for (int index = 0; index < commands.length(); index++) {
      char command = commands.charAt(index);
      for (int i = 0; i < 2 * pointCount(command); i += 2, next += 2) {
        double x = points.numbers()[next];
        double y = points.numbers()[next + 1];
        n[i] = transform.a() * x + transform.c() * y + transform.e();
        n[i + 1] = transform.b() * x + transform.d() * y + transform.f();
      }
      switch (command) {
        case 'M' -> sink.moveTo(n[0], n[1]);
        case 'L' -> sink.lineTo(n[0], n[1]);
        case 'Q' -> sink.quadTo(n[0], n[1], n[2], n[3]);
        case 'C' -> sink.cubicTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        default -> sink.close();
      }
    }
  }

  private static int pointCount(char command) {
    return command == 'M' ? 1 : "LQC".indexOf(command) + 1;
  }

  /** How many calls were recorded. */
  public int size() {
    return commands.length();
  }

  /** Its image as path data. */
  public String pathData(Affine transform, int decimals) {
    PathDataSink sink = new PathDataSink(decimals);
    replay(sink, transform);
    return sink.toString();
  }

  /** The images of all its points, control points included. */
  public List<Point> points(Affine transform) {
    return points(transform, false);
  }

  /** The images of the ends of its segments. */
  public List<Point> vertices(Affine transform) {
    return points(transform, true);
  }

  private List<Point> points(Affine transform, boolean onlyEnds) {
    List<Point> found = new ArrayList<>();
    int next = 0;
    for (int index = 0; index < commands.length(); index++) {
      for (int left = pointCount(commands.charAt(index)); left > 0; left--, next += 2) {
        if (left == 1 || !onlyEnds) {
          found.add(transform.apply(new Point(points.numbers()[next], points.numbers()[next + 1])));
        }
      }
    }
    return found;
  }

  @Override
  public void moveTo(double x, double y) {
    commands.append('M');
    points.add(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    commands.append('L');
    points.add(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    commands.append('Q');
    points.add(x1, y1);
    points.add(x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    commands.append('C');
    points.cubicTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    commands.append('Z');
  }
}
