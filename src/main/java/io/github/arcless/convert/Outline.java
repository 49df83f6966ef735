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
    private final boolean raises;
    private double x;
    private double y;

    ToSink(PathSink sink, Curves curves) {
      this.sink = sink;
      this.raises = curves == Curves.QUADRATICS && !takesQuadratics(sink);
    }

    private static boolean takesQuadratics(PathSink sink) {
      try {
        return sink.getClass()
                .getMethod("quadTo", double.class, double.class, double.class, double.class)
                .getDeclaringClass()
            != PathSink.class;
      } catch (NoSuchMethodException hiddenFromReflection) {
        return true;
      }
    }

    @Override
    public int add(char command, Decimal[] n, int count) {
      if (count == 0) {
        sink.close();
        return 1;
      }
      double fromX = x;
      double fromY = y;
      x = n[count - 2].doubleValue();
      y = n[count - 1].doubleValue();
      switch (command) {
        case 'M' -> sink.moveTo(x, y);
        case 'L' -> sink.lineTo(x, y);
        case 'Q' -> quadratic(fromX, fromY, n[0].doubleValue(), n[1].doubleValue());
        default ->
            sink.cubicTo(
                n[0].doubleValue(),
                n[1].doubleValue(),
                n[2].doubleValue(),
                n[3].doubleValue(),
                x,
                y);
      }
      return NUMBER_BYTES * count;
    }

    private void quadratic(double fromX, double fromY, double x1, double y1) {
      if (raises) {
        sink.cubicTo(
            x1 + (fromX - x1) / 3,
            y1 + (fromY - y1) / 3,
            x1 + (x - x1) / 3,
            y1 + (y - y1) / 3,
            x,
            y);
      } else {
        sink.quadTo(x1, y1, x, y);
      }
    }
  }
}
