package io.github.arcless.fuzz;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.path.Curves;
import io.github.arcless.testing.Buffers;
import java.util.Arrays;
import java.util.List;

/** The options that a fuzzer tries, chosen by the input so that a finding can be replayed. */
final class Variants {
  private static final Arcless PLAIN = Arcless.defaults();
  private static final Arcless REDRAW =
      PLAIN.withRedraw(Redraw.PATHS).withAllowLoss(true).withMaxSize(1 << 20);
  private static final List<Redraw> OUTLINES =
      List.of(Redraw.FILLS, Redraw.SILHOUETTE, Redraw.LINES);
  private static final List<Arcless> ALL =
      List.of(
          PLAIN,
          PLAIN.withNormalize(true),
          PLAIN.withCurves(Curves.POLYLINES).withTolerance(0.01).withMaxSize(1 << 20),
          PLAIN.withCurves(Curves.QUADRATICS).withShapes(true),
          PLAIN.withCurves(Curves.POLYLINES).withPieces(5).withTolerance(1),
          PLAIN.withPieces(4),
          REDRAW,
          PLAIN.withFlatten(true).withMaxSize(1 << 20),
          PLAIN.withFlatten(true).withTolerance(0.01).withMaxSize(1 << 20),
          PLAIN.withTolerance(0.001).withShapes(true),
          PLAIN.withPrecision(1).withMaxAngle(45).withNormalize(true).withShapes(true));

  private Variants() {}

  static Arcless of(byte[] input) {
    return ALL.get(input.length % ALL.size());
  }

  static Redraw outlineLevel(byte[] input) {
    return OUTLINES.get(input.length % OUTLINES.size());
  }

  static Arcless redrawing(Redraw level) {
    return REDRAW.withRedraw(level);
  }

  /** For one input in 16, the size of padding that moves it across the end of a buffer; else 0. */
  static int padding(byte[] input) {
    int hash = Arrays.hashCode(input);
    return (hash & 15) == 0 && !of(input).equals(REDRAW) ? Buffers.near(hash >> 4) : 0;
  }

  /** Pictures are slow, so few inputs get one. */
  static boolean inspects(byte[] input) {
    return input.length % 23 == 0;
  }
}
