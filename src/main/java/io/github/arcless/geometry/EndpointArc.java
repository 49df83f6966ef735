package io.github.arcless.geometry;

import java.util.Objects;
import java.util.Optional;

/**
 * An arc as SVG's {@code A} command gives it.
 *
 * @param from the current point
 * @param rx the radius along the first axis; its sign is ignored
 * @param ry the radius along the second axis; its sign is ignored
 * @param rotationDegrees degrees from the x axis to the first axis, toward the y axis
 * @param largeArc whether the arc is the one of more than half a turn
 * @param sweep whether the arc turns from the x axis toward the y axis: clockwise in SVG
 * @param to the end point
 */
public record EndpointArc(
    Point from,
    double rx,
    double ry,
    double rotationDegrees,
    boolean largeArc,
    boolean sweep,
    Point to) {
  /** A half chord this near 1 is a half turn: its round-off would move the centre by 1e-8 radii. */
  private static final double HALF_TURN = 1 - 0x1p-51;

  /**
   * Makes an arc from finite numbers, in the order of SVG's command.
   *
   * @param from the current point
   * @param rx the radius along the first axis
   * @param ry the radius along the second axis
   * @param rotationDegrees the rotation of the axes, in degrees
   * @param largeArc the large-arc flag
   * @param sweep the sweep flag
   * @param to the end point
   */
  public EndpointArc {
    Objects.requireNonNull(from, "from");
    Doubles.finite(rx, "rx");
    Doubles.finite(ry, "ry");
    Doubles.finite(rotationDegrees, "rotationDegrees");
    Objects.requireNonNull(to, "to");
  }

  /**
   * Finds C, P and Q. P is {@link #from}, Q lies in the direction of travel, the start angle is 0
   * radians and the sweep is positive. Radii that are too small grow in proportion until they just
   * fit.
   *
   * @return the arc, with exactly these ends; empty if it is a line, because the ends are equal or
   *     a radius is 0
   * @throws IllegalArgumentException if the ellipse does not fit in the range of doubles
   */
  public Optional<Arc> toArc() {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    if (rx == 0 || ry == 0 || (dx == 0 && dy == 0)) { // SVG 1.1, F.6.2
      return Optional.empty();
    }
    double a = Math.abs(rx); // F.6.6.1
    double b = Math.abs(ry);
    double cos = 1;
    double sin = 0;
    if (a != b && rotationDegrees != 0) {
      Affine rotation = Doubles.rotation(rotationDegrees);
      cos = rotation.a();
      sin = rotation.b();
    }

    // Where the ellipse is a unit circle, half the chord is the sine of half the sweep.
    double u = (cos * dx + sin * dy) / a; // F.6.5.1
    double v = (cos * dy - sin * dx) / b;
    double chord = Doubles.length(u, v);
    double halfSin = chord / 2;
    if (halfSin >= HALF_TURN) { // F.6.6.3
      a *= halfSin;
      b *= halfSin;
      halfSin = 1;
    }
    double halfCos = Math.sqrt((1 - halfSin) * (1 + halfSin));
    double tangent = halfSin / (1 + halfCos);
    double half = 2 * Doubles.atan(tangent);
    if (largeArc) {
      tangent = 1 / tangent;
      half = Math.PI - half;
      halfCos = -halfCos;
    }

    // The first tangent is the chord's direction turned back by half the sweep.
    double sense = sweep ? 1 : -1;
    double tu = (u * halfCos + v * sense * halfSin) / chord;
    double tv = (v * halfCos - u * sense * halfSin) / chord;
    double px = sense * (cos * a * tv + sin * b * tu);
    double py = sense * (sin * a * tv - cos * b * tu);
    double qx = cos * a * tu - sin * b * tv;
    double qy = sin * a * tu + cos * b * tv;
    Ellipse ellipse = new Ellipse(from.x() - px, from.y() - py, from.x(), from.y(), px, py, qx, qy);
    return Optional.of(new Arc(ellipse, 0, 2 * half, 2 * half, tangent, from, to));
  }
}
