package io.github.arcless.testing;

import io.github.arcless.Arcless;
import io.github.arcless.geometry.PathSink;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Closed or open rows of points, finely sampled, for judging outlines without the code under test.
 */
public final class Polylines implements PathSink {
  private static final int STEPS = 96;

  /** The x0, y0, x1 and y1 of each chord. */
  public final List<double[]> chords = new ArrayList<>();

  public int contours;
  public int segments;
  private double startX;
  private double startY;
  private double x;
  private double y;

  /** The outline of path data without arcs. */
  public static Polylines of(String data) {
    Polylines lines = new Polylines();
    Arcless.defaults().drawPath(data, lines);
    return lines;
  }

  @Override
  public void moveTo(double toX, double toY) {
    startX = toX;
    startY = toY;
    x = toX;
    y = toY;
  }

  private void add(double toX, double toY) {
    chords.add(new double[] {x, y, toX, toY});
    x = toX;
    y = toY;
  }

  @Override
  public void lineTo(double toX, double toY) {
    segments++;
    add(toX, toY);
  }

  @Override
  public void quadTo(double x1, double y1, double toX, double toY) {
    cubicTo((x + 2 * x1) / 3, (y + 2 * y1) / 3, (toX + 2 * x1) / 3, (toY + 2 * y1) / 3, toX, toY);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double toX, double toY) {
    segments++;
    double x0 = x;
    double y0 = y;
    for (int i = 1; i < STEPS; i++) {
      double t = (double) i / STEPS;
      double s = 1 - t;
      add(
          s * s * s * x0 + 3 * s * t * (s * x1 + t * x2) + t * t * t * toX,
          s * s * s * y0 + 3 * s * t * (s * y1 + t * y2) + t * t * t * toY);
    }
    add(toX, toY);
  }

  @Override
  public void close() {
    contours++;
    if (x != startX || y != startY) {
      lineTo(startX, startY);
    }
  }

  /** How often it runs clockwise, as seen, around a point. */
  public int winding(double atX, double atY) {
    int winding = 0;
    for (double[] c : chords) {
      if ((c[1] <= atY) != (c[3] <= atY)
          && atX < c[0] + (atY - c[1]) * (c[2] - c[0]) / (c[3] - c[1])) {
        winding += c[3] > c[1] ? 1 : -1;
      }
    }
    return winding;
  }

  /** The distance to the nearest chord. */
  public double distance(double atX, double atY) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] c : chords) {
      least = Math.min(least, Line2D.ptSegDistSq(c[0], c[1], c[2], c[3], atX, atY));
    }
    return Math.sqrt(least);
  }

  /** The area, which is above 0 if it runs clockwise as seen. */
  public double area() {
    return chords.stream().mapToDouble(c -> (c[0] * c[3] - c[1] * c[2]) / 2).sum();
  }

  /** The length. */
  public double length() {
    return chords.stream().mapToDouble(c -> Math.hypot(c[2] - c[0], c[3] - c[1])).sum();
  }

  /** A point so far to the clockwise inside of a random place on it. */
  public double[] beside(Random random, double distance) {
    double[] c = chords.get(random.nextInt(chords.size()));
    double t = random.nextDouble();
    double scale = distance / Math.max(1e-300, Math.hypot(c[2] - c[0], c[3] - c[1]));
    return new double[] {
      c[0] + t * (c[2] - c[0]) - scale * (c[3] - c[1]),
      c[1] + t * (c[3] - c[1]) + scale * (c[2] - c[0])
    };
  }
}
