package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins open lines where one goes on from the end of another without a corner, as a hatch does from
 * tile to tile.
 */
public final class LineJoiner {
  /** The least cosine of the angle between two lines at a joint. */
  static final double SMOOTH = 0.99;

  private final List<Subpath> lines;
  private final double reach;

  /** It holds the start and then the end of each line. */
  private final CurveIndex ends;

  private final boolean[] isTaken;

  private LineJoiner(List<Subpath> lines, CurveIndex ends, double reach) {
    this.lines = lines;
    this.ends = ends;
    this.reach = reach;
    this.isTaken = new boolean[lines.size()];
  }

  /**
   * The joined lines. Ends meet if they are within the reach, and straight lines in a row become
   * one.
   */
  public static List<Subpath> join(List<Subpath> lines, double reach) {
    List<Line> points = new ArrayList<>();
    for (Subpath line : lines) {
      Vector end = last(line.curves()).at(1);
      points.add(new Line(line.start(), line.start()));
      points.add(new Line(end, end));
    }
    LineJoiner joiner = new LineJoiner(lines, CurveIndex.of(points), reach);
    List<Subpath> joined = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      if (!joiner.isTaken[index]) {
        joiner.isTaken[index] = true;
        joined.add(joiner.extended(lines.get(index)));
      }
    }
    return joined;
  }

  private Subpath extended(Subpath line) {
    if (line.isClosed()) {
      return line;
    }
    List<Primitive> backward = extendedForward(reversed(line.curves()));
    List<Primitive> curves = extendedForward(reversed(backward));
    boolean isRing = curves.size() > line.curves().size() && goesOn(last(curves), curves.get(0));
    return new Subpath(curves.get(0).at(0), straightened(curves), isRing);
  }

  private List<Primitive> extendedForward(List<Primitive> start) {
    List<Primitive> curves = new ArrayList<>(start);
    List<Primitive> more = takeSequel(last(curves));
    while (!more.isEmpty()) {
      curves.addAll(more);
      more = takeSequel(last(curves));
    }
    return curves;
  }

  /**
   * The curves of a free line that goes on from the end of a curve; none if there is no such line.
   */
  private List<Primitive> takeSequel(Primitive curve) {
    for (int end : ends.near(new Line(curve.at(1), curve.at(1)), reach)) {
      Subpath line = lines.get(end / 2);
      if (isTaken[end / 2] || line.isClosed()) {
        continue;
      }
      List<Primitive> curves = end % 2 == 0 ? line.curves() : reversed(line.curves());
      if (goesOn(curve, curves.get(0))) {
        isTaken[end / 2] = true;
        return curves;
      }
    }
    return List.of();
  }

  private boolean goesOn(Primitive before, Primitive after) {
    return before.at(1).distance(after.at(0)) <= reach
        && before.direction(1).dot(after.direction(0)) > SMOOTH;
  }

  /**
   * One straight line for curves that are all straight, and whose joints are within the reach of
   * it.
   */
  private List<Primitive> straightened(List<Primitive> curves) {
    Line whole = new Line(curves.get(0).at(0), last(curves).at(1));
    for (Primitive curve : curves) {
      if (!(curve instanceof Line line)
          || line.end().distance(whole.start(), whole.end()) > reach) {
        return curves;
      }
    }
    return List.of(whole);
  }

  private static List<Primitive> reversed(List<Primitive> curves) {
    List<Primitive> backward = new ArrayList<>(curves.size());
    for (int i = curves.size() - 1; i >= 0; i--) {
      backward.add(curves.get(i).part(1, 0));
    }
    return backward;
  }

  private static Primitive last(List<Primitive> curves) {
    return curves.get(curves.size() - 1);
  }
}
