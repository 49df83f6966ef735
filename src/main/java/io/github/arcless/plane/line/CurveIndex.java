package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.region.Capsule;
import io.github.arcless.plane.region.CapsuleTree;
import io.github.arcless.text.IntList;
import java.util.ArrayList;
import java.util.List;

/** Finds the curves that may come near to another curve. */
final class CurveIndex {
  /** A curve is held by capsules whose radius is this share of its size. */
  private static final double LOOSENESS = 1.0 / 32;

  private final CapsuleTree tree;

  /** The curve of each capsule. */
  private final IntList owners;

  private final IntList capsules = new IntList();

  /** For each curve, the last search that found it. */
  private final int[] foundBy;

  private int search;

  private CurveIndex(CapsuleTree tree, IntList owners, int curves) {
    this.tree = tree;
    this.owners = owners;
    this.foundBy = new int[curves];
  }

  static CurveIndex of(List<? extends Primitive> curves) {
    List<Capsule> capsules = new ArrayList<>();
    IntList owners = new IntList();
    for (int index = 0; index < curves.size(); index++) {
      Primitive curve = curves.get(index);
      double radius = radius(curve);
      for (CurveChord chord : CurveChord.of(curve, radius)) {
        capsules.add(around(chord.line(), radius));
        owners.add(index);
      }
    }

    return new CurveIndex(CapsuleTree.of(capsules.toArray(new Capsule[0])), owners, curves.size());
  }

  private static Capsule around(Line line, double radius) {
    return new Capsule(line.start(), line.end(), radius);
  }

  /** The sag stands in for the length of a curve whose ends and middle are one point. */
  private static double radius(Primitive curve) {
    return curve instanceof Line
        ? 0
        : LOOSENESS * Math.max(LineParts.roughLength(curve), curve.sag(0, 1) / 8);
  }

  /** The indexes of the curves that may come within a reach of a curve. */
  int[] near(Primitive curve, double reach) {
    search++;
    IntList found = new IntList();
    double radius = radius(curve);
    for (CurveChord chord : CurveChord.of(curve, radius)) {
      tree.find(around(chord.line(), reach + radius), 0, capsules);
      for (int i = 0; i < capsules.size(); i++) {
        int owner = owners.get(capsules.get(i));
        if (foundBy[owner] != search) {
          foundBy[owner] = search;
          found.add(owner);
        }
      }
    }
    return found.drain();
  }

  /** Whether any curve may come within a reach of a straight line. */
  boolean isAnyNear(Line line, double reach) {
    return tree.mayMeet(around(line, reach));
  }
}
