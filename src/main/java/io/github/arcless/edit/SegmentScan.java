package io.github.arcless.edit;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Point;
import io.github.arcless.syntax.Excerpt;
import java.util.ArrayList;
import java.util.List;

/** Looks through path data that is converted elsewhere, where any error in it is reported. */
final class SegmentScan {
  private SegmentScan() {}

  static void read(Excerpt data, Segment.Handler handler) {
    new PathReader(data.text(), data.from(), data.to(), handler).readUpToError();
  }

  /** Whether some subpath has nothing but arcs with equal ends. */
  static boolean hasLoneEmptyArc(Excerpt data) {
    return subpaths(data).stream().anyMatch(SubpathCounts::hasOnlyEmptyArcs);
  }

  static boolean hasArc(Excerpt data) {
    return subpaths(data).stream().anyMatch(subpath -> subpath.arcs > 0);
  }

  /** Counts the segments of one subpath, after its move. */
  private static final class SubpathCounts {
    int all;
    int arcs;
    int emptyArcs;

    boolean hasOnlyEmptyArcs() {
      return all > 0 && emptyArcs == all;
    }
  }

  private static List<SubpathCounts> subpaths(Excerpt data) {
    List<SubpathCounts> subpaths = new ArrayList<>();
    read(
        data,
        segment -> {
          if (segment.kind() != 'M') {
            SubpathCounts open = subpaths.get(subpaths.size() - 1);
            boolean isArc = segment.kind() == 'A';
            open.all++;
            open.arcs += isArc ? 1 : 0;
            open.emptyArcs += isArc && segment.arcOffset().equals(new Point(0, 0)) ? 1 : 0;
          }
          if (segment.kind() == 'M' || segment.kind() == 'Z') {
            subpaths.add(new SubpathCounts());
          }
        });
    return subpaths;
  }
}
