package io.github.arcless.plane.curve;

import io.github.arcless.plane.Rectangles;

/**
 * Gives each subpath without length a direction, as a very short line along the x axis. Its square
 * cap then turns with a transform.
 */
public final class Dots implements PathGeometry.Visitor {
  private final PathGeometry.Builder path = new PathGeometry.Builder();
  private final Vector half;
  private Vector start = Vector.ZERO;

  // Of the subpath in hand.
  private boolean hasSegments;
  private boolean hasLength;

  private Dots(double half) {
    this.half = new Vector(half, 0);
  }

  /** A path in which each dot is a line that reaches a distance to each side. */
  public static PathGeometry widen(PathGeometry path, double half) {
    Dots dots = new Dots(half);
    path.accept(dots);
    dots.endSubpath();
    return dots.path.build();
  }

  @Override
  public void moveTo(Vector point) {
    endSubpath();
    start = point;
  }

  @Override
  public void curveTo(Primitive curve, Vector end) {
    hasSegments = true;
    if (!hasLength && Rectangles.size(curve.box()) == 0) {
      return;
    }
    if (!hasLength) {
      path.moveTo(start);
      hasLength = true;
    }
    if (curve instanceof Bezier cubic) {
      path.cubicTo(cubic.p1(), cubic.p2(), end);
    } else if (curve instanceof EllipticArc arc) {
      path.arcTo(arc, end);
    } else {
      path.lineTo(end);
    }
  }

  @Override
  public void close(Line line) {
    hasSegments = true;
    if (hasLength) {
      path.close();
    }
    endSubpath();
  }

  private void endSubpath() {
    if (hasSegments && !hasLength) {
      path.moveTo(start.minus(half));
      path.lineTo(start.plus(half));
    }
    hasSegments = false;
    hasLength = false;
  }
}
