package io.github.arcless.edit;

import io.github.arcless.geometry.Point;
import io.github.arcless.parse.PathReader;
import io.github.arcless.parse.Segment;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.source.Excerpt;
import io.github.arcless.text.Decimal;
import java.util.regex.Pattern;

/** Looks through path data that is converted elsewhere, where any error in it is reported. */
final class Segments {
  private Segments() {}

  static void read(Excerpt data, Segment.Handler handler) {
    try {
      new PathReader(data.text(), data.from(), data.to(), handler).read();
    } catch (PathSyntaxException e) {
      // What comes before the error is drawn, and counts.
    }
  }

  /** From an arc's start to its end. */
  static Point offset(Segment arc) {
    Decimal x = new Decimal();
    Decimal y = new Decimal();
    arc.arcOffset(x, y);
    return new Point(x.doubleValue(), y.doubleValue());
  }

  /** Whether some subpath has nothing but arcs with equal ends. */
  static boolean hasLoneEmptyArc(Excerpt data) {
    StringBuilder kinds = new StringBuilder();
    read(
        data,
        segment ->
            kinds.append(
                segment.kind() == 'A' && offset(segment).equals(new Point(0, 0))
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
