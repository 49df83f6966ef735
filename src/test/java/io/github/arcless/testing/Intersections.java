package io.github.arcless.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds where path data crosses itself, with Java 2D's curves and none of the product's geometry.
 */
public final class Intersections {
  private final List<Point2D> found = new ArrayList<>();
  private final double flatness;

  private Intersections(double flatness) {
    this.flatness = flatness;
  }

  /**
   * The points at which the segments of some absolute path data cross, and do not only touch.
   *
   * @param flatness how near to their chords curves are taken to be straight
   */
  public static List<Point2D> of(String data, double flatness) {
    List<CubicCurve2D> segments = segments(data);
    segments.sort(Comparator.comparingDouble(segment -> box(segment).getMinX()));
    Intersections search = new Intersections(flatness);
    for (int i = 0; i < segments.size(); i++) {
      double right = box(segments.get(i)).getMaxX();
      for (int j = i + 1; j < segments.size() && box(segments.get(j)).getMinX() <= right; j++) {
        search.compare(segments.get(i), segments.get(j));
      }
    }
    return search.found;
  }

  private static List<CubicCurve2D> segments(String data) {
    List<CubicCurve2D> segments = new ArrayList<>();
    double[] start = {0, 0};
    double[] at = start;
    for (String command : data.split("(?=[A-Z])")) {
      double[] n =
          Outlines.numbers(command).stream().mapToDouble(BigDecimal::doubleValue).toArray();
      double[] end = n.length == 0 ? start : Arrays.copyOfRange(n, n.length - 2, n.length);
      if (command.startsWith("M")) {
        start = end;
      } else if (command.startsWith("C")) {
        segments.add(new CubicCurve2D.Double(at[0], at[1], n[0], n[1], n[2], n[3], n[4], n[5]));
      } else {
        assertThat(command).matches("[LZ].*");
        segments.add(
            new CubicCurve2D.Double(at[0], at[1], at[0], at[1], end[0], end[1], end[0], end[1]));
      }
      at = end;
    }
    return segments;
  }

  private static Rectangle2D box(CubicCurve2D curve) {
    Rectangle2D box = new Line2D.Double(curve.getP1(), curve.getP2()).getBounds2D();
    box.add(curve.getCtrlP1());
    box.add(curve.getCtrlP2());
    return box;
  }

  private void compare(CubicCurve2D a, CubicCurve2D b) {
    Rectangle2D one = box(a);
    Rectangle2D other = box(b);
    if (one.getMinX() > other.getMaxX()
        || other.getMinX() > one.getMaxX()
        || one.getMinY() > other.getMaxY()
        || other.getMinY() > one.getMaxY()) {
      return;
    }
    if (Math.max(a.getFlatness(), b.getFlatness()) <= flatness) {
      if (straddles(a, b) && straddles(b, a)) {
        found.add(a.getP1());
      }
      return;
    }
    boolean splitsFirst = a.getFlatness() > b.getFlatness();
    CubicCurve2D first = new CubicCurve2D.Double();
    CubicCurve2D second = new CubicCurve2D.Double();
    (splitsFirst ? a : b).subdivide(first, second);
    compare(first, splitsFirst ? b : a);
    compare(second, splitsFirst ? b : a);
  }

  private static boolean straddles(CubicCurve2D chord, CubicCurve2D other) {
    return side(chord, other.getP1()) * side(chord, other.getP2()) < 0;
  }

  /** The side of a chord that a point is on; 0 if it is on it, but for round-off. */
  private static double side(CubicCurve2D chord, Point2D point) {
    double dx = chord.getX2() - chord.getX1();
    double dy = chord.getY2() - chord.getY1();
    double across =
        (dx * (point.getY() - chord.getY1()) - dy * (point.getX() - chord.getX1()))
            / Math.hypot(dx, dy);
    return Math.abs(across) > 1e-11 ? Math.signum(across) : 0;
  }
}
