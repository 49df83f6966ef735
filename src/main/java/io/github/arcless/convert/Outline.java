package io.github.arcless.convert;

import io.github.arcless.geometry.PathSink;
import io.github.arcless.parse.Segment;
import io.github.arcless.path.Curves;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;

/** Receives normalised segments, with their numbers still exact. */
interface Outline {
  /** Announces the typed segment that the next ones stand for. */
  default void begin(Segment typed) {}

  /** Takes M, L, Q, C or Z, with the first {@code count} of the numbers, and gives its bytes. */
  int add(char command, Decimal[] numbers, int count);

  /** Keeps nothing, for a conversion that is only measured. */
  final class Discarded implements Outline {
    @Override
    public int add(char command, Decimal[] numbers, int count) {
      return 0;
    }
  }

  /** Writes normalised text in place of each typed segment and the separators before it. */
  final class AsText implements Outline {
    private final Splice splice;
    private TextBuffer out = new TextBuffer(0);

    AsText(Splice splice) {
      this.splice = splice;
    }

    @Override
    public void begin(Segment typed) {
      out = splice.replace(typed.previousEnd(), typed.end());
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
  final class ToSink implements Outline {
    /** What a number counts as toward the size limit, as if it were written. */
    private static final int NUMBER_BYTES = 8;

    private final PathSink sink;

    ToSink(PathSink sink, Curves curves) {
      this.sink = curves == Curves.QUADRATICS ? Raising.ifNeeded(sink) : sink;
    }

    /** Takes the pieces of a curve, all of one command, and gives their bytes. */
    int addAll(char command, double[] n, int count) {
      for (int i = 0; i < count; i += command == 'L' ? 2 : command == 'Q' ? 4 : 6) {
        switch (command) {
          case 'L' -> sink.lineTo(n[i], n[i + 1]);
          case 'Q' -> sink.quadTo(n[i], n[i + 1], n[i + 2], n[i + 3]);
          default -> sink.cubicTo(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5]);
        }
      }
      return NUMBER_BYTES * count;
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
