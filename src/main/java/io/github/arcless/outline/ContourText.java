package io.github.arcless.outline;

import io.github.arcless.curve.Piece;
import io.github.arcless.curve.Vector;
import io.github.arcless.region.Rounding;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.value.PathData;
import java.util.List;

/**
 * Writes contours as absolute path data, with the digits that the tolerance and their smooth joints
 * need.
 */
final class ContourText {

  private ContourText() {}

  static PathData of(List<List<Piece>> contours, Rounding rounding) {
    TextBuffer out = new TextBuffer(1024);
    Decimal number = new Decimal();

    for (List<Piece> contour : contours) {
      int decimals = rounding.decimals(contour);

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
}
