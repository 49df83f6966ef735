package io.github.arcless.redraw.outline;

import io.github.arcless.model.value.ParsedPath;
import io.github.arcless.model.value.PathData;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Rounding;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import java.util.List;

/** Rounds contours to the digits that the tolerance and their smooth joints need, as path data. */
final class ContourWriter {
  private final TextBuffer text = new TextBuffer(1024);
  private final ParsedPath.Builder path = new ParsedPath.Builder();
  private final Decimal number = new Decimal();
  private Vector current = Vector.ZERO;
  private int decimals;

  private ContourWriter() {}

  static PathData write(List<List<Piece>> contours, Rounding rounding) {
    ContourWriter writer = new ContourWriter();
    for (List<Piece> contour : contours) {
      writer.decimals = rounding.decimals(contour);
      writer.add(contour);
    }
    return PathData.normalized(writer.text.toString(), writer.path.build());
  }

  private void add(List<Piece> contour) {
    text.append('M');
    path.moveTo(append(contour.get(0).start()));
    // The close stands for a last line.
    boolean endsWithLine = contour.get(contour.size() - 1).degree() == 1;
    contour.subList(0, contour.size() - (endsWithLine ? 1 : 0)).forEach(this::add);
    text.append('Z');
    path.close();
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
