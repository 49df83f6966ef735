package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Capsule;
import io.github.arcless.plane.region.CapsuleTree;
import io.github.arcless.text.IntList;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds the points that lie on a curve, or nearly so. */
final class PointIndex {
  /** A part of a curve counts as straight once it strays by this share of the reach. */
  private static final double STRAIGHT = 1.0 / 16;

  private final CapsuleTree tree;
  private final double reach;
  private final IntList numbers = new IntList();

  PointIndex(List<Vector> points, double reach) {
    this.tree =
        CapsuleTree.of(
            points.stream().map(point -> new Capsule(point, point, 0)).toArray(Capsule[]::new));
    this.reach = reach;
  }

  /**
   * Gives the index of each point that may be within the reach of a part of a curve, at least once.
   */
  void find(Primitive curve, Interval part, IntConsumer found) {
    double sag = curve.sag(part.from(), part.to());
    Capsule around = new Capsule(curve.at(part.from()), curve.at(part.to()), reach + sag);
    double middle = (part.from() + part.to()) / 2;
    if (sag <= STRAIGHT * reach || middle == part.from() || middle == part.to()) {
      tree.find(around, 0, numbers);
      for (int i = 0; i < numbers.size(); i++) {
        found.accept(numbers.get(i));
      }
    } else if (tree.mayMeet(around)) {
      find(curve, new Interval(part.from(), middle), found);
      find(curve, new Interval(middle, part.to()), found);
    }
  }
}
