package io.github.arcless.model.text;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.text.TextContent.Span;
import org.jspecify.annotations.Nullable;

/** A cluster of an SVG text, while it is being placed. */
final class Letter {
  final Cluster cluster;
  final Span span;

  /** Whether it is the leftmost of its chunk, and the first character of that chunk. */
  final boolean opensChunk;

  final int chunk;

  /** Its left end, on the baseline that the text is aligned by. */
  double x;

  double y;

  /** How many times as wide as usual it is. */
  double stretch = 1;

  /** From its origin on its own baseline to the text's user space; null if it is off its path. */
  @Nullable Affine place;

  Letter(Cluster cluster, Span span, int chunk, boolean opensChunk) {
    this.cluster = cluster;
    this.span = span;
    this.chunk = chunk;
    this.opensChunk = opensChunk;
  }

  double width() {
    return stretch * cluster.advance;
  }
}
