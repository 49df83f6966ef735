package io.github.arcless.plane.curve;

import io.github.arcless.path.Curves;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes any curve to pieces of one kind. Arcs and cubics go through the code that converts paths.
 *
 * @param budget how far the pieces may stray
 * @param maxAngle the largest piece of an arc, in radians
 */
public record Fitting(Curves curves, double budget, double maxAngle) {
  /** What cubics may take of the budget, if they are then cut again. */
  private static final double CUBICS_SHARE = 0.15;

  /** Whether a curve is a piece as it stands. */
  public boolean isExact(ParametricCurve curve) {
    return curve instanceof Line || (curve instanceof Bezier && curves == Curves.CUBICS);
  }

  /**
   * The pieces for a part of a curve, which runs backward if the second parameter is the smaller.
   */
  public List<Piece> pieces(ParametricCurve curve, double from, double to) {
    List<Piece> pieces = new ArrayList<>();
    if (curve instanceof Line || from == to) {
      pieces.add(new Piece(curve.at(from), curve.at(to)));
    } else if (curve instanceof EllipticArc whole) {
      EllipticArc arc = whole.part(from, to);
      add(arc.start(), Cutter.cut(arc.fromOrigin(), curves, budget, maxAngle), pieces);
    } else if (curve instanceof Bezier cubic) {
      add(cubic.part(from, to), budget, pieces);
    } else {
      CubicFitter fitter = fitter();
      fitter.add(curve, from, to);
      return pieces(fitter);
    }
    return pieces;
  }

  /** A fitter for several curves in a row, whose result {@link #pieces(CubicFitter)} takes. */
  public CubicFitter fitter() {
    return new CubicFitter(curves == Curves.CUBICS ? budget : CUBICS_SHARE * budget);
  }

  /** The pieces for all that a fitter was given. */
  public List<Piece> pieces(CubicFitter fitter) {
    return Objects.requireNonNull(pieces(fitter, Integer.MAX_VALUE));
  }

  /** The pieces that a fitter gives; null if they would be more than {@code most}. */
  public @Nullable List<Piece> pieces(CubicFitter fitter, int most) {
    List<Bezier> cubics = fitter.cubics(most);
    if (cubics == null) {
      return null;
    }
    List<Piece> pieces = new ArrayList<>();
    for (Bezier cubic : cubics) {
      add(cubic, (1 - CUBICS_SHARE) * budget, pieces);
    }
    return pieces.size() <= most ? pieces : null;
  }

  private void add(Bezier cubic, double left, List<Piece> pieces) {
    if (curves == Curves.CUBICS) {
      pieces.add(new Piece(cubic.p0(), cubic.p1(), cubic.p2(), cubic.p3()));
      return;
    }
    Vector a = cubic.p1().minus(cubic.p0());
    Vector b = cubic.p2().minus(cubic.p0());
    Vector c = cubic.p3().minus(cubic.p0());
    if (a.length() + b.length() + c.length() == 0) {
      pieces.add(new Piece(cubic.p0(), cubic.p3()));
    } else {
      add(
          cubic.p0(),
          Cutter.cut(new double[] {a.x(), a.y(), b.x(), b.y(), c.x(), c.y()}, curves, left),
          pieces);
    }
  }

  private void add(Vector origin, double[] offsets, List<Piece> pieces) {
    Vector last = origin;
    for (int at = 0; at < offsets.length; ) {
      Vector[] points = new Vector[1 + Cutter.degree(curves)];
      points[0] = last;
      for (int i = 1; i < points.length; i++, at += 2) {
        last = new Vector(origin.x() + offsets[at], origin.y() + offsets[at + 1]);
        points[i] = last;
      }
      pieces.add(new Piece(points));
    }
  }
}
