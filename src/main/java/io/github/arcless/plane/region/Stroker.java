package io.github.arcless.plane.region;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Offset;
import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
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
      int ink,
      WorkLimit workLimit) {
    Stroker stroker = new Stroker(pen, transform, tolerance);
    double negligible = NEGLIGIBLE * stroker.tolerance;
    boolean isRound = pen.cap() == Pen.Cap.ROUND && pen.join() == Pen.Join.ROUND;
    for (Subpath subpath : path) {
      List<Primitive> curves = new ArrayList<>();
      for (Primitive curve : subpath.curves()) {
        curves.add(isRound ? curve : Cusps.unhooked(curve));
      }
      for (Dasher.Dash dash :
          Dasher.dashes(
              new Subpath(subpath.start(), curves, subpath.isClosed()),
              pen,
              negligible,
              transform,
              window,
              workLimit)) {
        stroker.add(dash, negligible);
      }
    }
    return new Region.Filled(stroker.contours, false, false, ink);
  }

  private void add(Dasher.Dash dash, double negligible) {
    List<Leg> out = new ArrayList<>();
    for (Primitive curve : dash.path().curves()) {
      int first = out.size();
      for (Primitive part : Cusps.smoothParts(curve, negligible)) {
        out.add(new Leg(part, out.size() > first));
      }
    }
    if (out.isEmpty()) {
      if (pen.cap() != Pen.Cap.BUTT) {
        cap(dash.path().start(), dash.direction());
        cap(dash.path().start(), dash.direction().times(-1));
        close();
      }
      return;
    }
    List<Leg> back = new ArrayList<>();
    for (int i = out.size() - 1; i >= 0; i--) {
      back.add(
          new Leg(out.get(i).curve().part(1, 0), i + 1 < out.size() && out.get(i + 1).afterCusp()));
    }
    leftSide(out, dash.path().isClosed());
    leftSide(back, dash.path().isClosed());
    close();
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
      if (next != null) {
        if (after == 0) {
          join(
              curve.at(1),
              curve.direction(1),
              next.curve().direction(0),
              next.afterCusp() ? Pen.Join.ROUND : pen.join());
        }
      } else {
        cap(curve.at(1), curve.direction(1));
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
      return pen.join() == Pen.Join.MITER && hasMiter(cos) ? reach : 0;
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
      double scale = 1 + shift.dot(arc.p()) / arc.p().dot(arc.p());
      EllipticArc side =
          new EllipticArc(
              arc.start().plus(shift), arc.p().times(scale), arc.q().times(scale), arc.sweep());
      Vector center = arc.start().minus(arc.p());
      if (scale > 0) {
        add(side);
      } else {
        fold(side.part(1, 0), new Line(center, center));
      }
    } else {
      double from = 0;
      List<Double> folds = Cusps.folds(curve, radius);
      for (int i = 0; i < folds.size(); i += 2) {
        forward(curve, from, folds.get(i));
        from = folds.get(i + 1);
        fold(
            new Offset(curve, from, folds.get(i), radius, Offset.Kind.BACKWARD, Affine.IDENTITY),
            new Offset(curve, folds.get(i), from, radius, Offset.Kind.EVOLUTE, Affine.IDENTITY));
      }
      forward(curve, from, 1);
    }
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

  private void join(Vector corner, Vector in, Vector out, Pen.Join join) {
    double sin = in.cross(out);
    double cos = in.dot(out);
    if (cos > 0 && radius * Math.abs(sin) <= SEAMLESS * tolerance) {
      return;
    }
    Vector from = corner.plus(in.normal(), radius);
    if (sin > (cos < 0 ? REVERSAL : 0)) {
      add(new Line(from, corner));
    } else if (join == Pen.Join.ROUND
        || (cos > 0 && radius * (1 - cos) <= 2 * SEAMLESS * tolerance)) {
      // At so slight a corner all joins are alike, and an arc is the one that can merge with a
      // curve.
      add(
          new EllipticArc(
              from, in.normal().times(radius), in.times(radius), Math.atan2(Math.abs(sin), cos)));
    } else if (join == Pen.Join.MITER && hasMiter(cos)) {
      add(new Line(from, from.plus(in, radius * Math.abs(sin) / (1 + cos))));
    }
  }

  private void cap(Vector end, Vector ahead) {
    Vector left = ahead.normal().times(radius);
    if (pen.cap() == Pen.Cap.ROUND) {
      add(new EllipticArc(end.plus(left), left, ahead.times(radius), Math.PI));
    } else if (pen.cap() == Pen.Cap.SQUARE) {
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
