package io.github.arcless.plane.region;

import static io.github.arcless.plane.region.HalfEdges.twin;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives each part of a border back to a curve. Where several lie on it, the one that goes on
 * longest is taken.
 */
final class StretchTracer {
  /** The most edges of a tip that is given back. */
  private static final int LONGEST_TIP = 128;

  /** The sides of such a tip are at most so many snaps apart. */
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
    for (int passed = 0; passed < border.length; passed += all.get(all.size() - 1).count()) {
      all.add(longest(border, first + passed, border.length - passed));
    }
    for (int i = 0; all.size() > 1 && i < all.size(); i++) {
      int next = (i + 1) % all.size();
      Stretch before = all.get(i);
      Stretch after = all.get(next);
      int back = smoothest(before, after);
      int more = back == 0 ? toEnd(before) : 0;
      int earlier = more > 0 ? toStart(after) : 0;
      if (back > 0) {
        all.set(i, before.part(0, before.count() - back));
        all.set(next, after.part(-back, after.count()));
      } else if (earlier > 0
          && isTip(before.part(before.count(), before.count() + more), after.part(-earlier, 0))
          && keepsSides(before, more, after, earlier)) {
        all.set(i, before.part(0, before.count() + more));
        all.set(next, after.part(-earlier, after.count()));
      }
    }
    return all;
  }

  private Stretch longest(int[] border, int position, int most) {
    int half = border[position % border.length];
    Stretch best = null;
    for (int edge = graph.firstEdge[half / 2]; edge >= 0; edge = graph.nextEdge[edge]) {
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
    int best = 0;
    double least = -1;
    for (int back = 1;
        back < before.count() && half(after, -back) == half(before, before.count() - back);
        back++) {
      least = back == 1 ? before.direction(before.count()).distance(after.direction(0)) : least;
      double kink =
          before.direction(before.count() - back).distance(after.part(-back, 0).direction(0));
      if (kink < least - 1e-9) {
        least = kink;
        best = back;
      }
    }
    return best;
  }

  /** How many more edges its curve has, if that was typed and they are few; otherwise 0. */
  private static int toEnd(Stretch stretch) {
    int more = 0;
    while (stretch.source().keepsJoints()
        && more <= LONGEST_TIP
        && stretch.edgeAt(stretch.count() + more) >= 0) {
      more++;
    }
    return more > LONGEST_TIP ? 0 : more;
  }

  private static int toStart(Stretch stretch) {
    return toEnd(new Stretch(stretch.edges(), stretch.edge(), 1, -stretch.sense()));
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

  /** Whether each curve of a tip stays on the side of the other that it comes from. */
  private boolean keepsSides(Stretch before, int more, Stretch after, int earlier) {
    Stretch out = before.part(before.count(), before.count() + more);
    Stretch back = after.part(-earlier, 0);
    long turn =
        edges.grid.turn(before.vertex(before.count() - 1), after.vertex(0), after.vertex(1));
    Vector[] beside = samples(back);
    for (Vector point : samples(out)) {
      if (Long.signum(turn) * distanceToLeft(point, beside) < -tolerance.kinship()) {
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
      for (int edge = graph.firstEdge[graph.leaving(vertex, i) / 2];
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
