package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/** Takes {@link Interval}s out of a line. */
final class LineParts {
  private LineParts() {}

  /**
   * The parts of a line, given in order. The whole line is given back as the same object. Parts of
   * a closed line that meet at its start become one.
   */
  static List<Subpath> keep(Subpath line, List<Interval> kept) {
    if (kept.isEmpty()) {
      return List.of();
    }
    boolean hasBothEnds =
        kept.get(0).from() == 0 && kept.get(kept.size() - 1).to() == line.curves().size();
    if (hasBothEnds && kept.size() == 1) {
      return List.of(line);
    }
    List<List<Primitive>> parts = new ArrayList<>();
    for (Interval interval : kept) {
      parts.add(curves(line, interval));
    }
    if (hasBothEnds && line.isClosed()) {
      List<Primitive> acrossStart = parts.remove(parts.size() - 1);
      acrossStart.addAll(parts.get(0));
      parts.set(0, acrossStart);
    }
    return parts.stream().map(curves -> new Subpath(curves.get(0).at(0), curves, false)).toList();
  }

  /** The length of a part, by two chords for each curve. That is enough to tell if it is tiny. */
  static double roughLength(Subpath line, Interval interval) {
    double length = 0;
    for (Primitive curve : curves(line, interval)) {
      length += roughLength(curve);
    }
    return length;
  }

  /** The length of the longest straight segment in a part; 0 if it has none. */
  static double longestStraight(Subpath line, Interval interval) {
    return longestStraight(curves(line, interval));
  }

  static double longestStraight(List<Primitive> curves) {
    double longest = 0;
    for (Primitive curve : curves) {
      longest = curve instanceof Line ? Math.max(longest, roughLength(curve)) : longest;
    }
    return longest;
  }

  static double roughLength(Primitive curve) {
    Vector middle = curve.at(0.5);
    return curve.at(0).distance(middle) + middle.distance(curve.at(1));
  }

  private static List<Primitive> curves(Subpath line, Interval interval) {
    List<Primitive> curves = new ArrayList<>();
    for (int index = (int) interval.from(); index < interval.to(); index++) {
      double from = Math.max(0, interval.from() - index);
      double to = Math.min(1, interval.to() - index);
      curves.add(line.curves().get(index).part(from, to));
    }
    return curves;
  }
}
