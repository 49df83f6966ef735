package io.github.arcless.redraw.java2d;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.value.Color;
import io.github.arcless.path.Path2DSink;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.redraw.list.Area;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Turns geometry and colours into those of Java 2D. */
final class Java2DValues {
  private Java2DValues() {}

  static AffineTransform transform(Affine transform) {
    return new AffineTransform(
        transform.a(), transform.b(), transform.c(), transform.d(), transform.e(), transform.f());
  }

  static Affine affine(AffineTransform transform) {
    double[] m = new double[6];
    transform.getMatrix(m);
    return new Affine(m[0], m[1], m[2], m[3], m[4], m[5]);
  }

  static Point2D point(Point point) {
    return new Point2D.Double(point.x(), point.y());
  }

  static Rectangle2D rectangle(Bounds box) {
    return new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
  }

  static Shape shape(Area area) {
    return shape(area.path(), area.evenOdd());
  }

  static Shape shape(PathGeometry geometry, boolean evenOdd) {
    Path2D path = new Path2D.Double(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    geometry.draw(new Path2DSink(path));
    return path;
  }

  static java.awt.Color color(Color color) {
    return new java.awt.Color(color.argb(), true);
  }
}
