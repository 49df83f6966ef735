package io.github.arcless.model.tree;

import io.github.arcless.convert.PathJob;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.value.Joint;
import io.github.arcless.model.value.PathData;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.LineJoin;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the direction of a path shows in its picture, in a marker, a join or a cap, and how
 * far it may turn there when curves become lines.
 */
public final class ShownDirections {
  /** Both sides of a corner may turn, so each gets less than half of the way to the miter limit. */
  private static final double SHARE_OF_MARGIN = 0.4;

  private final PathJob job;
  private final PathData data;
  private final List<Joint> joints;
  private final double[] mostTurns;

  /** Starts with no direction that shows, for a job and the path data that it converts. */
  public ShownDirections(PathJob job, PathData data) {
    this.job = job;
    this.data = data;
    this.joints = Joint.of(data.path());
    this.mostTurns = new double[2 * data.path().segments()];
    Arrays.fill(mostTurns, Double.POSITIVE_INFINITY);
  }

  /**
   * Makes a job keep the directions that a stroke shows, if it writes lines and there is a stroke.
   */
  public static void keep(PathJob job, PathData data, @Nullable Stroke pen) {
    if (pen != null && job.settings().curves() == Curves.POLYLINES) {
      new ShownDirections(job, data).inStroke(pen).keep();
    }
  }

  /** Adds the directions at the ends of subpaths, which a marker of any size may follow. */
  public ShownDirections atEnds() {
    joints.stream().filter(Joint::endsSubpath).forEach(joint -> limit(joint, 0, new BitSet()));
    return this;
  }

  /** Adds those at both ends of every curve, so that paths of any shape get the same commands. */
  public ShownDirections everywhere() {
    Arrays.fill(mostTurns, 0);
    return this;
  }

  /** Adds those of a stroke's joins and caps. A fixed number of pieces leaves no room for them. */
  public ShownDirections inStroke(Stroke pen) {
    if (job.settings().morphs()) {
      return this;
    }
    Affine transform = job.settings().transform();
    double scale = transform == null ? 1 : transform.largestScale();
    double bound = job.settings().accuracy().bound(scale * data.extent().size()) / scale;
    // A line along a hook would give the stroke an ear.
    BitSet hooked = data.path().hooked();
    for (Joint joint : joints) {
      double turn = bound / lever(joint, pen);
      boolean showsBevel =
          pen.join() == LineJoin.MITER && pen.width() / 2 * (pen.miterLimit() - 1) > bound;
      if (showsBevel && !joint.isOpenEnd()) {
        turn = Math.min(turn, SHARE_OF_MARGIN * Math.abs(joint.turn() - pen.sharpestMiter()));
      }
      limit(joint, turn, hooked);
    }
    return this;
  }

  /** About how far the edge of a stroke moves at a joint, for each radian that one side turns. */
  private static double lever(Joint joint, Stroke pen) {
    if (joint.isOpenEnd()) {
      return pen.cap() == LineCap.ROUND ? 0 : pen.width() / 2;
    }
    if (pen.join() == LineJoin.ROUND) {
      return 0;
    }
    double across = pen.width() / 2 * Math.sin(Math.min(joint.turn(), Math.PI / 2));
    return pen.isPointedAt(joint.turn()) ? across / (1 + Math.cos(joint.turn())) : across;
  }

  private void limit(Joint joint, double turn, BitSet skipped) {
    if (joint.arriving() != Joint.NONE && !skipped.get(joint.arriving())) {
      limit(2 * joint.arriving() + 1, turn);
    }
    if (joint.leaving() != Joint.NONE && !skipped.get(joint.leaving())) {
      limit(2 * joint.leaving(), turn);
    }
  }

  private void limit(int index, double turn) {
    if (turn < mostTurns[index]) {
      mostTurns[index] = turn;
    }
  }

  /** Tells the job to keep them all. */
  public void keep() {
    job.keepDirections(mostTurns);
  }
}
