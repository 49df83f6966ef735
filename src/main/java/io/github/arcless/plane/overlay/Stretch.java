package io.github.arcless.plane.overlay;

import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Vector;

/**
 * Edges in a row of one curve, along which a border runs.
 *
 * @param edge the first that it passes
 * @param sense 1 if it runs as the curve does, and −1 if against it
 */
public record Stretch(Edges edges, int edge, int count, int sense) {
  public EdgeSource source() {
    return edges.source(edge);
  }

  public ParametricCurve curve() {
    return source().curve();
  }

  /** The vertex after a given number of its edges. */
  public int vertex(int passed) {
    int at = edge + sense * Math.min(passed, count - 1);
    return (sense > 0) == (passed < count) ? edges.start[at] : edges.end[at];
  }

  public Vector point(int passed) {
    return edges.grid.point(vertex(passed));
  }

  /** The curve's parameter there. */
  public double parameter(int passed) {
    int at = edge + sense * Math.min(passed, count - 1);
    return (sense > 0) == (passed < count) ? edges.from[at] : edges.to[at];
  }

  /** The direction of the border there. */
  public Vector direction(int passed) {
    return curve().direction(parameter(passed)).times(sense);
  }

  /** Whether it is all of its curve. */
  public boolean isWhole() {
    return Math.abs(parameter(count) - parameter(0)) == 1;
  }

  /**
   * The edge at an index, which may lie before or after its own; −1 if the curve has none there.
   */
  int edgeAt(int index) {
    int at = edge + sense * index;
    return at >= 0 && at < edges.size && edges.curve[at] == edges.curve[edge] ? at : -1;
  }

  /** The part between two numbers of edges passed. It may reach past its own. */
  public Stretch part(int from, int to) {
    return new Stretch(edges, edge + sense * from, to - from, sense);
  }
}
