package io.github.arcless.redraw.outline;

import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Rounding;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes paths of contours and centre lines, in the digits that the tolerance and their smooth
 * joints need.
 */
final class RoundedPaths {
  /** A centre line as pieces. */
  record FittedLine(List<Piece> pieces, boolean isClosed) {}

  private RoundedPaths() {}

  static PathGeometry ofContours(List<List<Piece>> contours, Rounding rounding) {
    PathGeometry.Builder path = new PathGeometry.Builder();
    contours.forEach(contour -> addClosed(contour, rounding.decimals(contour), path));
    return path.build();
  }

  static PathGeometry ofLines(List<FittedLine> lines, Rounding rounding) {
    PathGeometry.Builder path = new PathGeometry.Builder();
    for (FittedLine line : lines) {
      int decimals = rounding.decimalsOfLine(line.pieces());
      if (line.isClosed()) {
        addClosed(endingAtItsStart(line.pieces()), decimals, path);
      } else {
        path.moveTo(line.pieces().get(0).start().toDecimals(decimals));
        line.pieces().forEach(piece -> add(piece, decimals, path));
      }
    }
    return path.build();
  }

  /**
   * An end that is off by round-off could be rounded to another point, and give the close a length.
   */
  private static List<Piece> endingAtItsStart(List<Piece> ring) {
    List<Piece> closed = new ArrayList<>(ring);
    Piece last = closed.remove(closed.size() - 1);
    closed.add(last.between(last.start(), ring.get(0).start()));
    return closed;
  }

  private static void addClosed(List<Piece> contour, int decimals, PathGeometry.Builder path) {
    // The close stands for a last line.
    boolean endsWithLine = contour.get(contour.size() - 1).degree() == 1;
    path.moveTo(contour.get(0).start().toDecimals(decimals));
    contour
        .subList(0, contour.size() - (endsWithLine ? 1 : 0))
        .forEach(piece -> add(piece, decimals, path));
    path.close();
  }

  private static void add(Piece piece, int decimals, PathGeometry.Builder path) {
    Vector first = piece.point(1).toDecimals(decimals);
    switch (piece.degree()) {
      case 1 -> path.lineTo(first);
      case 2 -> path.quadTo(first, piece.end().toDecimals(decimals));
      default ->
          path.cubicTo(
              first, piece.point(2).toDecimals(decimals), piece.end().toDecimals(decimals));
    }
  }
}
