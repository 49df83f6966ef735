package io.github.arcless.value;

import io.github.arcless.curve.Rectangles;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rectangles under maps. */
public final class Boxes {
  private Boxes() {}

  /** The map from the unit square onto a box. */
  public static Affine units(Bounds box) {
    return new Affine(box.width(), 0, 0, box.height(), box.minX(), box.minY());
  }

  /** The image of a box as path data. */
  public static String outline(Bounds box, Affine map) {
    return corners(box, map)
        .map(point -> Numbers.text(point.x()) + " " + Numbers.text(point.y()))
        .collect(Collectors.joining("L", "M", "Z"));
  }

  private static Stream<Point> corners(Bounds box, Affine map) {
    return Stream.of(
            new Point(box.minX(), box.minY()),
            new Point(box.maxX(), box.minY()),
            new Point(box.maxX(), box.maxY()),
            new Point(box.minX(), box.maxY()))
        .map(map::apply);
  }

  /** The box that holds the image of another. */
  public static Bounds under(Affine map, Bounds box) {
    Point first = map.apply(new Point(box.minX(), box.minY()));
    return new Bounds(first.x(), first.y(), first.x(), first.y())
        .including(map.apply(new Point(box.maxX(), box.minY())))
        .including(map.apply(new Point(box.minX(), box.maxY())))
        .including(map.apply(new Point(box.maxX(), box.maxY())));
  }

  /** The box that holds two, of which either may be null. */
  public static @Nullable Bounds union(@Nullable Bounds a, @Nullable Bounds b) {
    if (a == null) {
      return b;
    }
    return b == null ? a : Rectangles.union(a, b);
  }

  /** Whether a box has both a width and a height. */
  public static boolean hasArea(Bounds box) {
    return box.width() * box.height() > 0;
  }
}
