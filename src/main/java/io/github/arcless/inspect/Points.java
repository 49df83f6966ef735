package io.github.arcless.inspect;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.path.PathSyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** A sink that keeps the points of an outline, so that it can be measured and drawn anywhere. */
final class Points implements PathSink {
  private final StringBuilder commands = new StringBuilder();
  private final List<Point> points = new ArrayList<>();

  /** The outline of path data, up to its first error. */
  static Points of(byte[] text, int from, int to, Settings settings) {
    Points outline = new Points();
    try {
      new PathJob(text, from, to, settings).draw(outline);
    } catch (PathSyntaxException e) {
      // A renderer draws up to the error too, and the conversion has reported it.
    }
    return outline;
  }

  /** How many segments follow the first move. */
  int segments() {
    return commands.length() - 1;
  }

  /** The ends of the segments, under a map. */
  List<Point> vertices(Affine map) {
    List<Point> vertices = new ArrayList<>();
    int index = -1;
    for (char command : commands.toString().replace("Z", "").toCharArray()) {
      index += Math.max(1, "LQC".indexOf(command) + 1);
      vertices.add(map.apply(points.get(index)));
    }
    return vertices;
  }

  /** Every point, control points included, under a map. */
  List<Point> under(Affine map) {
    return points.stream().map(map::apply).toList();
  }

  /** The outline as path data, under a map. */
  String pathData(Affine map) {
    PathDataSink sink = new PathDataSink(Canvas.DECIMALS);
    Iterator<Point> next = under(map).iterator();
    for (int i = 0; i < commands.length(); i++) {
      if (commands.charAt(i) == 'Z') {
        sink.close();
        continue;
      }
      Point first = next.next();
      switch (commands.charAt(i)) {
        case 'M' -> sink.moveTo(first.x(), first.y());
        case 'L' -> sink.lineTo(first.x(), first.y());
        case 'Q' -> {
          Point end = next.next();
          sink.quadTo(first.x(), first.y(), end.x(), end.y());
        }
        default -> {
          Point second = next.next();
          Point end = next.next();
          sink.cubicTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }
      }
    }
    return sink.toString();
  }

  private void add(char command, Point... more) {
    commands.append(command);
    Collections.addAll(points, more);
  }

  @Override
  public void moveTo(double x, double y) {
    add('M', new Point(x, y));
  }

  @Override
  public void lineTo(double x, double y) {
    add('L', new Point(x, y));
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    add('Q', new Point(x1, y1), new Point(x, y));
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    add('C', new Point(x1, y1), new Point(x2, y2), new Point(x, y));
  }

  @Override
  public void close() {
    add('Z');
  }
}
