package io.github.arcless.fuzz;

import io.github.arcless.Arcless;
import java.util.List;

/** The options that a fuzzer tries, chosen by the input so that a finding can be replayed. */
final class Variants {
  private static final Arcless PLAIN = Arcless.defaults();
  private static final List<Arcless> ALL =
      List.of(
          PLAIN,
          PLAIN.withNormalize(true),
          PLAIN.withTolerance(0.001).withShapes(true),
          PLAIN.withPrecision(1).withMaxAngle(45).withNormalize(true).withShapes(true));

  private Variants() {}

  static Arcless of(byte[] input) {
    return ALL.get(input.length % ALL.size());
  }

  /** Pictures are slow, so few inputs get one. */
  static boolean inspects(byte[] input) {
    return input.length % 23 == 0;
  }
}
