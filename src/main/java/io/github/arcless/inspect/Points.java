package io.github.arcless.inspect;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Recording;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.path.PathDataSink;
import io.github.arcless.path.PathSyntaxException;
import java.util.List;

/** An outline that can be measured and drawn anywhere. */
record Points(Recording recording) {
  /** The outline of path data, up to its first error. */
  static Points of(byte[] text, int from, int to, Settings settings) {
    Recording outline = new Recording();
    try {
      new PathJob(text, from, to, settings).draw(outline);
    } catch (PathSyntaxException e) {
      // A renderer draws up to the error too, and the conversion has reported it.
    }
    return new Points(outline);
  }

  /** How many segments follow the first move. */
  int segments() {
    return recording.size() - 1;
  }

  /** The ends of the segments, under a map. */
  List<Point> vertices(Affine map) {
    return recording.points(map, true);
  }

  /** Every point, control points included, under a map. */
  List<Point> under(Affine map) {
    return recording.points(map, false);
  }

  /** The outline as path data, under a map. */
  String pathData(Affine map) {
    PathDataSink sink = new PathDataSink(Canvas.DECIMALS);
    recording.replay(sink, map);
    return sink.toString();
  }
}
