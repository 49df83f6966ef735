package io.github.arcless.convert;

import io.github.arcless.plane.curve.PointBuffer;
import io.github.arcless.plane.curve.Vector;
import java.util.List;

/**
 * Keeps the direction at the ends of curves that become lines, where a marker, a join or a cap
 * shows it. A chord leaves its curve at an angle, so a short line along the tangent, a
 * <em>leg</em>, is put before it.
 */
final class TangentLegs {
  /** The share of a curve's budget that its legs may use. Its chords get the rest. */
  private static final double SHARE = 0.5;

  /** The most of a chord's length that a leg takes, so that two legs on one chord never meet. */
  private static final double LONGEST = 0.4;

  /** For the start and the end of each segment in turn; see {@link PathJob#keepDirections}. */
  private final double[] mostTurns;

  private int segment;

  TangentLegs(double... mostTurns) {
    this.mostTurns = mostTurns;
  }

  /** Goes on to the next segment of the path. */
  void advance() {
    segment++;
  }

  private double mostTurn(int end) {
    int index = 2 * segment + end;
    return index < mostTurns.length ? mostTurns[index] : Double.POSITIVE_INFINITY;
  }

  /** Whether the segment's direction matters at either end. */
  boolean mayBeNeeded() {
    return Math.min(mostTurn(0), mostTurn(1)) < Math.PI;
  }

  /** Cuts the curve in hand into chords. */
  interface ChordCutter {
    /** Adds the chords' points, within a budget, and gives a distance that they stay within. */
    double cut(double budget);
  }

  /**
   * Cuts a curve into chords with the legs that they need, and gives a distance that they stay
   * within.
   *
   * @param tangents at the curve's start and at its end, each pointing into the curve
   */
  double cut(ChordCutter cutter, PointBuffer chords, List<Vector> tangents, double budget) {
    // A curve that always gets a leg is cut only once, since an animation may count its pieces.
    if (Math.min(mostTurn(0), mostTurn(1)) > 0) {
      double error = cutter.cut(budget);
      if (!isNeeded(0, firstChord(chords), tangents) && !isNeeded(1, lastChord(chords), tangents)) {
        return error;
      }
      chords.clear();
    }
    return cutter.cut((1 - SHARE) * budget) + add(chords, tangents, SHARE * budget);
  }

  private boolean isNeeded(int end, Vector chord, List<Vector> tangents) {
    Vector tangent = tangents.get(end);
    return Math.abs(Math.atan2(chord.cross(tangent), chord.dot(tangent))) >= mostTurn(end);
  }

  /**
   * Adds the legs that are needed, and gives how far they reach from the chords.
   *
   * @param room the farthest that they may reach
   */
  private double add(PointBuffer chords, List<Vector> tangents, double room) {
    Vector first = firstChord(chords);
    Vector last = lastChord(chords);
    double reach = 0;
    if (isNeeded(1, last, tangents)) {
      Vector leg = leg(last, tangents.get(1), room);
      chords.insert(chords.count() - 1, chords.point(chords.count() - 1).plus(leg));
      reach = leg.distance(Vector.ZERO, last);
    }
    if (isNeeded(0, first, tangents)) {
      Vector leg = leg(first, tangents.get(0), room);
      chords.insert(0, leg);
      reach = Math.max(reach, leg.distance(Vector.ZERO, first));
    }
    return reach;
  }

  /** The longest leg that stays within some distance of its chord. */
  private static Vector leg(Vector chord, Vector tangent, double room) {
    Vector direction = tangent.unit();
    double sine = direction.dot(chord) > 0 ? Math.abs(direction.cross(chord.unit())) : 1;
    double longest = LONGEST * chord.length();
    return direction.times(sine * longest <= room ? longest : room / sine);
  }

  private static Vector firstChord(PointBuffer chords) {
    return chords.point(0);
  }

  /** The last chord, from the curve's end backward. */
  private static Vector lastChord(PointBuffer chords) {
    int last = chords.count() - 1;
    return (last == 0 ? Vector.ZERO : chords.point(last - 1)).minus(chords.point(last));
  }
}
