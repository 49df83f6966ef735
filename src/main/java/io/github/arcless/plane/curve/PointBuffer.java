package io.github.arcless.plane.curve;

import io.github.arcless.geometry.PathSink;
import java.util.Arrays;

/** Keeps the points that are drawn into it, in order, without their commands. */
public final class PointBuffer implements PathSink {
  private double[] numbers = new double[24];
  private int size;

  public void clear() {
    size = 0;
  }

  /** The x and y of each point, with spare room after them. */
  public double[] numbers() {
    return numbers;
  }

  /** The largest absolute value of any coordinate. */
  public double reach() {
    double reach = 0;
    for (int i = 0; i < size; i++) {
      reach = Math.max(reach, Math.abs(numbers[i]));
    }
    return reach;
  }

  /** The least distance above 0 from one point to the next, starting at the origin. */
  public double shortestStep() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i += 2) {
      double dx = numbers[i] - (i == 0 ? 0 : numbers[i - 2]);
      double dy = numbers[i + 1] - (i == 0 ? 0 : numbers[i - 1]);
      double square = dx * dx + dy * dy;
      least = square > 0 ? Math.min(least, square) : least;
    }
    return Math.sqrt(least);
  }

  public int count() {
    return size / 2;
  }

  /** The point at an index. */
  public Vector point(int index) {
    return new Vector(numbers[2 * index], numbers[2 * index + 1]);
  }

  /** Puts a point before the one at an index. */
  public void insert(int index, Vector point) {
    add(0, 0);
    System.arraycopy(numbers, 2 * index, numbers, 2 * index + 2, size - 2 - 2 * index);
    numbers[2 * index] = point.x();
    numbers[2 * index + 1] = point.y();
  }

  public void add(double x, double y) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = x;
    numbers[size++] = y;
  }

  @Override
  public void moveTo(double x, double y) {
    add(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    add(x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    add(x1, y1);
    add(x2, y2);
    add(x, y);
  }

  @Override
  public void close() {
    // It returns to a point that is already kept.
  }
}
