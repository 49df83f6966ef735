package io.github.arcless.outline;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.curve.Piece;
import io.github.arcless.curve.Vector;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.value.PathData;
import java.util.List;

/**
 * Writes contours as absolute path data, with the digits that the tolerance and their smooth joints
 * need.
 */
final class ContourText {
  /**
   * Rounding moves the ends of a handle at a smooth joint by at most this share of it, which turns
   * it by 0.23°.
   */
  private static final double HANDLE_ROUNDING = 2e-3;

  /** The sine below which a joint is smooth. */
  private static final double SMOOTH = 0.02;

  private static final int MOST_EXTRA_DECIMALS = 3;

  private ContourText() {}

  static PathData of(List<List<Piece>> contours, double rounding) {
    TextBuffer out = new TextBuffer(1024);
    Decimal number = new Decimal();
    int least = Accuracy.decimalsWithin(rounding);
    for (List<Piece> contour : contours) {
      int forHandles = Accuracy.decimalsWithin(HANDLE_ROUNDING * shortestSmoothLeg(contour));
      int decimals =
          Math.max(
              least,
              Math.min(forHandles, Math.min(Decimal.MAX_SCALE, least + MOST_EXTRA_DECIMALS)));
      append(contour.get(0).start(), decimals, number, out.append('M'));
      for (int i = 0; i < contour.size(); i++) {
        Piece piece = contour.get(i);
        if (piece.degree() > 1 || i < contour.size() - 1) {
          out.append("LQC".charAt(piece.degree() - 1));
          for (int point = 1; point <= piece.degree(); point++) {
            append(piece.point(point), decimals, number, out);
          }
        }
      }
      out.append('Z');
    }
    return PathData.of(out.toString());
  }

  private static void append(Vector point, int decimals, Decimal number, TextBuffer out) {
    number.setRounded(point.x(), decimals);
    out.appendPlain(number);
    number.setRounded(point.y(), decimals);
    out.appendPlain(number);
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
