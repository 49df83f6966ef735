package io.github.arcless.inspect;

import io.github.arcless.convert.PathJob;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.plane.curve.MappedSink;
import io.github.arcless.plane.curve.PathGeometry;
import java.util.ArrayList;
import java.util.List;

/** What a conversion draws, to be shown under any transform. */
record Trace(PathGeometry path) {
  /** Follows a job up to the first error in its path data. */
  static Trace of(PathJob job) {
    PathGeometry.Builder path = new PathGeometry.Builder();
    job.drawUpToError(path);
    return new Trace(path.build());
  }

  /** The number of its segments, with the moves. */
  int size() {
    return path.segments();
  }

  /** Its image as path data. */
  String pathData(Affine transform, int decimals) {
    PathDataSink sink = new PathDataSink(decimals);
    path.draw(new MappedSink(sink, transform));
    return sink.toString();
  }

  /** The images of all its points, control points included. */
  List<Point> points(Affine transform) {
    return gather(transform).all;
  }

  /** The images of the ends of its segments. */
  List<Point> vertices(Affine transform) {
    return gather(transform).ends;
  }

  private Points gather(Affine transform) {
    Points points = new Points();
    path.draw(new MappedSink(points, transform));
    return points;
  }

  private static final class Points implements PathSink {
    final List<Point> all = new ArrayList<>();
    final List<Point> ends = new ArrayList<>();

    @Override
    public void moveTo(double x, double y) {
      lineTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      all.add(new Point(x, y));
      ends.add(new Point(x, y));
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
      all.add(new Point(x1, y1));
      lineTo(x, y);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      all.add(new Point(x1, y1));
      quadTo(x2, y2, x, y);
    }

    @Override
    public void close() {}
  }
}
