package io.github.arcless.plane.overlay;

import static io.github.arcless.plane.overlay.HalfEdges.pairOf;
import static io.github.arcless.plane.overlay.HalfEdges.twin;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives each part of a border back to a curve. Where several lie on it, the one that goes on
 * longest is taken.
 */
final class StretchTracer {
  /**
   * Snapping shortens a sharp tip between two curves. It is restored if it lost at most this many
   * edges.
   */
  private static final int LONGEST_TIP = 128;

  /** The sides of such a tip are at most this many snaps apart. */
  private static final double TIP_WIDTH = 3;

  private static final int TIP_SAMPLES = 24;

  private final Arrangement graph;
  private final Edges edges;
  private final Tolerance tolerance;

  StretchTracer(Arrangement graph, Tolerance tolerance) {
    this.graph = graph;
    this.edges = graph.edges;
    this.tolerance = tolerance;
  }

  /** The stretches of a border, in order. */
  List<Stretch> of(int[] border) {
    List<Stretch> all = new ArrayList<>();
    // The border's own start may be in the middle of a curve.
    int first = longest(border, 0, border.length).count();
    int passed = 0;
    while (passed < border.length) {
      Stretch next = longest(border, first + passed, border.length - passed);
      all.add(next);
      passed += next.count();
    }
    if (all.size() > 1) {
      for (int i = 0; i < all.size(); i++) {
        moveJoint(all, i, (i + 1) % all.size());
      }
    }
    return all;
  }

  /**
   * Moves the joint of two stretches back to where it is smoothest, or else out to the end of a
   * tip.
   */
  private void moveJoint(List<Stretch> all, int index, int next) {
    Stretch before = all.get(index);
    Stretch after = all.get(next);
    int back = smoothest(before, after);
    if (back > 0) {
      all.set(index, before.part(0, before.count() - back));
      all.set(next, after.part(-back, after.count()));
      return;
    }
    int later = edgesToEnd(before);
    int earlier = later > 0 ? edgesToStart(after) : 0;
    if (earlier == 0) {
      return;
    }
    Stretch outward = before.part(before.count(), before.count() + later);
    Stretch inward = after.part(-earlier, 0);
    long turn =
        edges.grid.turn(before.vertex(before.count() - 1), after.vertex(0), after.vertex(1));
    if (isTip(outward, inward) && keepsSides(outward, inward, Long.signum(turn))) {
      all.set(index, before.part(0, before.count() + later));
      all.set(next, after.part(-earlier, after.count()));
    }
  }

  /**
   * The longest stretch that starts at a position of a border, with at most a given number of
   * edges.
   */
  private Stretch longest(int[] border, int position, int most) {
    int half = border[position % border.length];
    Stretch best = null;
    for (int edge = graph.firstEdge[pairOf(half)]; edge >= 0; edge = graph.nextEdge[edge]) {
      Stretch one = new Stretch(edges, edge, 1, graph.halfOf[edge] == half ? 1 : -1);
      int count = 1;
      while (count < most && half(one, count) == border[(position + count) % border.length]) {
        count++;
      }
      // Edges are listed from the last, so of equals the earliest stays.
      best = best == null || count >= best.count() ? one.part(0, count) : best;
    }
    return Objects.requireNonNull(best);
  }

  /** The half of a stretch's edge at any index; −1 if there is none. */
  private int half(Stretch stretch, int index) {
    int edge = stretch.edgeAt(index);
    if (edge < 0) {
      return -1;
    }
    return stretch.sense() > 0 ? graph.halfOf[edge] : twin(graph.halfOf[edge]);
  }

  /**
   * Where two curves share edges before the joint, by how many it moves back to where their
   * directions agree best.
   */
  private int smoothest(Stretch before, Stretch after) {
    if (!shareEdge(before, after, 1)) {
      return 0;
    }
    int best = 0;
    double least = before.direction(before.count()).distance(after.direction(0));
    for (int back = 1; shareEdge(before, after, back); back++) {
      double kink =
          before.direction(before.count() - back).distance(after.part(-back, 0).direction(0));
      if (kink < least - 1e-9) {
        least = kink;
        best = back;
      }
    }
    return best;
  }

  /** Whether both curves have the edge that lies a given number of edges before their joint. */
  private boolean shareEdge(Stretch before, Stretch after, int back) {
    return back < before.count() && half(after, -back) == half(before, before.count() - back);
  }

  /** How many more edges its curve has, if that is from the input and they are few; otherwise 0. */
  private static int edgesToEnd(Stretch stretch) {
    if (!stretch.source().keepsJoints()) {
      return 0;
    }
    for (int more = 0; more <= LONGEST_TIP; more++) {
      if (stretch.edgeAt(stretch.count() + more) < 0) {
        return more;
      }
    }
    return 0;
  }

  private static int edgesToStart(Stretch stretch) {
    return edgesToEnd(new Stretch(stretch.edges(), stretch.edge(), 1, -stretch.sense()));
  }

  /**
   * Whether two curves run out together into a tip that snapping has closed, and that nothing else
   * touches.
   */
  private boolean isTip(Stretch out, Stretch back) {
    boolean meet =
        out.vertex(out.count()) == back.vertex(0)
            && out.source().contour() == back.source().contour();
    boolean areLines = out.curve() instanceof Line && back.curve() instanceof Line;
    return meet && !areLines && liesAlone(out, back) && liesAlone(back, out);
  }

  /**
   * Whether each curve of a tip stays on the side of the other that it comes from.
   *
   * @param turn 1 if the border turns left at the tip, and −1 if it turns right
   */
  private boolean keepsSides(Stretch out, Stretch back, int turn) {
    Vector[] beside = samples(back);
    for (Vector point : samples(out)) {
      if (turn * distanceToLeft(point, beside) < -tolerance.roundOff()) {
        return false;
      }
    }
    return true;
  }

  /** How far a point is to the left of the nearest chord in a row of points. */
  private static double distanceToLeft(Vector point, Vector[] row) {
    int nearest = 0;
    for (int i = 1; i < row.length - 1; i++) {
      if (point.distance(row[i], row[i + 1]) < point.distance(row[nearest], row[nearest + 1])) {
        nearest = i;
      }
    }
    return row[nearest + 1].minus(row[nearest]).unit().cross(point.minus(row[nearest]));
  }

  private static Vector[] samples(Stretch stretch) {
    Vector[] points = new Vector[TIP_SAMPLES + 1];
    double from = stretch.parameter(0);
    for (int i = 0; i <= TIP_SAMPLES; i++) {
      points[i] =
          stretch.curve().at(from + (stretch.parameter(stretch.count()) - from) * i / TIP_SAMPLES);
    }
    return points;
  }

  /** Whether a stretch stays close beside another, and no third curve meets it. */
  private boolean liesAlone(Stretch stretch, Stretch beside) {
    for (int i = 0; i <= stretch.count(); i++) {
      double gap = Double.POSITIVE_INFINITY;
      for (int j = 0; j < beside.count(); j++) {
        gap = Math.min(gap, stretch.point(i).distance(beside.point(j), beside.point(j + 1)));
      }
      if (gap > TIP_WIDTH * tolerance.snap() || hasOthers(stretch.vertex(i), stretch, beside)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasOthers(int vertex, Stretch one, Stretch another) {
    for (int i = 0; i < graph.degree(vertex); i++) {
      for (int edge = graph.firstEdge[pairOf(graph.leaving(vertex, i))];
          edge >= 0;
          edge = graph.nextEdge[edge]) {
        if (edges.curve[edge] != edges.curve[one.edge()]
            && edges.curve[edge] != edges.curve[another.edge()]) {
          return true;
        }
      }
    }
    return false;
  }
}
