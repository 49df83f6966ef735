package io.github.arcless.plane.overlay;

import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Capsule;
import io.github.arcless.plane.region.CapsuleTree;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.text.IntList;
import java.util.BitSet;

/**
 * Finds edges near to each other. It indexes chains of edges that keep to one quadrant, since those
 * cannot meet themselves, and any stretch of one has the box of its ends.
 */
final class EdgeIndex {
  /** Takes two edges. */
  interface PairHandler {
    void accept(int a, int b);
  }

  private static final int LONGEST_CHAIN = 16;

  private final Edges edges;
  private final int[] x;
  private final int[] y;

  /** The first edge of each chain, and then the number of edges. */
  private final IntList firsts;

  private final CapsuleTree tree;
  private final IntList chains = new IntList();

  private EdgeIndex(Edges edges, IntList firsts, CapsuleTree tree) {
    this.edges = edges;
    this.x = edges.grid.x;
    this.y = edges.grid.y;
    this.firsts = firsts;
    this.tree = tree;
  }

  static EdgeIndex of(Edges edges) {
    IntList firsts = cutIntoChains(edges);
    Capsule[] capsules = new Capsule[firsts.size() - 1];
    for (int chain = 0; chain < capsules.length; chain++) {
      capsules[chain] = capsuleAround(edges, firsts.get(chain), firsts.get(chain + 1));
    }
    return new EdgeIndex(edges, firsts, CapsuleTree.of(capsules));
  }

  private static IntList cutIntoChains(Edges edges) {
    IntList firsts = new IntList();
    for (int edge = 0, first = 0, quadrant = -1; edge < edges.size; edge++) {
      int own = quadrant(edges, edge);
      boolean goesOn =
          own == quadrant
              && edges.curve[edge] == edges.curve[first]
              && edges.start[edge] == edges.end[edge - 1];
      if (!goesOn || edge - first == LONGEST_CHAIN) {
        firsts.add(edge);
        first = edge;
        quadrant = own;
      }
    }
    firsts.add(edges.size);
    return firsts;
  }

  private static int quadrant(Edges edges, int edge) {
    Grid grid = edges.grid;
    return (grid.x[edges.end[edge]] < grid.x[edges.start[edge]] ? 1 : 0)
        + (grid.y[edges.end[edge]] < grid.y[edges.start[edge]] ? 2 : 0);
  }

  /** The capsule around a range of edges, with one step to spare. */
  private static Capsule capsuleAround(Edges edges, int from, int to) {
    Grid grid = edges.grid;
    int a = edges.start[from];
    int b = edges.end[to - 1];
    long widest = 0;
    for (int edge = from + 1; edge < to; edge++) {
      widest = Math.max(widest, Math.abs(grid.turn(a, b, edges.start[edge])));
    }
    double radius = 1 + (double) widest / Math.sqrt((double) grid.along(a, b, b));
    return new Capsule(new Vector(grid.x[a], grid.y[a]), new Vector(grid.x[b], grid.y[b]), radius);
  }

  /** Hands over each pair of edges that may come within a margin of each other, once. */
  void forEachPair(int margin, WorkLimit workLimit, PairHandler handler) {
    PairSearch search = new PairSearch(margin, workLimit, handler);
    for (int chain = 0; chain < chainCount(); chain++) {
      tree.findNear(chain, margin, chain + 1, chains);
      for (int i = 0; i < chains.size(); i++) {
        search.compareChains(chain, chains.get(i));
      }
    }
  }

  /**
   * Hands over each pair of edges that may meet, but may leave out those in which no edge ends at
   * one of some vertices.
   */
  void forEachPairAt(BitSet vertices, WorkLimit workLimit, PairHandler handler) {
    PairSearch search = new PairSearch(0, workLimit, handler);
    boolean[] isDone = new boolean[chainCount()];
    for (int chain = 0; chain < chainCount(); chain++) {
      if (!passesAny(chain, vertices)) {
        continue;
      }
      isDone[chain] = true;
      tree.findNear(chain, 0, 0, chains);
      for (int i = 0; i < chains.size(); i++) {
        if (!isDone[chains.get(i)]) {
          search.compareChains(chain, chains.get(i));
        }
      }
    }
  }

  private int chainCount() {
    return firsts.size() - 1;
  }

  private boolean passesAny(int chain, BitSet vertices) {
    int after = firsts.get(chain + 1);
    for (int edge = firsts.get(chain); edge < after; edge++) {
      if (vertices.get(edges.start[edge])) {
        return true;
      }
    }
    return vertices.get(edges.end[after - 1]);
  }

  /** Halves two chains until their parts are apart, or are single edges. */
  private final class PairSearch {
    private final int margin;
    private final WorkLimit workLimit;
    private final PairHandler handler;

    PairSearch(int margin, WorkLimit workLimit, PairHandler handler) {
      this.margin = margin;
      this.workLimit = workLimit;
      this.handler = handler;
    }

    void compareChains(int chain, int other) {
      compare(firsts.get(chain), firsts.get(chain + 1), firsts.get(other), firsts.get(other + 1));
    }

    private void compare(int from, int to, int otherFrom, int otherTo) {
      workLimit.addPair();
      int a = edges.start[from];
      int b = edges.end[to - 1];
      int c = edges.start[otherFrom];
      int d = edges.end[otherTo - 1];
      if (areApart(x[a], x[b], x[c], x[d], margin) || areApart(y[a], y[b], y[c], y[d], margin)) {
        return;
      }
      if (to - from > otherTo - otherFrom) {
        int middle = (from + to) >>> 1;
        compare(from, middle, otherFrom, otherTo);
        compare(middle, to, otherFrom, otherTo);
      } else if (otherTo - otherFrom > 1) {
        int middle = (otherFrom + otherTo) >>> 1;
        compare(from, to, otherFrom, middle);
        compare(from, to, middle, otherTo);
      } else {
        handler.accept(from, otherFrom);
      }
    }
  }

  /** Whether the range between two numbers is more than a margin from that between two others. */
  private static boolean areApart(int a, int b, int c, int d, int margin) {
    return Math.min(a, b) - margin > Math.max(c, d) || Math.min(c, d) - margin > Math.max(a, b);
  }

  /**
   * Lists the edges that may meet the row of a vertex, from there to a given number of steps toward
   * the lesser x.
   */
  void findInRow(int vertex, double steps, IntList found) {
    int row = edges.grid.y[vertex];
    int column = edges.grid.x[vertex];
    tree.find(new Capsule(new Vector(column - steps, row), new Vector(column, row), 1), 0, chains);
    found.clear();
    for (int i = 0; i < chains.size(); i++) {
      for (int edge = firsts.get(chains.get(i)); edge < firsts.get(chains.get(i) + 1); edge++) {
        if (!areApart(y[edges.start[edge]], y[edges.end[edge]], row, row, 0)) {
          found.add(edge);
        }
      }
    }
  }
}
