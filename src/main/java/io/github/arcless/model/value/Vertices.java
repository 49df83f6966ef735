package io.github.arcless.model.value;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the vertices of a path, each with the direction that a marker takes there (SVG 2, 13.7.4).
 */
public final class Vertices implements PathGeometry.Visitor {
  /** A point, and an angle in radians. */
  public record Vertex(Vector point, double angle) {}

  private final List<Vertex> vertices = new ArrayList<>();

  /** The direction in which the path reached the last vertex. */
  private double arriving;

  /** The index of the subpath's first vertex, and the direction in which it left that. */
  private int subpathStart;

  private double subpathLeaving;

  /** What made the last vertex. */
  private Arrival arrival = Arrival.MOVE;

  private enum Arrival {
    MOVE,
    CURVE,
    CLOSE
  }

  private Vertices() {}

  /** The vertices of a path, in order. */
  public static List<Vertex> of(PathGeometry path) {
    Vertices found = new Vertices();
    path.accept(found);
    return found.vertices;
  }

  /** As in Chromium, a subpath that is only a move heads the way of that move. */
  @Override
  public void moveTo(Vector point) {
    Vector from = vertices.isEmpty() ? Vector.ZERO : vertices.get(vertices.size() - 1).point();
    subpathStart = vertices.size();
    arrive(point, angle(point.minus(from)), Arrival.MOVE);
  }

  @Override
  public void curveTo(Primitive curve, Vector end) {
    leave(angle(curve.direction(0)));
    arrive(end, angle(curve.direction(1)), Arrival.CURVE);
  }

  /** Both ends of a closed subpath bisect its corner. A close without length heads as it began. */
  @Override
  public void close(Line line) {
    boolean isShut = arrival != Arrival.MOVE && line.start().distance(line.end()) == 0;
    double heading = isShut ? subpathLeaving : angle(line.direction(0));
    leave(heading);
    arrive(line.end(), heading, Arrival.CLOSE);
    double corner = bisect(heading, subpathLeaving);
    turn(subpathStart, corner);
    turn(vertices.size() - 1, corner);
  }

  /** Adds a vertex. Unless the path goes on from there, it keeps the direction of its arrival. */
  private void arrive(Vector point, double angle, Arrival how) {
    vertices.add(new Vertex(point, angle));
    arriving = angle;
    arrival = how;
  }

  /** Turns the last vertex, now that the way on is known. */
  private void leave(double angle) {
    if (arrival == Arrival.MOVE) {
      subpathLeaving = angle;
      turn(vertices.size() - 1, angle);
    } else if (arrival == Arrival.CURVE) {
      turn(vertices.size() - 1, bisect(arriving, angle));
    }
  }

  private void turn(int index, double angle) {
    vertices.set(index, new Vertex(vertices.get(index).point(), angle));
  }

  private static double bisect(double in, double out) {
    boolean wrapsAround = out - in >= Math.PI || out - in < -Math.PI;
    return (in + out) / 2 + (wrapsAround ? Math.PI : 0);
  }

  /** Adding 0 turns a negative zero, which would flip a leftward angle, into a plain one. */
  private static double angle(Vector direction) {
    return Math.atan2(direction.y() + 0.0, direction.x());
  }
}
