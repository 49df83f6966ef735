package io.github.arcless.plane.fitting;

import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.overlay.EdgeSource;
import io.github.arcless.plane.overlay.FaceSet;
import io.github.arcless.plane.overlay.Stretch;
import io.github.arcless.plane.region.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Places the joints between the stretches of a border, and merges those that continue each other.
 */
final class RunMerger {
  /** Lines of the input are merged only if they are this straight, as a share of the snap. */
  private static final double EXACTLY = 1e-3;

  /** Directions that differ by less, in radians, make a smooth joint. */
  private static final double SMOOTH = 0.01;

  /** The {@linkplain #kink kink} of a right angle. */
  private static final double RIGHT_ANGLE = Math.sqrt(2);

  /** A piece is short if it is below this share of its neighbour. */
  private static final double SHORT = 0.2;

  private static final int ARC_SAMPLES = 4;

  /** A run of more stretches than this takes in no further one. */
  private static final int MOST_BLENDED = 4;

  private final FaceSet faces;
  private final Tolerance tolerance;

  /** The slopes, against its first stretch, between which the line in hand may still turn. */
  private double leastSlope;

  private double mostSlope;

  RunMerger(FaceSet faces, Tolerance tolerance) {
    this.faces = faces;
    this.tolerance = tolerance;
  }

  /** The runs of a border, from the one whose curve was given first. */
  List<Run> of(List<Stretch> all) {
    List<Stretch> stretches = withoutStubs(all);
    Collections.rotate(stretches, -sharpest(stretches));
    List<Run> runs = blend(merge(stretches));
    startAtEarliest(runs);
    return runs;
  }

  /** Makes one run of the stretches that lie on one line, one curve or one ellipse. */
  private List<Run> merge(List<Stretch> stretches) {
    List<Run> runs = new ArrayList<>();
    Vector first = joint(stretches.get(stretches.size() - 1), stretches.get(0));
    Vector start = first;
    for (int i = 0; i < stretches.size(); i++) {
      Vector end =
          i + 1 == stretches.size() ? first : joint(stretches.get(i), stretches.get(i + 1));
      Run run = new Run(stretches.get(i), start, end, tolerance);
      if (runs.isEmpty() || !tryToMerge(runs.get(runs.size() - 1), run)) {
        runs.add(run);
        leastSlope = Double.NEGATIVE_INFINITY;
        mostSlope = Double.POSITIVE_INFINITY;
      }
      start = end;
    }
    return runs;
  }

  private static void startAtEarliest(List<Run> runs) {
    int earliest = 0;
    for (int i = 1; i < runs.size(); i++) {
      if (runs.get(i).first().edge() < runs.get(earliest).first().edge()) {
        earliest = i;
      }
    }
    // A border that runs against that curve reaches the start last.
    Collections.rotate(runs, runs.get(earliest).first().sense() > 0 ? -earliest : -earliest - 1);
  }

  /** Leaves out the stubs: the very short stretches that crossings side by side make. */
  private List<Stretch> withoutStubs(List<Stretch> all) {
    List<Stretch> kept = new ArrayList<>();
    Vector reached = all.get(0).point(0);
    for (int index = 0; index < all.size(); index++) {
      if (!isStub(all, index, reached)) {
        Stretch stretch = all.get(index);
        kept.add(stretch);
        reached = stretch.point(stretch.count());
      }
    }
    return kept.isEmpty() ? all : kept;
  }

  /**
   * Whether a stretch stays very near to the end of the last one that is kept, and will not be
   * missed.
   */
  private boolean isStub(List<Stretch> all, int index, Vector reached) {
    Stretch stretch = all.get(index);
    double reach = 0;
    for (int i = stretch.count(); i > 0; i--) {
      reach = Math.max(reach, stretch.point(i).distance(reached));
      if (!(reach < tolerance.stub())) {
        return false;
      }
    }
    if (reach < tolerance.snap()) {
      return true;
    }
    if (stretch.source().keepsJoints() && stretch.isWhole()) {
      return false;
    }
    // Where the border turns back, the stretch is the end of something thin.
    Stretch before = all.get((index + all.size() - 1) % all.size());
    return kink(before, all.get((index + 1) % all.size())) < RIGHT_ANGLE;
  }

  /** The stretch that is least likely to continue the one before it. */
  private static int sharpest(List<Stretch> stretches) {
    int best = 0;
    double most = -1;
    Stretch before = stretches.get(stretches.size() - 1);
    for (int i = 0; i < stretches.size() && most < 1; i++) {
      Stretch after = stretches.get(i);
      boolean changesKind = (before.curve() instanceof Line) != (after.curve() instanceof Line);
      double change = kink(before, after) + (changesKind ? 1 : 0);
      if (change > most) {
        best = i;
      }
      most = Math.max(most, change);
      before = after;
    }
    return best;
  }

  /** The distance between the two directions at a joint, which for a slight turn is its angle. */
  private static double kink(Stretch before, Stretch after) {
    return before.direction(before.count()).distance(after.direction(0));
  }

  /**
   * Where two stretches meet. A line keeps its direction, and a curve its own end, where they can.
   */
  private Vector joint(Stretch before, Stretch after) {
    Vector vertex = after.point(0);
    if (faces.isShared(after.vertex(0))) {
      return tolerance.rounding().settle(vertex);
    }
    Vector best = idealJoint(before, after);
    Vector last = before.point(before.count());
    double reach = Math.min(tolerance.stub(), last.distance(vertex) + tolerance.snap());
    return best.distance(vertex) <= reach && best.distance(last) <= reach ? best : vertex;
  }

  /**
   * Where two lines meet; or else the end that is least free to move, which is a line's or an
   * original one.
   */
  private static Vector idealJoint(Stretch before, Stretch after) {
    double t = before.parameter(before.count());
    Vector end = before.curve().at(t);
    Vector start = after.curve().at(after.parameter(0));
    if (!(after.curve() instanceof Line)) {
      return before.curve() instanceof Line || t == 0 || t == 1 ? end : start;
    }
    if (!(before.curve() instanceof Line)) {
      return start;
    }
    if (end.distance(start) == 0) {
      return end;
    }
    Vector in = before.direction(0);
    Vector out = after.direction(0);
    return end.plus(in, start.minus(end).cross(out) / in.cross(out));
  }

  private boolean tryToMerge(Run run, Run next) {
    boolean merges =
        run.curve instanceof Line ? continuesLine(run, next) : continuesCurve(run, next);
    if (merges) {
      run.absorb(next);
    }
    return merges;
  }

  private boolean continuesLine(Run run, Run next) {
    EdgeSource before = run.last().source();
    EdgeSource after = next.first().source();
    boolean isOriginal =
        before.keepsJoints() && after.keepsJoints() && before.contour() == after.contour();
    return next.curve instanceof Line
        && goesStraight(run, next, (isOriginal ? EXACTLY : 1) * tolerance.snap());
  }

  private boolean continuesCurve(Run run, Run next) {
    return resumes(run, next) || (!run.last().source().keepsJoints() && extendsArc(run, next));
  }

  /** Whether one line to the next run's end passes every joint so far within its slack. */
  private boolean goesStraight(Run run, Run next, double slack) {
    Vector ahead = run.first().direction(0);
    Vector joint = run.end.minus(run.start);
    Vector end = next.end.minus(run.start);
    if (!(ahead.dot(joint) > 0 && ahead.dot(end) > ahead.dot(joint))) {
      return false;
    }
    leastSlope = Math.max(leastSlope, (ahead.cross(joint) - slack) / ahead.dot(joint));
    mostSlope = Math.min(mostSlope, (ahead.cross(joint) + slack) / ahead.dot(joint));
    double slope = ahead.cross(end) / ahead.dot(end);
    return slope >= leastSlope && slope <= mostSlope;
  }

  /** Extends a run whose own curve goes on after a gap too small to see. */
  @SuppressWarnings("ReferenceEquality") // An equal curve has parameters of its own.
  private boolean resumes(Run run, Run next) {
    ParametricCurve curve = run.curve;
    if (curve == null || curve != next.curve) {
      return false;
    }
    double sense = run.to - run.from;
    boolean goesOnward = sense * (next.to - next.from) > 0 && sense * (next.from - run.to) >= 0;
    if (!goesOnward) {
      return false;
    }
    double gap = curve.at(run.to).distance(curve.at(next.from)) + curve.sag(run.to, next.from);
    if (gap > 2 * tolerance.snap()) {
      return false;
    }
    run.to = next.to;
    return true;
  }

  /** Extends an arc along its ellipse, if the next run lies on that. */
  private boolean extendsArc(Run run, Run next) {
    if (!(run.curve instanceof EllipticArc whole && next.curve instanceof EllipticArc other)) {
      return false;
    }
    if (run.from == run.to || kink(run.last(), next.first()) > SMOOTH) {
      return false;
    }
    EllipticArc arc = whole.part(run.from, run.to);
    double reached = arc.sweep();
    for (int i = 1; i <= ARC_SAMPLES; i++) {
      Vector point = other.at(next.from + (next.to - next.from) * i / ARC_SAMPLES);
      reached += Math.IEEEremainder(arc.angleOf(point) - reached, 2 * Math.PI);
      if (!(arc.at(reached / arc.sweep()).distance(point) <= tolerance.roundOff())) {
        return false;
      }
    }
    run.curve =
        new EllipticArc(
            arc.start(), arc.p(), arc.q(), Math.max(arc.sweep(), Math.min(reached, 2 * Math.PI)));
    run.from = 0;
    run.to = 1;
    return true;
  }

  /** Fits a short curve together with one that it joins smoothly, where that saves a piece. */
  private List<Run> blend(List<Run> runs) {
    List<Run> blended = new ArrayList<>();
    for (Run run : runs) {
      Run before = blended.isEmpty() ? null : blended.get(blended.size() - 1);
      Run both = before != null && mayBlend(before, run) ? before.blendedWith(run) : null;
      if (both != null) {
        blended.set(blended.size() - 1, both);
      } else {
        blended.add(run);
      }
    }
    return blended;
  }

  private static boolean mayBlend(Run before, Run after) {
    if (before.curve instanceof Line || after.curve instanceof Line) {
      return false;
    }
    boolean isOriginal =
        before.last().source().keepsJoints() || after.first().source().keepsJoints();
    if (isOriginal
        || before.stretches.size() > MOST_BLENDED
        || kink(before.last(), after.first()) > 5 * SMOOTH) {
      return false;
    }
    double one = before.pieces().get(before.pieces().size() - 1).reach();
    double other = after.pieces().get(0).reach();
    return Math.min(one, other) < SHORT * Math.max(one, other);
  }
}
