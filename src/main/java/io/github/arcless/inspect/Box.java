package io.github.arcless.inspect;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import java.util.List;

/** A rectangle with sides along the axes. */
record Box(double left, double top, double right, double bottom) {
  /** Holds nothing, not even the origin. */
  static final Box EMPTY =
      new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

  Box including(List<Point> points) {
    Box box = this;
    for (Point p : points) {
      box =
          new Box(
              Math.min(box.left, p.x()),
              Math.min(box.top, p.y()),
              Math.max(box.right, p.x()),
              Math.max(box.bottom, p.y()));
    }
    return box;
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double size() {
    return Math.max(width(), height());
  }

  boolean holds(Point point) {
    return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
  }

  /** The map that centres this box in a frame, as large as a margin allows. */
  Affine into(Box frame, double margin) {
    double fitting =
        Math.min((frame.width() - 2 * margin) / width(), (frame.height() - 2 * margin) / height());
    double scale = fitting > 0 && Double.isFinite(fitting) ? fitting : 1;
    return Affine.translation(-(left + right) / 2, -(top + bottom) / 2)
        .then(Affine.scaling(scale, scale))
        .then(Affine.translation((frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2));
  }
}
