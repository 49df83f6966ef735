package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what straight lines on one line, and arcs on one ellipse, have in common. Thousands of
 * those can overlap each other, and here each costs one search in a sorted map.
 *
 * <p>Curves are sorted into cells by their line or ellipse. Two that fall into neighbouring cells
 * are left for {@link SharedEdges} to compare.
 */
final class Piles {
  /**
   * The size of a cell, as a share of the reach. Curves in one cell are far nearer than the reach.
   */
  private static final double CELL = 1.0 / 16;

  /**
   * Where a curve lies on its line or ellipse.
   *
   * @param from the position of its start, as a distance or an angle
   * @param period after which positions repeat; 0 on a line
   */
  private record Place(List<Long> cell, double from, double to, double period) {
    double parameterAt(double position) {
      return (position - from) / (to - from);
    }

    double positionAt(double parameter) {
      return parameter == 1 ? to : from + parameter * (to - from);
    }
  }

  private final double cellSize;
  private final double angleStep;
  private final double speck;

  /** For each cell, the ranges of positions that are drawn, from their starts to their ends. */
  private final Map<List<Long>, NavigableMap<Double, Double>> drawn = new HashMap<>();

  /**
   * Starts with nothing drawn.
   *
   * @param longest a length that no straight line exceeds
   * @param speck the length up to which the rest of a curve is not worth drawing
   */
  Piles(double reach, double longest, double speck) {
    this.cellSize = CELL * reach;
    this.angleStep = cellSize / Math.max(longest, reach);
    this.speck = speck;
  }

  /** Gives the parts of a curve that no earlier one in its cell draws, and notes them as drawn. */
  List<Interval> draw(Primitive curve) {
    Place place = LineParts.roughLength(curve) > speck ? place(curve) : null;
    if (place == null) {
      return List.of(Interval.WHOLE);
    }
    NavigableMap<Double, Double> ranges =
        drawn.computeIfAbsent(place.cell(), key -> new TreeMap<>());
    List<Interval> left = Interval.complement(covered(place, ranges), 1);
    left.removeIf(part -> LineParts.roughLength(part.of(curve)) <= speck);
    for (Interval part : left) {
      double start = place.positionAt(part.from());
      double end = place.positionAt(part.to());
      int turns = place.period() == 0 ? 0 : 2;
      for (int turn = -turns; turn <= turns; turn++) {
        double shift = turn * place.period();
        add(Math.min(start, end) + shift, Math.max(start, end) + shift, ranges);
      }
    }
    return left;
  }

  /**
   * The parts of a curve that lie in some ranges. An overlap that is only round-off does not count.
   */
  private static List<Interval> covered(Place place, NavigableMap<Double, Double> ranges) {
    double least = Math.min(place.from(), place.to());
    double most = Math.max(place.from(), place.to());
    double first = Objects.requireNonNullElse(ranges.floorKey(least), least);
    List<Interval> covered = new ArrayList<>();
    ranges
        .subMap(first, most)
        .forEach(
            (from, to) -> {
              double start = place.parameterAt(Math.max(from, least));
              double end = place.parameterAt(Math.min(to, most));
              if (to > least && Math.abs(end - start) > 1e-9) {
                covered.add(new Interval(Math.min(start, end), Math.max(start, end)));
              }
            });
    return Interval.union(covered);
  }

  /** Adds a range, and merges it with those that it meets. */
  private static void add(double from, double to, NavigableMap<Double, Double> ranges) {
    double slack = 1e-12 * Math.max(Math.abs(from), Math.abs(to));
    double start = from;
    double end = to;
    Map.Entry<Double, Double> met = ranges.floorEntry(to + slack);
    while (met != null && met.getValue() >= from - slack) {
      start = Math.min(start, met.getKey());
      end = Math.max(end, met.getValue());
      ranges.remove(met.getKey());
      met = ranges.floorEntry(to + slack);
    }
    ranges.put(start, end);
  }

  private @Nullable Place place(Primitive curve) {
    if (curve instanceof EllipticArc arc) {
      return onEllipse(arc);
    }
    return curve instanceof Line line ? onLine(line) : null;
  }

  private Place onLine(Line line) {
    Vector ahead = line.velocity(0);
    double angle = Math.atan2(ahead.y(), ahead.x());
    long steps = Math.round((angle < 0 ? angle + Math.PI : angle) % Math.PI / angleStep);
    Vector along = new Vector(Math.cos(steps * angleStep), Math.sin(steps * angleStep));
    List<Long> cell = List.of(steps, cell(along.cross(line.at(0.5))));
    return new Place(cell, along.dot(line.start()), along.dot(line.end()), 0);
  }

  /**
   * An ellipse has many pairs of conjugate diameters, but only one whose matrix is symmetric and
   * positive, which its polar decomposition gives. Angles count from that pair.
   */
  private Place onEllipse(EllipticArc arc) {
    int sense = arc.p().cross(arc.q()) < 0 ? -1 : 1;
    Vector p = arc.p();
    Vector q = arc.q().times(sense);
    double start = Math.atan2(p.y() - q.x(), p.x() + q.y());
    Vector first = p.times(Math.cos(start)).plus(q, -Math.sin(start));
    Vector second = p.times(Math.sin(start)).plus(q, Math.cos(start));
    Vector center = arc.start().minus(p);
    List<Long> cell =
        List.of(
            cell(center.x()), cell(center.y()), cell(first.x()), cell(first.y()), cell(second.y()));
    return new Place(cell, start, start + sense * arc.sweep(), 2 * Math.PI);
  }

  private long cell(double length) {
    return Math.round(length / cellSize);
  }
}
