package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Point;

/**
 * Cuts a cubic into quadratics, at equal steps of t, that keep its direction at both ends and share
 * their tangents. docs/method.md derives the bounds.
 */
public final class QuadraticSpline {
  /** The peak of |t (t − ½) (t − 1)|, which is √3 / 36, and the most that a handle is moved. */
  private static final double SURE_GAP = 0.048113 + 0.5;

  /** The sine below which two directions are one, but for round-off. */
  private static final double PARALLEL = 1e-9;

  /** A handle below this share of its chord holds its direction too briefly to be seen. */
  private static final double SHORTEST_HANDLE = 0.05;

  /**
   * The most that the speed along a quadratic may differ from the cubic's, for the bound to hold.
   */
  private static final double MOST_SPEED = 3;

  /** The spans of t over which one piece's error is bounded. */
  private static final int SPANS = 4;

  private final Cubic curve;
  private final PointBuffer out;

  /** The directions of travel at both ends. A handle of no length gives way to the next point. */
  private final Point leaving;

  private final Point arriving;

  /** Takes the cubic's points after the origin, and where its pieces go. */
  public QuadraticSpline(double[] p, PointBuffer out) {
    this.curve = Cubic.of(p, 3);
    this.out = out;
    this.leaving = direction(p[0], p[1], p[2], p[3], p[4], p[5]);
    this.arriving = direction(p[4] - p[2], p[5] - p[3], p[4] - p[0], p[5] - p[1], p[4], p[5]);
  }

  private static Point direction(double... candidates) {
    for (int i = 0; i < candidates.length; i += 2) {
      double length = length(candidates[i], candidates[i + 1]);
      if (length > 0) {
        return new Point(candidates[i] / length, candidates[i + 1] / length);
      }
    }
    return new Point(0, 0);
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** A count that keeps a budget, as does every larger one. */
  public int sureCount(double budget) {
    return Math.max(
        2, (int) Math.ceil(Math.cbrt(SURE_GAP * length(curve.ax(), curve.ay()) / budget)));
  }

  /** Cuts into few pieces within a budget, and gives a distance that they stay within. */
  public double cut(double budget) {
    int sure = sureCount(budget);
    for (int count = 1; ; count = Math.min(sure, count + 1 + count / 16)) {
      double error = cut(count, budget);
      if (error <= budget || count == sure) {
        return error;
      }
    }
  }

  /**
   * Cuts into a given number of pieces, within the budget if that can be, and gives their distance.
   */
  public double cut(int count, double budget) {
    double touching = cutAtTangents(count);
    if (count == 1 || (touching <= budget && budget < Double.POSITIVE_INFINITY)) {
      return touching;
    }
    double blended = cutAtMidpoints(count);
    return touching < blended ? cutAtTangents(count) : blended;
  }

  /**
   * Puts the joints on the cubic, and each control point where their tangents meet. That is the
   * nearer way by far, but fails across an inflection or a cusp: then the distance is infinite.
   */
  private double cutAtTangents(int count) {
    out.clear();
    double worst = 0;
    for (int i = 0; i < count && worst < Double.POSITIVE_INFINITY; i++) {
      double from = (double) i / count;
      double to = (i + 1.0) / count;
      worst = Math.max(worst, addAtTangents(from, to));
    }
    return worst;
  }

  private double addAtTangents(double from, double to) {
    Point u = from == 0 ? leaving : direction(curve.slopeX(from), curve.slopeY(from));
    Point v = to == 1 ? arriving : direction(curve.slopeX(to), curve.slopeY(to));
    double chordX = curve.x(to) - curve.x(from);
    double chordY = curve.y(to) - curve.y(from);
    double chord = length(chordX, chordY);
    double first = chordX * v.y() - chordY * v.x();
    double second = u.x() * chordY - u.y() * chordX;
    if (Math.abs(first) + Math.abs(second) <= PARALLEL * chord) {
      first = (chordX * u.x() + chordY * u.y()) / 2;
      second = (chordX * v.x() + chordY * v.y()) / 2;
    } else {
      double turn = u.x() * v.y() - u.y() * v.x();
      first /= turn;
      second /= turn;
    }
    double alpha = (to - from) * length(curve.slopeX(from), curve.slopeY(from)) / (2 * first);
    double beta = (to - from) * length(curve.slopeX(to), curve.slopeY(to)) / (2 * second);
    if (!(Math.min(first, second) > SHORTEST_HANDLE * chord
        && Math.max(first, second) < chord / SHORTEST_HANDLE
        && Math.max(alpha, beta) <= MOST_SPEED)) {
      return Double.POSITIVE_INFINITY;
    }
    double x = first * u.x();
    double y = first * u.y();
    out.add(curve.x(from) + x, curve.y(from) + y);
    out.add(curve.x(to), curve.y(to));
    double worst = 0;
    for (int k = 0; k < 3; k++) {
      double alongFirst = -remainder(beta, alpha, 2 - k);
      double alongSecond = remainder(alpha, beta, k);
      worst =
          Math.max(
              worst,
              length(
                  alongFirst * x + alongSecond * (chordX - x),
                  alongFirst * y + alongSecond * (chordY - y)));
    }
    // Where the tangents were only taken to be parallel, the second handle misses its own.
    return worst / 16 + length(chordX - x - second * v.x(), chordY - y - second * v.y());
  }

  /**
   * The Bernstein coefficients of the cubic minus the quadratic, over t² (1 − t)², along one leg.
   */
  private static double remainder(double alpha, double beta, int index) {
    double w = 3 - 2 * beta;
    double gamma = 3 - beta;
    return switch (index) {
      case 0 -> w - alpha * alpha;
      case 1 -> (3 * w + 1) / 2 - alpha * gamma;
      default -> 3 * w + 3 - gamma * gamma - 2 * alpha;
    };
  }

  /**
   * Puts each joint midway between two control points, of which the outer lie on the end tangents.
   */
  private double cutAtMidpoints(int count) {
    out.clear();
    double worst = 0;
    Point start = new Point(0, 0);
    Point control = control(0, count);
    for (int i = 1; i <= count; i++) {
      Point next = i < count ? control(i, count) : control;
      Point end =
          i < count
              ? new Point((control.x() + next.x()) / 2, (control.y() + next.y()) / 2)
              : new Point(curve.x(1), curve.y(1));
      out.add(control.x(), control.y());
      out.add(end.x(), end.y());
      worst = Math.max(worst, gap((i - 1.0) / count, (double) i / count, start, control, end));
      start = end;
      control = next;
    }
    return Math.min(worst, SURE_GAP * length(curve.ax(), curve.ay()) / count / count / count);
  }

  /** The control point of the quadratic through a part's ends and middle, or one near to it. */
  private Point control(int index, int count) {
    double from = (double) index / count;
    double to = (index + 1.0) / count;
    double x = 2 * curve.x((from + to) / 2) - (curve.x(from) + curve.x(to)) / 2;
    double y = 2 * curve.y((from + to) / 2) - (curve.y(from) + curve.y(to)) / 2;
    if (index > 0 && index < count - 1) {
      return new Point(x, y);
    }
    double endX = index == 0 ? 0 : curve.x(1);
    double endY = index == 0 ? 0 : curve.y(1);
    Point ray = index == 0 ? leaving : new Point(-arriving.x(), -arriving.y());
    double shortest = length(curve.ax(), curve.ay()) / 4 / count / count / count;
    double handle = Math.max(shortest, (x - endX) * ray.x() + (y - endY) * ray.y());
    return new Point(endX + handle * ray.x(), endY + handle * ray.y());
  }

  /** A bound on the distance at equal t: their difference is a cubic, within its control points. */
  private double gap(double from, double to, Point start, Point control, Point end) {
    double step = to - from;
    double worst = 0;
    for (int i = 0; i <= SPANS; i++) {
      double s = (double) i / SPANS;
      double t = from + s * step;
      double x = curve.x(t) - quadratic(start.x(), control.x(), end.x(), s);
      double y = curve.y(t) - quadratic(start.y(), control.y(), end.y(), s);
      double dx =
          (step * curve.slopeX(t) - slope(start.x(), control.x(), end.x(), s)) / (3 * SPANS);
      double dy =
          (step * curve.slopeY(t) - slope(start.y(), control.y(), end.y(), s)) / (3 * SPANS);
      worst = Math.max(worst, i == 0 ? length(x, y) : length(x - dx, y - dy));
      worst = Math.max(worst, i == SPANS ? length(x, y) : length(x + dx, y + dy));
    }
    return worst;
  }

  private static double quadratic(double start, double control, double end, double t) {
    return (1 - t) * ((1 - t) * start + 2 * t * control) + t * t * end;
  }

  private static double slope(double start, double control, double end, double t) {
    return 2 * ((1 - t) * (control - start) + t * (end - control));
  }
}
