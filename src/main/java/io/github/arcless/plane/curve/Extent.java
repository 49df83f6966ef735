package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.text.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * The measures of a path.
 *
 * @param bounds the smallest box that holds what is drawn; null if nothing is
 * @param length a length that the path does not pass: that of its control polygon
 * @param shortestLeg the shortest side of that polygon that has any length
 * @param reach a distance from the origin that no control point passes along either axis
 * @param hasDot whether some subpath has no length, so that its caps follow the axes
 */
public record Extent(
    @Nullable Bounds bounds, double length, double shortestLeg, double reach, boolean hasDot) {
  /** Measures the image of a path. */
  public static Extent of(PathGeometry path, Affine transform) {
    Measurer measurer = new Measurer(transform);
    path.accept(measurer);
    return measurer.finish();
  }

  /** Whether a renderer could hold the path under a transform. */
  public boolean fitsFloatUnder(Affine transform) {
    double shift = Math.max(Math.abs(transform.e()), Math.abs(transform.f()));
    return 2 * transform.largestScale() * reach + shift <= Float.MAX_VALUE / 16;
  }

  /** The longer side of its bounds. */
  public double size() {
    return bounds == null ? 0 : Rectangles.size(bounds);
  }

  /** The shorter side of its bounds. */
  public double breadth() {
    return bounds == null ? 0 : Math.min(bounds.width(), bounds.height());
  }

  private static final class Measurer implements PathGeometry.Visitor {
    /** An arc's control polygon is that of cubics which each cover at most this angle. */
    private static final double ARC_STEP = Math.PI / 6;

    /** The digits that the extreme point of an arc is good for, as a share of its size. */
    private static final double ARC_RESOLUTION = 1e-12;

    private final Affine transform;
    private final boolean moves;
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;
    private double length;
    private double shortestLeg = Double.POSITIVE_INFINITY;
    private double reach;
    private boolean hasDot;

    // Of the subpath in hand.
    private boolean hasSegments;
    private boolean hasLength;
    private boolean isClosed;

    Measurer(Affine transform) {
      this.transform = transform;
      this.moves = !Transforms.isIdentity(transform);
    }

    Extent finish() {
      endSubpath();
      boolean hasBounds = minX <= maxX && Double.isFinite(maxX - minX + maxY - minY);
      return new Extent(
          hasBounds ? new Bounds(minX, minY, maxX, maxY) : null,
          length,
          shortestLeg,
          reach,
          hasDot);
    }

    private void endSubpath() {
      hasDot |= hasSegments && !hasLength;
      hasSegments = false;
      hasLength = false;
      isClosed = false;
    }

    @Override
    public void moveTo(Vector point) {
      endSubpath();
    }

    @Override
    public void curveTo(Primitive asWritten, Vector endAsWritten) {
      if (isClosed) {
        endSubpath();
      }
      hasSegments = true;
      Primitive curve = moves ? asWritten.under(transform) : asWritten;
      Vector end = moves ? endAsWritten.under(transform) : endAsWritten;
      include(end);
      if (curve instanceof Bezier cubic) {
        addCubic(cubic);
      } else if (curve instanceof EllipticArc arc) {
        addArc(arc);
      } else if (curve instanceof Line line) {
        include(line.start());
        addLeg(line.start().distance(end), end);
      }
    }

    @Override
    public void close(Line asWritten) {
      Line line = asWritten.under(transform);
      include(line.start());
      length += line.start().distance(line.end());
      hasSegments = true;
      isClosed = true;
    }

    private void addCubic(Bezier cubic) {
      include(cubic.p0());
      addLeg(cubic.p0().distance(cubic.p1()), cubic.p1());
      addLeg(cubic.p1().distance(cubic.p2()), cubic.p2());
      addLeg(cubic.p2().distance(cubic.p3()), cubic.p3());
      if (!holds(cubic.p1()) || !holds(cubic.p2())) {
        for (double t : cubic.extremes()) {
          include(cubic.at(t));
        }
      }
    }

    private void addArc(EllipticArc arc) {
      include(arc.start());
      int pieces = Math.max(1, (int) Math.ceil(arc.sweep() / ARC_STEP - 1e-9));
      double handle = 4 * Math.tan(arc.sweep() / pieces / 4) / 3 / arc.sweep();
      for (int i = 0; i <= pieces; i++) {
        // A joint has a handle to each side, and half of the leg beyond it.
        double leg = handle * arc.velocity((double) i / pieces).length();
        addLeg(leg, arc.start());
        length += (i == 0 || i == pieces ? 0.5 : 2) * leg;
      }
      // Without its round-off, a circle that touches a box lies within it.
      double size = (arc.p().length() + arc.q().length()) * Math.min(1, arc.sweep());
      double scale = Decimal.power(Math.max(0, Decimal.decimalsFor(ARC_RESOLUTION * size)));
      for (double t : arc.extremes()) {
        Vector point = arc.at(t);
        include(point.rounded(scale));
        reach = Math.max(reach, point.length());
      }
    }

    private void addLeg(double leg, Vector end) {
      if (leg > 0) {
        hasLength = true;
        shortestLeg = Math.min(shortestLeg, leg);
      }
      length += leg;
      reach = Math.max(reach, leg + Math.max(Math.abs(end.x()), Math.abs(end.y())));
    }

    private boolean holds(Vector point) {
      return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
    }

    private void include(Vector point) {
      if (!holds(point)) {
        minX = Math.min(minX, point.x());
        minY = Math.min(minY, point.y());
        maxX = Math.max(maxX, point.x());
        maxY = Math.max(maxY, point.y());
      }
    }
  }
}
