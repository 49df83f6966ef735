package io.github.arcless.model.tree;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.value.Joint;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.PathGeometry;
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

  private final Settings settings;
  private final PathGeometry path;
  private final List<Joint> joints;
  private final double[] mostTurns;

  /** Starts with no direction that shows, for a path and the settings that it is converted with. */
  public ShownDirections(Settings settings, PathGeometry path) {
    this.settings = settings;
    this.path = path;
    this.joints = Joint.of(path);
    this.mostTurns = new double[2 * path.segments()];
    Arrays.fill(mostTurns, Double.POSITIVE_INFINITY);
  }

  /** The {@link #mostTurns} for a stroke; none unless there is one, and curves become lines. */
  public static double[] of(Settings settings, PathGeometry path, @Nullable Stroke pen) {
    if (pen == null || settings.curves() != Curves.POLYLINES) {
      return new double[0];
    }
    return new ShownDirections(settings, path).inStroke(pen).mostTurns();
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
    if (settings.morphs()) {
      return this;
    }
    Affine transform = settings.transform();
    double scale = transform == null ? 1 : transform.largestScale();
    double bound = settings.accuracy().bound(scale * path.extent().size()) / scale;
    // A line along a hook would give the stroke an ear.
    BitSet hooked = path.hooked();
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

  /** How far each end of each segment may turn, as {@link PathJob#keepDirections} takes it. */
  public double[] mostTurns() {
    return mostTurns.clone();
  }
}
