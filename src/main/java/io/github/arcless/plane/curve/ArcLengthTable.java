package io.github.arcless.plane.curve;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Measures along one curve, by Gauss and Legendre's rule on spans that are halved until it agrees
 * with itself.
 */
public final class ArcLengthTable {
  private static final double[] NODES = {
    -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
  };
  private static final double[] WEIGHTS = {
    0.23692688505618908, 0.47862867049936647, 128.0 / 225, 0.47862867049936647, 0.23692688505618908
  };

  /** The error of a span, as a share of the whole. */
  private static final double PRECISION = 1e-11;

  /** A longer span may agree with its halves by symmetry alone. */
  private static final double LONGEST_SPAN = 0.25;

  private static final double SHORTEST_SPAN = 1e-6;
  private static final int MOST_STEPS = 40;

  private final Primitive curve;

  /** The parameter at each distance that ends a span. */
  private final TreeMap<Double, Double> marks = new TreeMap<>();

  private final double slack;
  private double length;

  /** Measures a curve. */
  public ArcLengthTable(Primitive curve) {
    this.curve = curve;
    double whole = between(0, 1);
    slack = PRECISION * whole;
    marks.put(0.0, 0.0);
    if (curve instanceof Line) {
      length = whole;
    } else {
      mark(0, 1, whole);
    }
  }

  private void mark(double from, double to, double estimate) {
    double middle = (from + to) / 2;
    double first = between(from, middle);
    double second = between(middle, to);
    if (to - from > LONGEST_SPAN
        || (Math.abs(first + second - estimate) > slack && to - from > SHORTEST_SPAN)) {
      mark(from, middle, first);
      mark(middle, to, second);
    } else {
      length += estimate;
      marks.put(length, to);
    }
  }

  private double between(double from, double to) {
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      sum += WEIGHTS[i] * curve.velocity((from + to + NODES[i] * (to - from)) / 2).length();
    }
    return sum * (to - from) / 2;
  }

  /** The whole length. */
  public double length() {
    return length;
  }

  /** The parameter at a distance from the start. Distances past an end count as that end. */
  public double parameterAt(double distance) {
    if (distance <= 0 || distance >= length || curve instanceof Line) {
      return distance <= 0 ? 0 : Math.min(1, distance / length);
    }
    Map.Entry<Double, Double> mark = Objects.requireNonNull(marks.floorEntry(distance));
    double low = mark.getValue();
    double high = Objects.requireNonNull(marks.higherEntry(distance)).getValue();
    double t = (low + high) / 2;
    // Newton's method, kept within a bracket.
    for (int step = 0; step < MOST_STEPS; step++) {
      double excess = mark.getKey() + between(mark.getValue(), t) - distance;
      if (Math.abs(excess) <= slack) {
        break;
      }
      low = excess < 0 ? t : low;
      high = excess < 0 ? high : t;
      double next = t - excess / curve.velocity(t).length();
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }
}
