package io.github.arcless.plane.stroke;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Hooks;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Offset;
import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.plane.region.WorkLimit;
import java.util.ArrayList;
import java.util.List;

/**
 * Outlines strokes. A stroke is all that the pen sweeps, with its joins and caps.
 *
 * <p>The contours wind once around each of those parts, all in one sense, so the stroke is where
 * they wind at all. For that the inner side of a corner goes by way of the corner itself, and what
 * a folded side sweeps backward gets a contour of its own. Java's {@code BasicStroke} is not used,
 * since its error cannot be set and its round parts are no arcs.
 */
public final class Stroker {
  /** A length below this share of the tolerance is round-off. */
  private static final double NEGLIGIBLE = 1e-3;

  /** A gap between two sides below this share of the tolerance needs no join. */
  private static final double SEAMLESS = 0.02;

  /** The sine below which a path turns straight back. */
  private static final double REVERSAL = 1e-9;

  private final Pen pen;
  private final double radius;
  private final Affine transform;
  private final double tolerance;
  private final List<Contour> contours = new ArrayList<>();
  private List<ParametricCurve> ring = new ArrayList<>();

  /**
   * A smooth part of a path.
   *
   * @param afterCusp whether the part before it is of the same curve, so that the pen swings round
   *     between them
   */
  private record Leg(Primitive curve, boolean afterCusp) {}

  private Stroker(Pen pen, Affine transform, double tolerance) {
    this.pen = pen;
    this.radius = pen.width() / 2;
    this.transform = transform;
    this.tolerance = tolerance / transform.largestScale();
  }

  /**
   * The region that a pen covers along a path, under a transform.
   *
   * @param window after the transform; dashes that cannot reach it are left out
   * @param tolerance after the transform; a small share of it is spent
   */
  public static Region.Filled stroke(
      List<Subpath> path,
      Pen pen,
      Affine transform,
      Bounds window,
      double tolerance,
      Effect effect,
      WorkLimit workLimit) {
    Stroker stroker = new Stroker(pen, transform, tolerance);
    double negligible = NEGLIGIBLE * stroker.tolerance;
    boolean isRound = pen.cap() == LineCap.ROUND && pen.join() == LineJoin.ROUND;
    for (Subpath subpath : path) {
      Subpath followed = isRound ? subpath : unhooked(subpath);
      for (Dasher.Dash dash :
          Dasher.dashes(followed, pen, negligible, transform, window, workLimit)) {
        stroker.add(dash, negligible);
      }
    }
    return new Region.Filled(stroker.contours, false, false, effect);
  }

  private static Subpath unhooked(Subpath subpath) {
    List<Primitive> curves = new ArrayList<>();
    for (Primitive curve : subpath.curves()) {
      curves.add(Hooks.unhooked(curve));
    }
    return new Subpath(subpath.start(), curves, subpath.isClosed());
  }

  private void add(Dasher.Dash dash, double negligible) {
    List<Leg> legs = new ArrayList<>();
    for (Primitive curve : dash.path().curves()) {
      int first = legs.size();
      for (Primitive part : Cusps.smoothParts(curve, negligible)) {
        legs.add(new Leg(part, legs.size() > first));
      }
    }
    if (legs.isEmpty()) {
      cap(dash.path().start(), dash.direction());
      cap(dash.path().start(), dash.direction().times(-1));
    } else {
      leftSide(legs, dash.path().isClosed());
      leftSide(reversed(legs), dash.path().isClosed());
    }
    close();
  }

  private static List<Leg> reversed(List<Leg> legs) {
    List<Leg> back = new ArrayList<>();
    for (int i = legs.size() - 1; i >= 0; i--) {
      boolean afterCusp = i + 1 < legs.size() && legs.get(i + 1).afterCusp();
      back.add(new Leg(legs.get(i).curve().part(1, 0), afterCusp));
    }
    return back;
  }

  /** Goes along one side, and then round the cap, or else back to its start. */
  private void leftSide(List<Leg> legs, boolean isClosed) {
    double before = isClosed ? toCorner(legs.get(legs.size() - 1), legs.get(0)) : 0;
    for (int i = 0; i < legs.size(); i++) {
      Primitive curve = legs.get(i).curve();
      Leg next = i + 1 < legs.size() || isClosed ? legs.get((i + 1) % legs.size()) : null;
      double after = next == null ? 0 : toCorner(legs.get(i), next);
      side(curve, before, after);
      before = after;
      if (next == null) {
        cap(curve.at(1), curve.direction(1));
      } else if (after == 0) {
        LineJoin join = next.afterCusp() ? LineJoin.ROUND : pen.join();
        join(curve.at(1), curve.direction(1), next.curve().direction(0), join);
      }
    }
    if (isClosed) {
      close();
    }
  }

  /**
   * How much longer the left sides of two lines must be to meet, if that is all of their join;
   * otherwise 0. On the inner side it is negative, and each line must cover what the other gives
   * up, in its nearer half.
   */
  private double toCorner(Leg leg, Leg next) {
    if (!(leg.curve() instanceof Line in && next.curve() instanceof Line out) || next.afterCusp()) {
      return 0;
    }
    double sin = in.direction(0).cross(out.direction(0));
    double cos = in.direction(0).dot(out.direction(0));
    double reach = -radius * sin / (1 + cos);
    if (sin <= 0) {
      return pen.join() == LineJoin.MITER && hasMiter(cos) ? reach : 0;
    }
    double shorter = Math.min(in.velocity(0).length(), out.velocity(0).length());
    boolean bothCover = 1 + cos > REVERSAL && 2 * Math.max(-reach, radius * sin) <= shorter;
    return bothCover ? reach : 0;
  }

  private boolean hasMiter(double cos) {
    return pen.miterLimit() * pen.miterLimit() * (1 + cos) >= 2;
  }

  /** Adds the left side of a curve. That of a line is longer by some lengths at its ends. */
  private void side(Primitive curve, double before, double after) {
    Vector ahead = curve.direction(0);
    Vector shift = ahead.normal().times(radius);
    if (curve instanceof Line line) {
      add(
          new Line(
              line.start().plus(shift).plus(ahead, -before),
              line.end().plus(shift).plus(ahead, after)));
    } else if (curve instanceof EllipticArc arc && arc.isCircular()) {
      concentricSide(arc, shift);
    } else {
      offsetSide(curve);
    }
  }

  /**
   * The side of a circle's arc is another one. It runs backward if the pen reaches past the centre.
   */
  private void concentricSide(EllipticArc arc, Vector shift) {
    double scale = 1 + shift.dot(arc.p()) / arc.p().dot(arc.p());
    EllipticArc side =
        new EllipticArc(
            arc.start().plus(shift), arc.p().times(scale), arc.q().times(scale), arc.sweep());
    if (scale > 0) {
      add(side);
    } else {
      Vector center = arc.start().minus(arc.p());
      fold(side.part(1, 0), new Line(center, center));
    }
  }

  private void offsetSide(Primitive curve) {
    double reached = 0;
    for (Cusps.Fold fold : Cusps.folds(curve, radius)) {
      forward(curve, reached, fold.from());
      fold(
          new Offset(curve, fold.to(), fold.from(), radius, Offset.Kind.BACKWARD, Affine.IDENTITY),
          new Offset(curve, fold.from(), fold.to(), radius, Offset.Kind.EVOLUTE, Affine.IDENTITY));
      reached = fold.to();
    }
    forward(curve, reached, 1);
  }

  private void forward(Primitive curve, double from, double to) {
    if (from < to) {
      add(new Offset(curve, from, to, radius, Offset.Kind.FORWARD, Affine.IDENTITY));
    }
  }

  /**
   * Takes a folded side, from its end to its start, and the way of the point that the pen turns
   * about.
   */
  private void fold(ParametricCurve reversed, ParametricCurve evolute) {
    add(new Line(reversed.at(1), evolute.at(0)));
    add(evolute);
    add(new Line(evolute.at(1), reversed.at(0)));
    contours.add(new Contour(List.of(evolute.under(transform), reversed.under(transform))));
  }

  private void join(Vector corner, Vector in, Vector out, LineJoin join) {
    double sin = in.cross(out);
    double cos = in.dot(out);
    if (cos > 0 && radius * Math.abs(sin) <= SEAMLESS * tolerance) {
      return;
    }
    Vector from = corner.plus(in.normal(), radius);
    boolean isInnerSide = sin > (cos < 0 ? REVERSAL : 0);
    // At so slight a corner all joins are alike, and an arc is the one that can merge with a curve.
    boolean isSlight = cos > 0 && radius * (1 - cos) <= 2 * SEAMLESS * tolerance;
    if (isInnerSide) {
      add(new Line(from, corner));
    } else if (join == LineJoin.ROUND || isSlight) {
      add(
          new EllipticArc(
              from, in.normal().times(radius), in.times(radius), Math.atan2(Math.abs(sin), cos)));
    } else if (join == LineJoin.MITER && hasMiter(cos)) {
      add(new Line(from, from.plus(in, radius * Math.abs(sin) / (1 + cos))));
    }
  }

  private void cap(Vector end, Vector ahead) {
    Vector left = ahead.normal().times(radius);
    if (pen.cap() == LineCap.ROUND) {
      add(new EllipticArc(end.plus(left), left, ahead.times(radius), Math.PI));
    } else if (pen.cap() == LineCap.SQUARE) {
      Vector past = end.plus(ahead, radius);
      add(new Line(past.plus(left), past.minus(left)));
    }
  }

  private void add(ParametricCurve curve) {
    ring.add(curve.under(transform));
  }

  private void close() {
    if (!ring.isEmpty()) {
      contours.add(new Contour(ring));
      ring = new ArrayList<>();
    }
  }
}
