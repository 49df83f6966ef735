package io.github.arcless.model.tree;

import io.github.arcless.model.value.Joint;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.stroke.LineCap;
import java.util.Arrays;
import java.util.List;

/**
 * How near the ends of a stroke's dashes come to the corners of its path. A dash that passes a
 * corner by any amount gets the whole join, so the least change of a number can show.
 *
 * @param gap the least distance along the path from the end of a dash to a corner or to a capped
 *     end
 * @param touchesCorner whether at some corner that distance is lost in a renderer's 32-bit floats
 */
record DashEnds(double gap, boolean touchesCorner) {
  /**
   * The error of floats and of dashes with seven digits, as a share of the numbers that they add
   * up.
   */
  private static final double NOISE = 1e-6;

  /**
   * Measures a dashed stroke.
   *
   * @param bound the size up to which a join or a cap does not matter
   * @param drift how far a transform moves a dash along the path, as a share of its distance
   */
  static DashEnds of(PathGeometry path, Stroke stroke, double bound, double drift) {
    Stroke pen = stroke.pathLength() > 0 ? stroke.along(path.length()) : stroke;
    double[] ends = pen.dashes(1);
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    double offset = pen.dashOffset(1);
    double gap = Double.POSITIVE_INFINITY;
    boolean touches = false;
    for (Joint joint : ends.length == 0 ? List.<Joint>of() : Joint.measured(path)) {
      double along = joint.distance() + offset;
      if (along > 0 && sizeAt(joint, pen) > bound) {
        double own = distanceToNearest(ends, along % ends[ends.length - 1]);
        gap = Math.min(gap, own);
        touches |= own <= (NOISE + drift) * along + NOISE * path.extent().reach();
      }
    }
    return new DashEnds(gap, touches);
  }

  /** About how far the part of a stroke reaches that appears if a dash goes on past a joint. */
  private static double sizeAt(Joint joint, Stroke pen) {
    if (joint.isOpenEnd()) {
      return pen.cap() == LineCap.BUTT ? 0 : pen.width() / 2;
    }
    double reach = pen.isPointedAt(joint.turn()) ? Math.tan(joint.turn() / 2) : 0;
    return pen.width() / 2 * Math.max(reach, Math.sin(Math.min(joint.turn(), Math.PI / 2)));
  }

  /** The distance from a place in the period of the dashes to the nearest of their rising ends. */
  private static double distanceToNearest(double[] ends, double place) {
    int found = Arrays.binarySearch(ends, place);
    if (found >= 0) {
      return 0;
    }
    int next = -found - 1;
    return Math.min(ends[next] - place, place - (next == 0 ? 0 : ends[next - 1]));
  }
}
