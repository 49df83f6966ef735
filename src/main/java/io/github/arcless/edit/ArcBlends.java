package io.github.arcless.edit;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.EndpointArc;
import io.github.arcless.geometry.Point;
import io.github.arcless.plane.curve.Vector;
import java.util.List;

/**
 * Tells whether arcs blend as their control points do. A browser blends the numbers of two arcs,
 * and draws the arc that they give. Its points move in straight lines only if it stays the same
 * part of the unit circle, stretched along the same axes.
 */
final class ArcBlends {
  /** Ratios that differ by less than this share move a curve by far less than the default bound. */
  private static final double SAME = 1e-9;

  private ArcBlends() {}

  /** Whether that holds between any two of some arcs, which all start at the origin. */
  static boolean areLinear(List<EndpointArc> arcs) {
    EndpointArc first = arcs.get(0);
    if (arcs.stream().allMatch(arc -> arc.rx() == 0)
        || arcs.stream().allMatch(arc -> arc.ry() == 0)) {
      return true;
    }
    if (arcs.stream().allMatch(arc -> arc.to().x() == 0 && arc.to().y() == 0)) {
      return true;
    }
    boolean areCircles = arcs.stream().allMatch(arc -> arc.rx() == arc.ry());
    double rotation = areCircles ? 0 : first.rotationDegrees();
    boolean areAligned =
        arcs.stream()
            .allMatch(
                arc ->
                    arc.sweep() == first.sweep()
                        && (areCircles || arc.rotationDegrees() == rotation));
    boolean haveOneFlag = arcs.stream().allMatch(arc -> arc.largeArc() == first.largeArc());
    // A ring that grows from a point starts with an arc without any size.
    List<EndpointArc> sized = arcs.stream().filter(arc -> !isPoint(arc)).toList();
    return areAligned
        && ((haveOneFlag && areOnePartOfCircle(sized, rotation)) || areHalves(sized, rotation));
  }

  private static boolean isPoint(EndpointArc arc) {
    return arc.rx() == 0 && arc.ry() == 0 && arc.to().x() == 0 && arc.to().y() == 0;
  }

  private static boolean areOnePartOfCircle(List<EndpointArc> arcs, double rotation) {
    EndpointArc first = arcs.get(0);
    return arcs.stream().allMatch(arc -> isSame(chord(arc, rotation), chord(first, rotation)));
  }

  /** Radii that are too small grow to a half ellipse, so only their ratio counts. */
  private static boolean areHalves(List<EndpointArc> arcs, double rotation) {
    EndpointArc first = arcs.get(0);
    return arcs.stream()
        .allMatch(
            arc ->
                chord(arc, rotation).length() >= 2
                    && isSame(chord(arc, rotation).unit(), chord(first, rotation).unit())
                    && isSame(
                        new Vector(arc.rx(), arc.ry()).unit(),
                        new Vector(first.rx(), first.ry()).unit()));
  }

  /** An arc's chord where its ellipse is the unit circle. It is not finite if a radius is 0. */
  private static Vector chord(EndpointArc arc, double rotation) {
    Point turned = Affine.rotation(Math.toRadians(-rotation)).apply(arc.to());
    return new Vector(turned.x() / arc.rx(), turned.y() / arc.ry());
  }

  private static boolean isSame(Vector a, Vector b) {
    return a.distance(b) <= SAME * a.length();
  }
}
