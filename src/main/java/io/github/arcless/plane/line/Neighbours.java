package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the sections that may run along another, without looking at those that only cross it.
 *
 * <p>If two curves coincide for some way, then one lies within the other, or each ends inside the
 * other. So it is enough to look for one inner point and for the ends of each section.
 */
final class Neighbours {
  /** An end this many reaches from the end of a curve only meets it, as the rays of a star do. */
  static final double MEETING = 1.6;

  /** The parameter of the inner point. Many curves of a drawing may cross in their middles. */
  private static final double INNER = 0.381;

  /**
   * An end this near to a joint of a curved line, as a share of the curve, is no sign of a shared
   * edge: two ellipses that cross at a small angle have such ends too.
   */
  private static final double AT_JOINT = 1.0 / 16;

  private final List<Section> sections;
  private final PointIndex innerPoints;
  private final PointIndex ends;
  private final double reach;

  /** For each section, the last one whose search found it. */
  private final int[] foundBy;

  Neighbours(List<Section> sections, double reach) {
    List<Vector> inner = new ArrayList<>();
    List<Vector> outer = new ArrayList<>();
    for (Section section : sections) {
      inner.add(section.curve.at(INNER));
      outer.add(section.curve.at(0));
      outer.add(section.curve.at(1));
    }
    this.sections = sections;
    this.innerPoints = new PointIndex(inner, reach);
    this.ends = new PointIndex(outer, reach);
    this.reach = reach;
    this.foundBy = new int[sections.size()];
    Arrays.fill(foundBy, -1);
  }

  /** The other sections that have a point on one section. It may be asked once for each. */
  List<Section> of(Section section) {
    List<Section> found = new ArrayList<>();
    foundBy[section.number] = section.number;
    innerPoints.find(section.curve, Interval.WHOLE, number -> add(number, section, found));
    double from = margin(section.curve, section.before != null, 0);
    double to = 1 - margin(section.curve, section.after != null, 1);
    if (from < to) {
      ends.find(section.curve, new Interval(from, to), end -> add(end / 2, section, found));
    }
    return found;
  }

  private void add(int number, Section searcher, List<Section> found) {
    if (foundBy[number] != searcher.number) {
      foundBy[number] = searcher.number;
      found.add(sections.get(number));
    }
  }

  /** The share of a curve, at its start or its end, in which the ends of others do not count. */
  private double margin(Primitive curve, boolean isJoint, int end) {
    double share = MEETING * reach / LineParts.roughLength(curve);
    if (curve instanceof Line) {
      return share;
    }
    if (isJoint) {
      share = Math.max(share, AT_JOINT);
    }
    // A cubic may start slowly.
    while (share < 1 && curve.at(Math.abs(end - share)).distance(curve.at(end)) < MEETING * reach) {
      share *= 1.25;
    }
    return share;
  }
}
