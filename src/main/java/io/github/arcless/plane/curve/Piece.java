package io.github.arcless.plane.curve;

/** A line, a quadratic or a cubic of a result, by its control points. */
public final class Piece {
  private final Vector[] points;

  /** Takes two, three or four points. */
  public Piece(Vector... points) {
    this.points = points;
  }

  /** 1 for a line, 2 for a quadratic and 3 for a cubic. */
  public int degree() {
    return points.length - 1;
  }

  /** A control point, from 0 to the degree. */
  public Vector point(int index) {
    return points[index];
  }

  /** Its first point. */
  public Vector start() {
    return points[0];
  }

  /** Its last point. */
  public Vector end() {
    return points[points.length - 1];
  }

  /** A distance from its chord that it stays within. */
  public double bulge() {
    double bulge = 0;
    for (int i = 1; i < degree(); i++) {
      bulge = Math.max(bulge, points[i].distance(start(), end()));
    }
    return bulge;
  }

  /** The length of its control polygon. */
  public double reach() {
    double reach = 0;
    for (int i = 0; i < degree(); i++) {
      reach += points[i].distance(points[i + 1]);
    }
    return reach;
  }

  /** This piece between other ends. A cubic's handles move along, so its directions stay. */
  public Piece between(Vector start, Vector end) {
    Vector[] moved = points.clone();
    if (degree() == 3) {
      moved[1] = start.plus(points[1].minus(points[0]));
      moved[2] = end.plus(points[2].minus(points[3]));
    }
    moved[0] = start;
    moved[degree()] = end;
    return new Piece(moved);
  }

  /** Its two halves. */
  public Piece[] halves() {
    Vector[][] halves = Bezier.halves(points);
    return new Piece[] {new Piece(halves[0]), new Piece(halves[1])};
  }

  /** The most that any control point lies along an axis, or against it for a sense of −1. */
  public double farthest(Vector axis, int sense) {
    double most = Double.NEGATIVE_INFINITY;
    for (Vector point : points) {
      double along = sense * axis.dot(point);
      most = along > most ? along : most;
    }
    return most;
  }

  /** Twice the area that a ray from a point sweeps along it; above 0 if it turns to the left. */
  public double area(Vector origin) {
    Vector chord = end().minus(start());
    Vector first = points[1].minus(start());
    double triangle = start().minus(origin).cross(chord);
    if (degree() < 3) {
      return triangle + 2 * first.cross(chord) / 3;
    }
    Vector second = points[2].minus(start());
    return triangle + 0.3 * (first.cross(second) + first.cross(chord) + 2 * second.cross(chord));
  }
}
