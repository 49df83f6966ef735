package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds where one curve runs along another.
 *
 * <p>Nearness alone cannot tell that, since curves that cross or touch are near to each other for
 * some way too. But lines, cubics and arcs that truly coincide go on doing so until one of them
 * ends. So only the parts between two ends, of either curve, are tried.
 */
final class Coincidence {
  /** A line that counts as coinciding is at least this many times as long as the reach. */
  static final double SHORTEST = 4;

  /** The steps in which a curved part is compared. */
  private static final int STEPS = 16;

  /** The sine of the largest angle between two tiny curves that coincide, and do not cross. */
  private static final double PARALLEL = 0.1;

  private Coincidence() {}

  /** The parts of a curve that run along another, within a reach, in either direction. */
  static List<Interval> of(Primitive curve, Primitive other, double reach) {
    if (LineParts.roughLength(curve) == 0) {
      return isNear(curve.at(0), other, reach) ? List.of(new Interval(0, 1)) : List.of();
    }
    double[] ends = ends(curve, other, reach);
    List<Interval> parts = new ArrayList<>();
    for (int i = 1; i < ends.length; i++) {
      if (ends[i - 1] < ends[i] && follows(curve.part(ends[i - 1], ends[i]), other, reach)) {
        new Interval(ends[i - 1], ends[i]).appendTo(parts);
      }
    }
    return parts;
  }

  /** The parameters of a curve at which it, or the other, ends near to both. They are in order. */
  private static double[] ends(Primitive curve, Primitive other, double reach) {
    double[] ends = new double[4];
    int count = 0;
    for (int end = 0; end <= 1; end++) {
      if (isNear(curve.at(end), other, reach)) {
        ends[count++] = end;
      }
      OptionalDouble othersEnd = Projection.onto(curve, other.at(end), reach);
      if (othersEnd.isPresent()) {
        ends[count++] = othersEnd.getAsDouble();
      }
    }
    Arrays.sort(ends, 0, count);
    return Arrays.copyOf(ends, count);
  }

  /** Whether a part whose ends are near to another curve stays beside that curve in between. */
  private static boolean follows(Primitive part, Primitive other, double reach) {
    OptionalDouble middle = Projection.onto(other, part.at(0.5), reach);
    if (middle.isEmpty()) {
      return false;
    }
    if (LineParts.roughLength(part) < reach / PARALLEL
        && !isBeside(part, other, middle.getAsDouble())) {
      return false;
    }
    boolean areStraight = part instanceof Line && other instanceof Line;
    for (int step = 1; step < STEPS && !areStraight; step++) {
      if (!isNear(part.at((double) step / STEPS), other, reach)) {
        return false;
      }
    }
    return true;
  }

  /** A tiny part is also near to a curve that it crosses, or whose end it goes on from. */
  private static boolean isBeside(Primitive part, Primitive other, double nearest) {
    boolean isPastAnEnd = nearest == 0 || nearest == 1;
    return !isPastAnEnd && Math.abs(part.direction(0.5).cross(other.direction(nearest))) < PARALLEL;
  }

  private static boolean isNear(Vector point, Primitive curve, double reach) {
    return Projection.onto(curve, point, reach).isPresent();
  }
}
