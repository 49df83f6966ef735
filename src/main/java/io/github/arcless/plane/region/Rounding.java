package io.github.arcless.plane.region;

import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.PointRounding;
import java.util.ArrayList;
import java.util.List;

/** The decimals that an outline is written with. */
public final class Rounding {
  /**
   * Rounding moves the ends of a handle at a smooth joint by at most this share of it, which turns
   * it by 0.23°.
   */
  private static final double HANDLE_ROUNDING = 2e-3;

  /** The sine below which a joint is smooth. */
  private static final double SMOOTH = 0.02;

  private static final int MOST_EXTRA_DECIMALS = 3;

  private final int least;

  /** Lets no point move farther than a distance. */
  public Rounding(double distance) {
    least = PointRounding.decimalsWithin(distance);
  }

  /** One with at least two more decimals. */
  public Rounding finer() {
    return new Rounding(PointRounding.roundingError(least + 2));
  }

  /** The decimals of a contour: more than the distance needs, if its smooth joints need them. */
  public int decimals(List<Piece> contour) {
    return decimalsForLeg(shortestSmoothLeg(contour));
  }

  /**
   * The decimals of a line that is stroked, whose caps and joins follow the direction of every leg.
   */
  public int decimalsOfLine(List<Piece> line) {
    double shortest = Double.MAX_VALUE;
    for (Piece piece : line) {
      for (int i = 0; i < piece.degree(); i++) {
        double leg = piece.point(i).distance(piece.point(i + 1));
        shortest = leg > 0 ? Math.min(shortest, leg) : shortest;
      }
    }
    return decimalsForLeg(shortest);
  }

  private int decimalsForLeg(double leg) {
    int forHandles = PointRounding.decimalsWithin(HANDLE_ROUNDING * leg);
    int most = Math.min(Decimal.MAX_SCALE, least + MOST_EXTRA_DECIMALS);
    return Math.max(least, Math.min(forHandles, most));
  }

  /** A contour as it will be written. */
  public List<Piece> apply(List<Piece> contour) {
    double scale = Math.pow(10, decimals(contour));
    List<Piece> rounded = new ArrayList<>(contour.size());
    for (Piece piece : contour) {
      Vector[] points = new Vector[piece.degree() + 1];
      for (int i = 0; i < points.length; i++) {
        points[i] = piece.point(i).rounded(scale);
      }
      rounded.add(new Piece(points));
    }
    return rounded;
  }

  /** A point that no contour rounds again, so that two contours can share it. */
  public Vector settle(Vector point) {
    return point.rounded(Math.pow(10, least));
  }

  private static double shortestSmoothLeg(List<Piece> contour) {
    double shortest = Double.MAX_VALUE;
    Piece before = contour.get(contour.size() - 1);
    for (Piece after : contour) {
      Vector in = before.end().minus(before.point(before.degree() - 1));
      Vector out = after.point(1).minus(after.start());
      if (before.degree() + after.degree() > 2 && Math.abs(in.cross(out)) < SMOOTH * in.dot(out)) {
        shortest = Math.min(shortest, Math.min(in.length(), out.length()));
      }
      before = after;
    }
    return shortest;
  }
}
