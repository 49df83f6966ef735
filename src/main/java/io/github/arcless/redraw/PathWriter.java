package io.github.arcless.redraw;

import io.github.arcless.geometry.PathSink;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;

/** Writes the path data of the result. This is where the numbers of a path become text. */
final class PathWriter implements PathSink {
  private final TextBuffer out;
  private final boolean closesAll;
  private final Decimal number = new Decimal();
  private boolean isOpen;

  private PathWriter(TextBuffer out, boolean closesAll) {
    this.out = out;
    this.closesAll = closesAll;
  }

  /**
   * Appends a path that has the curves and the digits of the result.
   *
   * @param closesAll whether each subpath ends with a close, as suits one that is only filled
   */
  static void write(PathGeometry path, boolean closesAll, TextBuffer out) {
    PathWriter writer = new PathWriter(out, closesAll);
    path.draw(writer);
    writer.endSubpath();
  }

  @Override
  public void moveTo(double x, double y) {
    endSubpath();
    out.append('M');
    append(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    out.append('L');
    append(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    out.append('Q');
    append(x1, y1);
    append(x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    out.append('C');
    append(x1, y1);
    append(x2, y2);
    append(x, y);
  }

  @Override
  public void close() {
    out.append('Z');
    isOpen = false;
  }

  private void endSubpath() {
    if (isOpen && closesAll) {
      close();
    }
  }

  private void append(double x, double y) {
    isOpen = true;
    number.setShortest(x);
    out.appendPlain(number);
    number.setShortest(y);
    out.appendPlain(number);
  }
}
