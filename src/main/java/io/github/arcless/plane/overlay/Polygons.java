package io.github.arcless.plane.overlay;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.Chords;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.ParametricCurve;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Contour;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The chords of contours, cut to a window. Each chord knows its curve and its parameters there. */
final class Polygons {
  private enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM
  }

  private static final Side[] SIDES = Side.values();

  private final Bounds window;
  private final Tolerance tolerance;
  private final WorkLimit workLimit;
  private final Chords chords;
  final List<EdgeSource> sources = new ArrayList<>();

  /** The index after each ring's last chord. */
  final IntList ends = new IntList();

  // For each chord: its start, which is the end of the one before, and its place on its curve.
  double[] x = new double[256];
  double[] y = new double[256];
  double[] from = new double[256];
  double[] to = new double[256];
  int[] source = new int[256];
  int size;

  private Vector current = Vector.ZERO;
  private double reached;

  Polygons(Bounds window, Tolerance tolerance, WorkLimit workLimit) {
    this.window = window;
    this.tolerance = tolerance;
    this.workLimit = workLimit;
    this.chords =
        new Chords(
            tolerance.chords(),
            window,
            (t, point) -> {
              append(current.x(), current.y(), sources.size() - 1, reached, t);
              current = point;
              reached = t;
            });
  }

  void add(Region.Filled region, int leaf) {
    workLimit.addContours(1 + region.contours().size());
    for (Contour contour : region.contours()) {
      if (Rectangles.sidesBeyond(contour.box, window) == 0) {
        add(contour, leaf, region.keepsJoints());
      }
    }
  }

  private void add(Contour contour, int leaf, boolean keepsJoints) {
    int first = size;
    Vector start = contour.curves.get(0).at(0);
    current = start;
    for (ParametricCurve curve : contour.curves) {
      bridge(curve.at(0), leaf, keepsJoints);
      add(new EdgeSource(curve, leaf, ends.size(), keepsJoints));
    }
    bridge(start, leaf, keepsJoints);
    if (!Rectangles.holds(window, contour.box)) {
      for (Side side : SIDES) {
        cut(first, side, leaf);
      }
    }
    ends.add(size);
  }

  /** Spans a gap between two curves with a line, unless it is only round-off. */
  private void bridge(Vector next, int leaf, boolean keepsJoints) {
    if (current.distance(next) > tolerance.roundOff()) {
      add(new EdgeSource(new Line(current, next), leaf, ends.size(), keepsJoints));
    }
    current = next;
  }

  private void add(EdgeSource curve) {
    sources.add(curve);
    reached = 0;
    chords.add(curve.curve(), 0, 1);
  }

  private void append(double startX, double startY, int curve, double t0, double t1) {
    if (size == x.length) {
      x = Arrays.copyOf(x, 2 * size);
      y = Arrays.copyOf(y, 2 * size);
      from = Arrays.copyOf(from, 2 * size);
      to = Arrays.copyOf(to, 2 * size);
      source = Arrays.copyOf(source, 2 * size);
    }
    workLimit.addChord(size);
    x[size] = startX;
    y[size] = startY;
    source[size] = curve;
    from[size] = t0;
    to[size++] = t1;
  }

  /** Whether a chord is of another curve than the one before it. */
  boolean startsCurve(int chord) {
    return chord == 0 || source[chord] != source[chord - 1];
  }

  /** How far a chord's start lies beyond a side of the window. */
  private double beyond(int chord, Side side) {
    return switch (side) {
      case LEFT -> window.minX() - x[chord];
      case RIGHT -> x[chord] - window.maxX();
      case TOP -> window.minY() - y[chord];
      case BOTTOM -> y[chord] - window.maxY();
    };
  }

  /**
   * Replaces what the last ring has beyond a side by lines along it, as Sutherland and Hodgman do.
   * That leaves each winding number in the window as it is. A ring that only touches the side stays
   * whole.
   */
  private void cut(int first, Side side, int leaf) {
    int end = size;
    if (!leaves(first, side)) {
      return;
    }
    int inside = first;
    while (inside < end && !(beyond(inside, side) <= 0)) {
      inside++;
    }
    if (inside < end) {
      appendInside(first, inside, side, leaf);
    }
    // The new ring was appended after the old one, and now takes its place.
    for (Object array : new Object[] {x, y, from, to, source}) {
      System.arraycopy(array, end, array, first, size - end);
    }
    size = first + size - end;
  }

  private boolean leaves(int first, Side side) {
    for (int i = first; i < size; i++) {
      if (beyond(i, side) > tolerance.roundOff()) {
        return true;
      }
    }
    return false;
  }

  /** Goes round the last ring from a chord that starts inside, and appends all that is inside. */
  private void appendInside(int first, int inside, Side side, int leaf) {
    int count = size - first;
    Vector exit = Vector.ZERO;
    for (int step = 0; step < count; step++) {
      int i = first + (inside - first + step) % count;
      int next = first + (i - first + 1) % count;
      double here = beyond(i, side);
      double there = beyond(next, side);
      if (here <= 0 && there <= 0) {
        append(x[i], y[i], source[i], from[i], to[i]);
      } else if (here <= 0) {
        append(x[i], y[i], source[i], from[i], parameterOnSide(i, here, there));
        exit = onSide(i, next, side);
      } else if (there <= 0) {
        Vector entry = onSide(next, i, side);
        sources.add(new EdgeSource(new Line(exit, entry), leaf, ends.size(), false));
        append(exit.x(), exit.y(), sources.size() - 1, 0, 1);
        append(entry.x(), entry.y(), source[i], parameterOnSide(i, here, there), to[i]);
      }
    }
  }

  private double parameterOnSide(int chord, double startBeyond, double endBeyond) {
    return from[chord] + (to[chord] - from[chord]) * startBeyond / (startBeyond - endBeyond);
  }

  /**
   * Where a chord meets a side. It is measured from the end that is inside, which has the more
   * digits.
   */
  private Vector onSide(int inside, int outside, Side side) {
    double share = beyond(inside, side) / (beyond(inside, side) - beyond(outside, side));
    double atX = x[inside] + share * (x[outside] - x[inside]);
    double atY = y[inside] + share * (y[outside] - y[inside]);
    return switch (side) {
      case LEFT -> new Vector(window.minX(), atY);
      case RIGHT -> new Vector(window.maxX(), atY);
      case TOP -> new Vector(atX, window.minY());
      case BOTTOM -> new Vector(atX, window.maxY());
    };
  }
}
