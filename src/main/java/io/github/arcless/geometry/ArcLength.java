package io.github.arcless.geometry;

/**
 * Integrates an arc's speed by the tanh-sinh rule. Written by hand because a library for elliptic
 * integrals would be larger than all of Arcless.
 *
 * <p>A thin ellipse's speed bends sharply at its tips. The arc is cut there, and the rule crowds
 * its samples toward each cut.
 */
final class ArcLength {
  private static final double STEP = 1.0 / 16;

  /** Past this many steps, a sample's weight is under 1e-16. */
  private static final int STEPS = 52;

  private ArcLength() {}

  static double of(Arc arc) {
    Ellipse frame = arc.frame();
    double length = 0;
    double from = 0;
    for (double run : arc.runsTo(frame.tipAngle(), Math.PI / 2)) {
      double to = Math.copySign(run, arc.sweepAngle());
      length += between(frame, from, to);
      from = to;
    }
    return length + between(frame, from, arc.sweepAngle());
  }

  private static double between(Ellipse ellipse, double from, double to) {
    double sum = 0;
    for (int i = -STEPS; i <= STEPS; i++) {
      double stretched = Math.PI / 2 * Math.sinh(i * STEP);
      double weight = STEP * Math.PI / 4 * Math.cosh(i * STEP) / Math.pow(Math.cosh(stretched), 2);
      double angle = from + (to - from) * (1 + Math.tanh(stretched)) / 2;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      sum +=
          weight
              * Doubles.length(
                  ellipse.qx * cos - ellipse.px * sin, ellipse.qy * cos - ellipse.py * sin);
    }
    return sum * Math.abs(to - from);
  }
}
