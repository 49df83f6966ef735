package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;
import java.util.ArrayList;
import java.util.List;

/**
 * Paths of lines and cubics, each under a transform. A path that is made of them shares them, so a
 * text holds each glyph's outline only once.
 */
public final class PlacedPaths {
  private final List<PathGeometry> paths = new ArrayList<>();
  private final List<Affine> places = new ArrayList<>();
  private int segments;
  private long size;

  /** Adds a path. */
  public void add(PathGeometry path, Affine place) {
    paths.add(path);
    places.add(place);
    segments += path.segments();
    size += path.size();
  }

  /** All of them as one path. Nothing may be added afterwards. */
  public PathGeometry build() {
    return new PathGeometry(this);
  }

  int segments() {
    return segments;
  }

  int size() {
    return (int) Math.min(size, Integer.MAX_VALUE);
  }

  void draw(PathSink sink) {
    for (int i = 0; i < paths.size(); i++) {
      paths.get(i).draw(new MappedSink(sink, places.get(i)));
    }
  }

  void accept(PathGeometry.Visitor visitor) {
    for (int i = 0; i < paths.size(); i++) {
      paths.get(i).accept(new Mapper(visitor, places.get(i)));
    }
  }

  private record Mapper(PathGeometry.Visitor visitor, Affine place)
      implements PathGeometry.Visitor {
    @Override
    public void moveTo(Vector point) {
      visitor.moveTo(point.under(place));
    }

    @Override
    public void curveTo(Primitive curve, Vector end) {
      visitor.curveTo(curve.under(place), end.under(place));
    }

    @Override
    public void close(Line line) {
      visitor.close(line.under(place));
    }
  }
}
