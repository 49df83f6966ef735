package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Ellipse;
import io.github.arcless.geometry.EndpointArc;
import io.github.arcless.geometry.Point;
import io.github.arcless.text.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Finds an arc's ellipse from its exact decimals, where doubles would misplace it.
 *
 * <p>Near a half turn, the centre moves by the square root of an error in the chord: 1e-8 of the
 * radius. A thin ellipse that is rotated magnifies that error first. The chord is therefore taken
 * to the unit circle in many digits; from there on, doubles lose nothing.
 */
public final class PreciseArc {
  /** Float range and the kept decimals span 103 digits, and a square root needs twice 16 more. */
  private static final MathContext DIGITS = new MathContext(140);

  private static final BigDecimal QUARTER_TURN = BigDecimal.valueOf(90);
  private static final BigDecimal FOUR = BigDecimal.valueOf(4);

  /** The round-off in a chord: a few last bits of a double. */
  private static final double ROUND_OFF = 0x1p-50;

  private PreciseArc() {}

  /**
   * How far a segment's arc, as doubles found it, may be from the true one, as a share of its size.
   */
  public static double uncertainty(Segment segment, Arc arc) {
    double chord = ROUND_OFF;
    if (isRotated(segment)) {
      double rx = Math.abs(segment.number(0).doubleValue());
      double ry = Math.abs(segment.number(1).doubleValue());
      chord *=
          1 + Math.max(rx / ry, ry / rx) * (2 + Math.abs(segment.number(2).doubleValue()) / 90);
    }
    // The cosine of half the sweep is at least this.
    double steepness = Math.abs(1 - arc.sweepAngle() / Math.PI);
    return 4 * (chord + chord / Math.max(steepness, Math.sqrt(chord / 2)));
  }

  private static boolean isRotated(Segment segment) {
    double degrees = segment.number(2).doubleValue();
    if (degrees == 0) {
      return false;
    }
    boolean quarters =
        segment.number(2).scale() == 0 && Math.abs(degrees) <= 360 && (int) degrees % 90 == 0;
    return !quarters;
  }

  /** A segment's arc, from the origin to its exact offset. Neither that nor a radius may be 0. */
  public static Arc of(Segment segment, Decimal offsetX, Decimal offsetY) {
    BigDecimal dx = offsetX.toBigDecimal();
    BigDecimal dy = offsetY.toBigDecimal();
    BigDecimal rx = segment.number(0).toBigDecimal().abs();
    BigDecimal ry = segment.number(1).toBigDecimal().abs();
    Direction axis =
        rx.compareTo(ry) == 0 ? Direction.X : Direction.of(segment.number(2).toBigDecimal());
    BigDecimal u = axis.cos.multiply(dx).add(axis.sin.multiply(dy)).divide(rx, DIGITS); // F.6.5.1
    BigDecimal v = axis.cos.multiply(dy).subtract(axis.sin.multiply(dx)).divide(ry, DIGITS);
    BigDecimal chordSquare = u.multiply(u).add(v.multiply(v));
    double chord = Math.hypot(u.doubleValue(), v.doubleValue());
    double across = Math.sqrt(Math.max(0, FOUR.subtract(chordSquare).round(DIGITS).doubleValue()));
    double growth = Math.max(1, chord / 2); // F.6.6.3

    EndpointArc flags = segment.arcTo(new Point(0, 0));
    double sense = flags.sweep() ? 1 : -1;
    double half = Math.atan2(chord, flags.largeArc() ? -across : across);
    double heading = Math.atan2(v.doubleValue(), u.doubleValue()) - sense * half;
    Point center = new Point(-sense * Math.sin(heading), sense * Math.cos(heading));
    Point q = new Point(center.x() + Math.cos(heading), center.y() + Math.sin(heading));
    double cos = axis.cos.doubleValue();
    double sin = axis.sin.doubleValue();
    Affine transform =
        Affine.scaling(growth * rx.doubleValue(), growth * ry.doubleValue())
            .then(new Affine(cos, sin, -sin, cos, 0, 0));
    return Ellipse.of(center, new Point(0, 0), q).transform(transform).arc(0, 2 * half);
  }

  /** A unit vector in many digits. The JDK has no such trigonometry. */
  private record Direction(BigDecimal cos, BigDecimal sin) {
    static final Direction X = new Direction(BigDecimal.ONE, BigDecimal.ZERO);

    /** Below π/2, the series' terms are under 1e-140 by then. */
    private static final int TERMS = 104;

    private static final BigDecimal RADIANS_PER_DEGREE =
        pi().divide(BigDecimal.valueOf(180), DIGITS);

    static Direction of(BigDecimal degrees) {
      BigDecimal[] quarters = degrees.divideAndRemainder(QUARTER_TURN);
      Direction direction = ofRadians(quarters[1].multiply(RADIANS_PER_DEGREE, DIGITS));
      for (int turns = quarters[0].remainder(FOUR).intValue() & 3; turns > 0; turns--) {
        direction = new Direction(direction.sin.negate(), direction.cos);
      }
      return direction;
    }

    private static Direction ofRadians(BigDecimal angle) {
      BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
      BigDecimal term = BigDecimal.ONE;
      for (int n = 0; n < TERMS && term.signum() != 0; n++) {
        sums[n % 2] = sums[n % 2].add(n % 4 < 2 ? term : term.negate(), DIGITS);
        term = term.multiply(angle).divide(BigDecimal.valueOf(n + 1L), DIGITS);
      }
      return new Direction(sums[0], sums[1]);
    }

    /** Each step of x + cos x toward π/2 triples the digits. */
    private static BigDecimal pi() {
      BigDecimal half = BigDecimal.valueOf(Math.PI / 2);
      for (int step = 0; step < 2; step++) {
        half = half.add(ofRadians(half).cos, DIGITS);
      }
      return half.add(half);
    }
  }
}
