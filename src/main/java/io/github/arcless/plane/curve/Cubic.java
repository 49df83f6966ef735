package io.github.arcless.plane.curve;

/**
 * The curve at³ + bt² + ct for t from 0 to 1, which starts at the origin, and how it is cut into
 * lines. docs/method.md derives the bounds.
 */
public record Cubic(double ax, double ay, double bx, double by, double cx, double cy) {
  /** A step aims a little short of the budget, so that the next try seldom fails. */
  private static final double AIM = 0.985;

  /** A line that uses this much of the budget is not worth making longer. */
  private static final double ENOUGH = 0.88;

  /** The curve with these control points after the origin: three for a cubic, or two. */
  public static Cubic of(double[] p, int degree) {
    return degree == 2
        ? new Cubic(0, 0, p[2] - 2 * p[0], p[3] - 2 * p[1], 2 * p[0], 2 * p[1])
        : new Cubic(
            p[4] + 3 * (p[0] - p[2]),
            p[5] + 3 * (p[1] - p[3]),
            3 * (p[2] - 2 * p[0]),
            3 * (p[3] - 2 * p[1]),
            3 * p[0],
            3 * p[1]);
  }

  double x(double t) {
    return ((ax * t + bx) * t + cx) * t;
  }

  double y(double t) {
    return ((ay * t + by) * t + cy) * t;
  }

  double slopeX(double t) {
    return (3 * ax * t + 2 * bx) * t + cx;
  }

  double slopeY(double t) {
    return (3 * ay * t + 2 * by) * t + cy;
  }

  /**
   * An eighth of the largest second derivative. With n equal steps, lines stay within 1/n² of it.
   */
  public double bend() {
    double endX = 3 * ax + bx;
    double endY = 3 * ay + by;
    return Math.sqrt(Math.max(bx * bx + by * by, endX * endX + endY * endY)) / 4;
  }

  /** Cuts by equal steps of t, and gives a distance that the lines stay within. */
  public double cutIntoEqualLines(int count, PointBuffer out) {
    double worst = 0;
    for (int i = 1; i <= count; i++) {
      double to = (double) i / count;
      worst = Math.max(worst, chordErrorSquared((i - 1.0) / count, to));
      out.add(x(to), y(to));
    }
    return Math.min(Math.sqrt(worst), bend() / count / count);
  }

  /**
   * Makes each line about as long as a budget allows, and gives a distance that they stay within.
   */
  public double cutIntoLines(double budget, PointBuffer out) {
    double allowed = budget * budget;
    double safeStep = Math.sqrt(budget / bend());
    double worst = 0;
    double step = 1;
    boolean mayGrow = false;
    for (double from = 0; from < 1; ) {
      // No sliver is left for the end, whose direction rounding would spoil.
      double rest = 1 - from;
      boolean last = rest <= step * (mayGrow ? 1.1 : 1);
      boolean halved = !last && rest < 1.3 * step;
      double inner = halved ? rest / 2 : step;
      double tried = last ? rest : inner;
      double to = last ? 1 : from + tried;
      double error = chordErrorSquared(from, to);
      error = tried <= safeStep ? Math.min(error, allowed) : error;
      // The error grows as the square of the step.
      step = Math.max(safeStep, tried * Math.min(4, AIM * Math.sqrt(Math.sqrt(allowed / error))));
      if (error <= allowed && (last || halved || !mayGrow || error >= ENOUGH * ENOUGH * allowed)) {
        out.add(x(to), y(to));
        worst = Math.max(worst, error);
        from = to;
        step = halved ? Math.max(step, 1 - from) : step;
        mayGrow = true;
      } else {
        mayGrow = false;
      }
    }
    return Math.sqrt(worst);
  }

  /** The square of a distance that a part of the curve and its chord stay within, of each other. */
  private double chordErrorSquared(double from, double to) {
    double chordX = x(to) - x(from);
    double chordY = y(to) - y(from);
    double third = (to - from) / 3;
    double x1 = third * slopeX(from);
    double y1 = third * slopeY(from);
    double x2 = chordX - third * slopeX(to);
    double y2 = chordY - third * slopeY(to);
    double square = chordX * chordX + chordY * chordY;
    if (square == 0) {
      return Math.max(x1 * x1 + y1 * y1, x2 * x2 + y2 * y2);
    }
    // Across and along are both times the chord's length.
    double across1 = chordX * y1 - chordY * x1;
    double across2 = chordX * y2 - chordY * x2;
    double mean = Math.abs(across1 + across2) / 2;
    double tilt = Math.abs(across1 - across2) / 2;
    double peak = tilt == 0 ? 0 : tilt / (mean + Math.sqrt(mean * mean + 3 * tilt * tilt));
    double across = 0.75 * (1 - peak * peak) * (mean + tilt * peak);
    double beyond =
        4.0
            / 9
            * (outside(chordX * x1 + chordY * y1, square)
                + outside(chordX * x2 + chordY * y2, square));
    return (across * across + beyond * beyond) / square;
  }

  private static double outside(double along, double length) {
    if (along < 0) {
      return -along;
    }
    return along > length ? along - length : 0;
  }
}
