package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.OptionalDouble;

/**
 * Finds the point of a curve that is nearest to a given point, by halving the parts that may hold
 * it.
 */
final class Projection {
  /** A part counts as straight once it strays from its chord by this share of the reach. */
  private static final double STRAIGHT = 1e-3;

  /** Doubles cannot halve a parameter much more often. */
  private static final int MOST_HALVINGS = 48;

  private final Primitive curve;
  private final Vector point;
  private final double straight;
  private double least;
  private OptionalDouble parameter = OptionalDouble.empty();

  private Projection(Primitive curve, Vector point, double reach) {
    this.curve = curve;
    this.point = point;
    this.straight = STRAIGHT * reach;
    this.least = reach;
  }

  /** The parameter of the nearest point; empty if that is farther away than the reach. */
  static OptionalDouble onto(Primitive curve, Vector point, double reach) {
    Projection projection = new Projection(curve, point, reach);
    projection.search(0, 1, new Line(curve.at(0), curve.at(1)), 0);
    return projection.parameter;
  }

  /** The parameter of the nearest point of a straight line. */
  static double onto(Line line, Vector point) {
    Vector ahead = line.velocity(0);
    double along = point.minus(line.start()).dot(ahead);
    return along <= 0 ? 0 : Math.min(1, along / ahead.dot(ahead));
  }

  private void search(double from, double to, Line chord, int halvings) {
    double distance = point.distance(chord.start(), chord.end());
    double sag = curve.sag(from, to);
    if (!(distance - sag <= least)) {
      return;
    }
    if (sag > straight && halvings < MOST_HALVINGS) {
      double middle = (from + to) / 2;
      Vector joint = curve.at(middle);
      search(from, middle, new Line(chord.start(), joint), halvings + 1);
      search(middle, to, new Line(joint, chord.end()), halvings + 1);
    } else if (distance <= least) {
      least = distance;
      parameter = OptionalDouble.of(from + (to - from) * onto(chord, point));
    }
  }
}
