package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts the lines in a pattern's tile into {@link Hatching}s, and lines that each tile repeats. */
public final class TileLines {
  private final Vector tile;
  private final double reach;

  /** The straight segments. The index has the start and then the end of each. */
  private final List<Line> segments = new ArrayList<>();

  private final PointIndex ends;
  private final BitSet followed = new BitSet();
  private final Set<Primitive> inHatchings = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Hatching> hatchings = new ArrayList<>();
  private final List<Subpath> repeated = new ArrayList<>();

  /**
   * A segment in one of the tiles.
   *
   * @param shift how many tiles that is from the first, along each axis
   * @param end where it ends, in the direction in which it is followed
   */
  private record Step(int segment, Vector shift, Vector end) {}

  /**
   * Sorts some lines.
   *
   * @param tile its width and height
   * @param reach the distance within which ends meet, and joints lie on a straight line
   */
  public TileLines(List<Subpath> lines, Vector tile, double reach) {
    this.tile = tile;
    this.reach = reach;
    List<Vector> points = new ArrayList<>();
    for (Subpath line : lines) {
      for (Primitive curve : line.curves()) {
        if (curve instanceof Line segment && segment.velocity(0).length() > reach) {
          segments.add(segment);
          points.addAll(List.of(segment.start(), segment.end()));
        }
      }
    }
    this.ends = new PointIndex(points, reach);
    for (int i = followed.nextClearBit(0); i < segments.size(); i = followed.nextClearBit(i)) {
      follow(i);
    }
    lines.forEach(this::addRest);
  }

  /** The lines without end. */
  public List<Hatching> hatchings() {
    return hatchings;
  }

  /** What is no part of those. */
  public List<Subpath> repeated() {
    return repeated;
  }

  /** Follows a segment straight on, until it ends, or comes to a copy of itself. */
  private void follow(int first) {
    Vector along = segments.get(first).direction(0);
    List<Step> steps = new ArrayList<>();
    Step step = new Step(first, Vector.ZERO, segments.get(first).end());
    while (step != null && !followed.get(step.segment())) {
      followed.set(step.segment());
      steps.add(step);
      step = next(step, along, first);
    }
    if (step != null && step.segment() == first) {
      addHatching(segments.get(first).start(), inUnits(step.shift()), steps);
    }
  }

  /** The step that goes on from another in a direction; null if there is none. */
  private @Nullable Step next(Step step, Vector along, int first) {
    List<Step> sequels = new ArrayList<>();
    for (int around = 0; around < 9; around++) {
      int row = around / 3;
      Vector shift = step.shift().plus(new Vector(around % 3 - 1, row - 1));
      Vector joint = step.end().minus(inUnits(shift));
      ends.find(
          new Line(joint, joint),
          Interval.WHOLE,
          end -> {
            Vector farEnd = segments.get(end / 2).at(1 - end % 2);
            boolean isFree = end / 2 == first || !followed.get(end / 2);
            if (isFree && farEnd.minus(joint).unit().dot(along) > LineJoiner.SMOOTH) {
              sequels.add(new Step(end / 2, shift, farEnd.plus(inUnits(shift))));
            }
          });
    }
    return sequels.stream().min(Comparator.comparingInt(Step::segment)).orElse(null);
  }

  private Vector inUnits(Vector tiles) {
    return new Vector(tiles.x() * tile.x(), tiles.y() * tile.y());
  }

  /** Adds the hatching of some steps that repeat after a period, if they are straight. */
  private void addHatching(Vector start, Vector period, List<Step> steps) {
    Vector along = period.unit();
    if (steps.stream().allMatch(step -> Math.abs(along.cross(step.end().minus(start))) <= reach)) {
      hatchings.add(new Hatching(start, along, tile.x() * tile.y() / period.length()));
      steps.forEach(step -> inHatchings.add(segments.get(step.segment())));
    }
  }

  private void addRest(Subpath line) {
    List<Interval> rest = new ArrayList<>();
    for (int index = 0; index < line.curves().size(); index++) {
      if (!inHatchings.contains(line.curves().get(index))) {
        Interval.WHOLE.onCurve(index).appendTo(rest);
      }
    }
    repeated.addAll(LineParts.keep(line, rest));
  }
}
