package io.github.arcless.plane.fitting;

import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.CubicFitter;
import io.github.arcless.plane.curve.Fitting;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.overlay.FaceSet;
import io.github.arcless.plane.overlay.Stretch;
import io.github.arcless.plane.region.Tolerance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a border that is one curve between two joints, with the pieces that stand for it. */
final class Run {
  /**
   * The largest piece of an arc of the input: what keeps 3e-4 of its radius, as when it is
   * converted.
   */
  private static final double ORIGINAL_ARC_ANGLE = Math.toRadians(90.8);

  /** A piece whose ends move by more than this share of its length has no shape left to keep. */
  private static final double MOST_SHIFT = 0.25;

  final List<Stretch> stretches = new ArrayList<>(1);

  /** The one curve of all its stretches; null if they are fitted together as they are. */
  @Nullable ParametricCurve curve;

  double from;
  double to;
  final Vector start;
  Vector end;
  private final Tolerance tolerance;

  /** The share of its budget that the fit may take. */
  private double share = 1;

  private @Nullable List<Piece> pieces;

  Run(Stretch stretch, Vector start, Vector end, Tolerance tolerance) {
    stretches.add(stretch);
    curve = stretch.curve();
    from = stretch.parameter(0);
    to = stretch.parameter(stretch.count());
    this.start = start;
    this.end = end;
    this.tolerance = tolerance;
  }

  Stretch first() {
    return stretches.get(0);
  }

  Stretch last() {
    return stretches.get(stretches.size() - 1);
  }

  /** Takes in the run after it. The caller sees to the curve. */
  void absorb(Run next) {
    stretches.addAll(next.stretches);
    end = next.end;
    pieces = null;
  }

  boolean isFitted() {
    return pieces != null;
  }

  List<Piece> pieces() {
    if (pieces == null) {
      pieces = fit();
    }
    return pieces;
  }

  private Fitting fitting() {
    double shift =
        Math.max(
            start.distance(first().curve().at(first().parameter(0))),
            end.distance(last().curve().at(last().parameter(last().count()))));
    Fitting whole = tolerance.fitting(shift);
    boolean isOriginal = first().source().keepsJoints() && whole.curves() == Curves.CUBICS;
    return new Fitting(
        whole.curves(),
        share * whole.budget(),
        Math.min(isOriginal ? ORIGINAL_ARC_ANGLE : Math.PI, whole.maxAngle()));
  }

  private List<Piece> fit() {
    if (curve instanceof Line) {
      return List.of(new Piece(start, end));
    }
    Fitting fitting = fitting();
    return pinEnds(
        curve == null ? fitting.pieces(fitter(fitting)) : fitting.pieces(curve, from, to));
  }

  /** This run and the next, fitted together; null unless that saves a piece. */
  @Nullable Run blendedWith(Run next) {
    Run both = new Run(first(), start, end, tolerance);
    both.stretches.addAll(stretches.subList(1, stretches.size()));
    both.absorb(next);
    both.curve = null;
    Fitting fitting = both.fitting();
    int apart = pieces().size() + next.pieces().size();
    List<Piece> fitted = fitting.pieces(both.fitter(fitting), apart - 1);
    if (fitted == null) {
      return null;
    }
    both.pieces = both.pinEnds(fitted);
    return both;
  }

  private CubicFitter fitter(Fitting fitting) {
    CubicFitter fitter = fitting.fitter();
    for (Stretch stretch : stretches) {
      fitter.add(stretch.curve(), stretch.parameter(0), stretch.parameter(stretch.count()));
    }
    return fitter;
  }

  /** Moves the ends of fitted pieces onto the run's joints, and onto each other. */
  private List<Piece> pinEnds(List<Piece> fitted) {
    for (int i = 0; i < fitted.size(); i++) {
      Piece piece = fitted.get(i);
      Vector a = i == 0 ? start : fitted.get(i - 1).end();
      Vector b = i == fitted.size() - 1 ? end : piece.end();
      boolean keepsShape =
          a.distance(piece.start()) + b.distance(piece.end()) <= MOST_SHIFT * piece.reach();
      fitted.set(i, keepsShape ? piece.between(a, b) : new Piece(a, b));
    }
    return fitted;
  }

  /** How far its pieces may stray from its curve. */
  double slack() {
    Fitting most = tolerance.fitting(0);
    return curve != null && most.isExact(curve) ? 0 : share * most.budget();
  }

  /** Whether another part of a border meets it. */
  boolean touchesOthers(FaceSet faces) {
    for (Stretch stretch : stretches) {
      for (int i = 0; i <= stretch.count(); i++) {
        if (faces.isShared(stretch.vertex(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Has it fitted again, more closely. */
  void tighten() {
    share /= 4;
    pieces = null;
  }

  /**
   * Runs that keep nearer to its edges, and in the end are those edges. It is cut where other
   * borders touch it, if any do.
   */
  List<Run> split(FaceSet faces) {
    Stretch only = first();
    if (stretches.size() == 1 && only.count() == 1) {
      if (!(curve instanceof Line)) {
        pieces = null;
      }
      curve = new Line(start, end);
      return List.of(this);
    }
    List<Stretch> parts = stretches;
    if (stretches.size() == 1) {
      int at = cutPoint(only, faces);
      parts = List.of(only.part(0, at), only.part(at, only.count()));
    }
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Vector partStart = i == 0 ? start : startOf(parts.get(i), faces);
      Vector partEnd = i + 1 == parts.size() ? end : startOf(parts.get(i + 1), faces);
      Run run = new Run(parts.get(i), partStart, partEnd, tolerance);
      run.share = share;
      runs.add(run);
    }
    return runs;
  }

  /** The vertex nearest to a stretch's middle that other borders touch; or else that middle. */
  private static int cutPoint(Stretch stretch, FaceSet faces) {
    int best = stretch.count() / 2;
    for (int i = 1; i < stretch.count(); i++) {
      boolean isNearer = Math.abs(2 * i - stretch.count()) < Math.abs(2 * best - stretch.count());
      if (faces.isShared(stretch.vertex(i))
          && (isNearer || !faces.isShared(stretch.vertex(best)))) {
        best = i;
      }
    }
    return best;
  }

  private Vector startOf(Stretch part, FaceSet faces) {
    return faces.isShared(part.vertex(0))
        ? tolerance.rounding().settle(part.point(0))
        : part.point(0);
  }
}
