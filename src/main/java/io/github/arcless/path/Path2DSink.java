package io.github.arcless.path;

import io.github.arcless.geometry.PathSink;
import java.awt.geom.Path2D;
import java.util.Objects;

/**
 * Appends what it receives to a Java 2D path, in the same coordinates. This is the only class that
 * needs the {@code java.desktop} module. It is not safe to share between threads.
 */
public final class Path2DSink implements PathSink {
  /** The segments that a new path has room for, which spares it two rounds of growing. */
  private static final int FIRST_ROOM = 64;

  private final Path2D path;

  /** Makes a sink that fills a new path of doubles, with SVG's default, nonzero winding rule. */
  public Path2DSink() {
    this(new Path2D.Double(Path2D.WIND_NON_ZERO, FIRST_ROOM));
  }

  /**
   * Makes a sink that adds to a path of the caller's.
   *
   * @param path keeps its winding rule and what it already holds
   */
  public Path2DSink(Path2D path) {
    this.path = Objects.requireNonNull(path, "path");
  }

  /** {@return the path being filled; not a copy} */
  public Path2D path() {
    return path;
  }

  @Override
  public void moveTo(double x, double y) {
    path.moveTo(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    path.lineTo(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    path.quadTo(x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    path.curveTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    path.closePath();
  }
}
