package io.github.arcless.convert;

import io.github.arcless.geometry.PathSink;
import io.github.arcless.parse.Segment;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.Splice;
import io.github.arcless.text.TextBuffer;

/** Receives normalised segments, with their numbers still exact. */
interface Outline {
  /** Announces the typed segment that the next ones stand for. */
  default void begin(Segment typed) {}

  /** Takes M, L, C or Z, with the first {@code count} of the numbers. */
  void add(char command, Decimal[] numbers, int count);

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
    public void add(char command, Decimal[] numbers, int count) {
      out.append(command);
      for (int i = 0; i < count; i++) {
        out.appendPlain(numbers[i]);
      }
    }
  }

  /** Passes the segments to a caller's sink. */
  final class ToSink implements Outline {
    private final PathSink sink;

    ToSink(PathSink sink) {
      this.sink = sink;
    }

    @Override
    public void add(char command, Decimal[] n, int count) {
      switch (command) {
        case 'M' -> sink.moveTo(n[0].doubleValue(), n[1].doubleValue());
        case 'L' -> sink.lineTo(n[0].doubleValue(), n[1].doubleValue());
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
    }
  }
}
