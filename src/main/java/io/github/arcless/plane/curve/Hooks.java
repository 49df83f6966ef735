package io.github.arcless.plane.curve;

/**
 * Finds the short, crooked handles of nearly straight cubics, which browsers leave out of a stroke.
 */
public final class Hooks {
  /**
   * Skia strokes a cubic as a line if its handles are this near to its chord, as a share of that.
   */
  private static final double NEARLY_STRAIGHT = 0.003;

  /** A handle of such a cubic is a hook if it is off by more radians than this. */
  private static final double HOOK = 0.2;

  private Hooks() {}

  /**
   * A cubic that is straight but for a short, crooked handle, without that hook. The pen would
   * swing round in it and leave an ear, which browsers do not draw. Any other curve stays.
   */
  public static Primitive unhooked(Primitive curve) {
    if (!(curve instanceof Bezier cubic)) {
      return curve;
    }
    Line chord = new Line(cubic.p0(), cubic.p3());
    double near = NEARLY_STRAIGHT * cubic.p0().distance(cubic.p3());
    if (cubic.p1().distance(cubic.p0(), cubic.p3()) >= near
        || cubic.p2().distance(cubic.p0(), cubic.p3()) >= near) {
      return curve;
    }
    Vector ahead = chord.direction(0);
    Vector p1 = cubic.p1();
    if (cubic.direction(0).distance(ahead) > HOOK) {
      p1 = cubic.p0().plus(ahead, Math.max(0, ahead.dot(p1.minus(cubic.p0()))));
    }
    Vector p2 = cubic.p2();
    if (cubic.direction(1).distance(ahead) > HOOK) {
      p2 = cubic.p3().plus(ahead, Math.min(0, ahead.dot(p2.minus(cubic.p3()))));
    }
    return new Bezier(cubic.p0(), p1, p2, cubic.p3());
  }
}
