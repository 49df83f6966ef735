package io.github.arcless.redraw.outline;

import io.github.arcless.model.value.ParsedPath;
import io.github.arcless.model.value.PathData;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Rounding;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Rounds contours and centre lines to the digits that the tolerance and their smooth joints need,
 * as path data.
 */
final class ContourWriter {
  private final TextBuffer text = new TextBuffer(1024);
  private final ParsedPath.Builder path = new ParsedPath.Builder();
  private final Decimal number = new Decimal();
  private Vector current = Vector.ZERO;
  private int decimals;

  /** A centre line as pieces. */
  record FittedLine(List<Piece> pieces, boolean isClosed) {}

  private ContourWriter() {}

  static PathData write(List<List<Piece>> contours, Rounding rounding) {
    ContourWriter writer = new ContourWriter();
    for (List<Piece> contour : contours) {
      writer.decimals = rounding.decimals(contour);
      writer.addClosed(contour);
    }
    return writer.finish();
  }

  static PathData writeLines(List<FittedLine> lines, Rounding rounding) {
    ContourWriter writer = new ContourWriter();
    for (FittedLine line : lines) {
      writer.decimals = rounding.decimalsOfLine(line.pieces());
      if (line.isClosed()) {
        writer.addClosed(endingAtItsStart(line.pieces()));
      } else {
        writer.addOpen(line.pieces().get(0).start(), line.pieces());
      }
    }
    return writer.finish();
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

  private PathData finish() {
    return PathData.normalized(text.toString(), path.build());
  }

  private void addClosed(List<Piece> contour) {
    // The close stands for a last line.
    boolean endsWithLine = contour.get(contour.size() - 1).degree() == 1;
    addOpen(contour.get(0).start(), contour.subList(0, contour.size() - (endsWithLine ? 1 : 0)));
    text.append('Z');
    path.close();
  }

  private void addOpen(Vector start, List<Piece> pieces) {
    text.append('M');
    path.moveTo(append(start));
    pieces.forEach(this::add);
  }

  private void add(Piece piece) {
    Vector start = current;
    text.append("LQC".charAt(piece.degree() - 1));
    Vector first = append(piece.point(1));
    switch (piece.degree()) {
      case 1 -> path.lineTo(first);
      case 2 -> path.cubicTo(Bezier.ofQuadratic(start, first, append(piece.end())));
      default ->
          path.cubicTo(new Bezier(start, first, append(piece.point(2)), append(piece.end())));
    }
  }

  /** Writes a point, and gives it as it was written. */
  private Vector append(Vector point) {
    current = new Vector(append(point.x()), append(point.y()));
    return current;
  }

  private double append(double coordinate) {
    number.setRounded(coordinate, decimals);
    text.appendPlain(number);
    return number.doubleValue();
  }
}
