package io.github.arcless.paint;

import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.PathReader;
import io.github.arcless.parse.Segment;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.text.Decimal;
import io.github.arcless.value.PathData;
import java.util.ArrayList;
import java.util.List;

/** The vertices of path data as it was typed, each with the direction that a marker takes there. */
final class Vertices implements Segment.Handler {
  /** A point, and an angle in radians. */
  record Vertex(Point point, double angle) {}

  private final List<Vertex> vertices = new ArrayList<>();
  private Point current = new Point(0, 0);
  private Point control = current;
  private char previous;
  private double arriving;
  private int subpath;
  private double subpathLeaving;

  private Vertices() {}

  static List<Vertex> of(PathData data) {
    Vertices found = new Vertices();
    try {
      new PathReader(data.text().text(), data.text().from(), data.text().to(), found).read();
    } catch (PathSyntaxException e) {
      // What comes before the error is drawn.
    }
    found.settle(0, true);
    return found.vertices;
  }

  @Override
  public void accept(Segment segment) {
    char kind = segment.kind();
    List<Point> points = points(segment);
    Point end = points.get(points.size() - 1);
    Arc arc =
        kind == 'A'
            ? segment
                .arcTo(new Point(end.x() - current.x(), end.y() - current.y()))
                .toArc()
                .orElse(null)
            : null;
    Point next = points.stream().filter(point -> !point.equals(current)).findFirst().orElse(end);
    // A close of no length heads where its subpath did at first.
    boolean isShut = kind == 'Z' && previous != 'M' && end.equals(current);
    settle(
        isShut ? subpathLeaving : arc != null ? angle(arc.tangentAt(0)) : angle(current, next),
        kind == 'M');
    Point last =
        points.stream().filter(point -> !point.equals(end)).reduce((a, b) -> b).orElse(current);
    arriving =
        isShut
            ? subpathLeaving
            : arc != null ? angle(arc.tangentAt(arc.sweepAngle())) : angle(last, end);
    control = points.get(Math.max(0, points.size() - 2));
    subpath = kind == 'M' ? vertices.size() : subpath;
    vertices.add(new Vertex(end, 0));
    current = end;
    previous = kind;
  }

  /** A segment's control points and its end. */
  private List<Point> points(Segment segment) {
    boolean mirrors =
        segment.kind() == 'S'
            ? previous == 'C' || previous == 'S'
            : previous == 'Q' || previous == 'T';
    Point mirrored =
        mirrors ? new Point(2 * current.x() - control.x(), 2 * current.y() - control.y()) : current;
    return switch (segment.kind()) {
      case 'Z' -> List.of(vertices.get(subpath).point());
      case 'H' -> List.of(new Point(coordinate(segment, 0, segment.x()), current.y()));
      case 'V' -> List.of(new Point(current.x(), coordinate(segment, 0, segment.y())));
      case 'C' -> List.of(point(segment, 0), point(segment, 2), point(segment, 4));
      case 'S' -> List.of(mirrored, point(segment, 0), point(segment, 2));
      case 'Q' -> List.of(point(segment, 0), point(segment, 2));
      case 'T' -> List.of(mirrored, point(segment, 0));
      default -> List.of(point(segment, segment.kind() == 'A' ? 3 : 0));
    };
  }

  private static Point point(Segment segment, int index) {
    return new Point(
        coordinate(segment, index, segment.x()), coordinate(segment, index + 1, segment.y()));
  }

  private static double coordinate(Segment segment, int index, Decimal start) {
    Decimal sum = new Decimal();
    sum.setSum(segment.relative() ? start : sum, segment.number(index));
    return sum.doubleValue();
  }

  private static double angle(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  private static double angle(Point direction) {
    return Math.atan2(direction.y(), direction.x());
  }

  /**
   * Turns the last vertex, now that the way on is known. Both ends of a closed subpath bisect its
   * corner.
   */
  private void settle(double leaving, boolean endsSubpath) {
    if (vertices.isEmpty()) {
      return;
    }
    double out = previous == 'Z' ? subpathLeaving : leaving;
    double bisector =
        (arriving + out) / 2
            + (out - arriving >= Math.PI || out - arriving < -Math.PI ? Math.PI : 0);
    double angle =
        previous == 'Z' ? bisector : endsSubpath ? arriving : previous == 'M' ? out : bisector;
    subpathLeaving = previous == 'M' ? out : subpathLeaving;
    for (int index :
        previous == 'Z' ? List.of(subpath, vertices.size() - 1) : List.of(vertices.size() - 1)) {
      vertices.set(index, new Vertex(vertices.get(index).point(), angle));
    }
  }
}
