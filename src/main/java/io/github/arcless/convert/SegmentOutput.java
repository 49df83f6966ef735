package io.github.arcless.convert;

import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Cutter;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;

/** Receives normalised segments, with their numbers still exact. */
interface SegmentOutput {
  /** Announces the original segment that the next ones stand for. */
  default void begin(Segment asWritten) {}

  /** Takes M, L, Q, C or Z, with the first {@code count} of the numbers, and gives its bytes. */
  int add(char command, Decimal[] numbers, int count);

  /** Keeps nothing, for a conversion that is only measured. */
  final class Discarded implements SegmentOutput {
    @Override
    public int add(char command, Decimal[] numbers, int count) {
      return 0;
    }
  }

  /** Writes normalised text in place of each original segment and the separators before it. */
  final class AsText implements SegmentOutput {
    private final Splice splice;
    private TextBuffer out = new TextBuffer(0);

    AsText(Splice splice) {
      this.splice = splice;
    }

    @Override
    public void begin(Segment asWritten) {
      out = splice.replace(asWritten.previousEnd(), asWritten.end());
    }

    @Override
    public int add(char command, Decimal[] numbers, int count) {

      int before = out.length();
      out.append(command);
      for (int i = 0; i < count; i++) {
        out.appendPlain(numbers[i]);
      }
      return out.length() - before;
    }
  }

  /** Passes the segments to a caller's sink. */
  final class ToSink implements SegmentOutput {
    /** What a number counts as toward the size limit, as if it were written. */
    static final int NUMBER_BYTES = 8;

    final PathSink sink;
    private final Curves curves;
    private final OffsetRounder x = new OffsetRounder();
    private final OffsetRounder y = new OffsetRounder();

    ToSink(PathSink sink, Curves curves) {
      this.sink = sink;
      this.curves = curves;
    }

    /**
     * Takes the pieces of a curve, from its exact start to its end, and gives their count of
     * numbers.
     */
    int addAll(FittedPieces pieces, Decimal startX, Decimal startY, double endX, double endY) {
      x.place(startX, pieces.decimals());
      y.place(startY, pieces.decimals());
      double[] p = pieces.points();
      int step = 2 * Cutter.degree(curves);
      int count = step * pieces.count();
      int i = 0;
      double fromX = Double.NaN;
      double fromY = Double.NaN;
      do {
        boolean last = i + step == count;
        double toX = last ? endX : x.plusAsDouble(p[i + step - 2]);
        double toY = last ? endY : y.plusAsDouble(p[i + step - 1]);
        if (step == 2) {
          if (toX != fromX || toY != fromY || pieces.keepsAll()) {
            sink.lineTo(toX, toY);
          }
          fromX = toX;
          fromY = toY;
        } else if (step == 4) {
          sink.quadTo(x.plusAsDouble(p[i]), y.plusAsDouble(p[i + 1]), toX, toY);
        } else {
          sink.cubicTo(
              x.plusAsDouble(p[i]),
              y.plusAsDouble(p[i + 1]),
              x.plusAsDouble(p[i + 2]),
              y.plusAsDouble(p[i + 3]),
              toX,
              toY);
        }
        i += step;
      } while (i < count);
      return count;
    }

    @Override
    public int add(char command, Decimal[] n, int count) {
      switch (command) {
        case 'M' -> sink.moveTo(n[0].doubleValue(), n[1].doubleValue());
        case 'L' -> sink.lineTo(n[0].doubleValue(), n[1].doubleValue());
        case 'Q' ->
            sink.quadTo(
                n[0].doubleValue(), n[1].doubleValue(), n[2].doubleValue(), n[3].doubleValue());
        case 'C' ->
            sink.cubicTo(
                n[0].doubleValue(),
                n[1].doubleValue(),
                n[2].doubleValue(),
                n[3].doubleValue(),
                n[4].doubleValue(),
                n[5].doubleValue());
        default -> sink.close();
      }
      return NUMBER_BYTES * count;
    }
  }
}
