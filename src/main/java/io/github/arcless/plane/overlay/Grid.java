package io.github.arcless.plane.overlay;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Vector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The vertices of one outline, on a grid so fine that it costs no accuracy, and so coarse that
 * longs hold its products.
 */
final class Grid {
  private static final int STEPS = 1 << 29;

  /** The multiplier of Fibonacci hashing: 2⁶⁴ over the golden ratio. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final Bounds box;
  private final double scale;

  /** The distance within which things touch, in steps. */
  final int snap;

  /**
   * Vertices are hashed by cells of 2ⁿ steps, which are large enough that most need no neighbour.
   */
  private final int cellBits;

  /** The chains of the hash table. They hold each vertex plus 1, so that 0 ends a chain. */
  private final int[] buckets;

  private final int[] nextInBucket;
  private final Map<Long, Integer> crossings = new HashMap<>();

  int[] x;
  int[] y;
  int size;

  /** Makes room for a given number of points in a window. */
  Grid(Bounds window, double snapDistance, int points) {
    box = Rectangles.grown(window, snapDistance);
    scale = STEPS / Rectangles.size(box);
    snap = (int) Math.max(2, snapDistance * scale);
    cellBits = Math.min(30, Integer.SIZE - Integer.numberOfLeadingZeros(snap) + 3);
    buckets = new int[Integer.highestOneBit(points + 1) * 4];
    nextInBucket = new int[points];
    x = new int[points + 16];
    y = new int[points + 16];
  }

  /** The vertex for a point: an earlier one that it touches, or else a new one. */
  int vertex(double pointX, double pointY) {
    int atX = (int) ((pointX - box.minX()) * scale + 0.5);
    int atY = (int) ((pointY - box.minY()) * scale + 0.5);
    int found = nearest(atX, atY, snap);
    if (found < 0) {
      int bucket = bucket(atX >> cellBits, atY >> cellBits);
      nextInBucket[size] = buckets[bucket];
      buckets[bucket] = size + 1;
      found = add(atX, atY);
    }
    return found;
  }

  /** The vertex at exactly these steps. All points must have been given before. */
  int crossing(int atX, int atY) {
    int found = nearest(atX, atY, 0);
    if (found >= 0) {
      return found;
    }
    // Without the mixing, all crossings on a diagonal would have the same hash.
    long key = (((long) atX << 32) + atY) * MIXER;
    return crossings.computeIfAbsent(key, absent -> add(atX, atY));
  }

  private int nearest(int atX, int atY, int reach) {
    int found = -1;
    long least = (long) reach * reach;
    for (int column = (atX - reach) >> cellBits; column <= (atX + reach) >> cellBits; column++) {
      for (int row = (atY - reach) >> cellBits; row <= (atY + reach) >> cellBits; row++) {
        for (int v = buckets[bucket(column, row)] - 1; v >= 0; v = nextInBucket[v] - 1) {
          long dx = (long) x[v] - atX;
          long dy = (long) y[v] - atY;
          if (dx * dx + dy * dy <= least) {
            least = dx * dx + dy * dy;
            found = v;
          }
        }
      }
    }
    return found;
  }

  private int bucket(int column, int row) {
    return (int) (((column * MIXER + row) * MIXER) >>> 33) & (buckets.length - 1);
  }

  private int add(int atX, int atY) {
    if (size == x.length) {
      x = Arrays.copyOf(x, size + size / 2);
      y = Arrays.copyOf(y, size + size / 2);
    }
    x[size] = atX;
    y[size] = atY;
    return size++;
  }

  /** Where a vertex is. */
  Vector point(int vertex) {
    return new Vector(box.minX() + x[vertex] / scale, box.minY() + y[vertex] / scale);
  }

  /** Twice the area of a triangle, exactly: above 0 if c is to the left of the way from a to b. */
  long turn(int a, int b, int c) {
    return (long) (x[b] - x[a]) * (y[c] - y[a]) - (long) (y[b] - y[a]) * (x[c] - x[a]);
  }

  /** The dot product of the ways from a to b and to c. */
  long along(int a, int b, int c) {
    return (long) (x[b] - x[a]) * (x[c] - x[a]) + (long) (y[b] - y[a]) * (y[c] - y[a]);
  }
}
