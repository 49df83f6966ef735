package io.github.arcless.model.text;

import io.github.arcless.model.text.TextContent.Span;
import io.github.arcless.model.tree.Units;
import java.util.Arrays;
import java.util.Objects;

/**
 * What the lists in {@code x}, {@code y}, {@code dx}, {@code dy} and {@code rotate} say of each
 * character.
 */
final class Positions {
  /** NaN where no list has a value. */
  final double[] x;

  final double[] y;
  final double[] dx;
  final double[] dy;

  /** In degrees. */
  final double[] rotation;

  private final TextContent content;
  private final SpanAttributes attributes;

  Positions(TextContent content, SpanAttributes attributes) {
    this.content = content;
    this.attributes = attributes;
    int count = content.text.length();
    x = new double[count];
    Arrays.fill(x, Double.NaN);
    y = x.clone();
    dx = new double[count];
    dy = new double[count];
    rotation = new double[count];
    for (Span span : content.spans) {
      if (span.node.element().is("text") || span.node.element().is("tspan")) {
        read(span);
      }
    }
  }

  private void read(Span span) {
    assign(attributes.lengths(span, "x", Units.Axis.X), span, x, false);
    assign(attributes.lengths(span, "y", Units.Axis.Y), span, y, false);
    assign(attributes.lengths(span, "dx", Units.Axis.X), span, dx, false);
    assign(attributes.lengths(span, "dy", Units.Axis.Y), span, dy, false);
    assign(attributes.numbers(span, "rotate"), span, rotation, true);
  }

  /** Gives each code point of a span the next value, and perhaps the last one to the rest. */
  private void assign(double[] values, Span span, double[] into, boolean repeatsLast) {
    int next = 0;
    for (int at = span.from;
        at < span.to && values.length > 0 && (repeatsLast || next < values.length);
        at++) {
      if (!Character.isLowSurrogate(content.text.charAt(at))) {
        into[at] = values[Math.min(next++, values.length - 1)];
      }
    }
  }

  /** Whether a chunk starts at a character: at an absolute position, and at each end of a path. */
  boolean startsChunk(int at) {
    Span path = content.owners.get(at).onPath;
    if (at == 0 || !Objects.equals(path, content.owners.get(at - 1).onPath)) {
      return true;
    }
    return !Double.isNaN(x[at]) || (path == null && !Double.isNaN(y[at]));
  }
}
