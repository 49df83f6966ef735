package io.github.arcless.edit;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Point;
import io.github.arcless.syntax.Excerpt;
import java.util.regex.Pattern;

/** Looks through path data that is converted elsewhere, where any error in it is reported. */
final class SegmentScan {
  private SegmentScan() {}

  static void read(Excerpt data, Segment.Handler handler) {
    new PathReader(data.text(), data.from(), data.to(), handler).readUpToError();
  }

  /** Whether some subpath has nothing but arcs with equal ends. */
  static boolean hasLoneEmptyArc(Excerpt data) {
    StringBuilder kinds = new StringBuilder();
    read(
        data,
        segment ->
            kinds.append(
                segment.kind() == 'A' && segment.arcOffset().equals(new Point(0, 0))
                    ? '0'
                    : segment.kind()));
    return Pattern.compile("[MZ]0++(?:M|$)").matcher(kinds).find();
  }

  static boolean hasArc(Excerpt data) {
    StringBuilder kinds = new StringBuilder();
    read(data, segment -> kinds.append(segment.kind()));
    return kinds.indexOf("A") >= 0;
  }
}
