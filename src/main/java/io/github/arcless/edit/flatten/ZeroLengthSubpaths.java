package io.github.arcless.edit.flatten;

import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PathData;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.Decimal;
import java.math.BigDecimal;

/**
 * Gives each subpath without length a direction. Its square cap follows the axes of its user space,
 * and so would not turn with a transform that is baked.
 */
final class ZeroLengthSubpaths implements Segment.Handler {
  private final CopyingSplice edited;
  private final String line;
  private final String back;
  private int from = -1;
  private int to;
  private boolean hasLength;

  private ZeroLengthSubpaths(byte[] text, double half) {
    this.edited = new CopyingSplice(text);
    BigDecimal exact = BigDecimal.valueOf(half);
    this.back = "m-" + Numbers.text(exact) + " 0";
    this.line = back + "h" + Numbers.text(exact.add(exact));
  }

  /**
   * An outline in which each dot is replaced by a line that reaches at most {@code half} to each
   * side.
   */
  static PathData widen(PathData data, double half) {
    byte[] text = data.text().toByteArray();
    ZeroLengthSubpaths dots = new ZeroLengthSubpaths(text, half);
    if (new PathReader(text, 0, text.length, dots).readUpToError() == null) {
      dots.endSubpath(false);
    }
    return PathData.of(dots.edited.toString());
  }

  @Override
  public void accept(Segment segment) {
    if (segment.kind() == 'M') {
      endSubpath(segment.relative());
      return;
    }
    from = from < 0 ? segment.previousEnd() : from;
    to = segment.end();
    hasLength |= moves(segment);
    if (segment.kind() == 'Z') {
      endSubpath(true);
    }
  }

  private void endSubpath(boolean returns) {
    if (from >= 0 && !hasLength) {
      edited.replace(from, to).append(line).append(returns ? back : "");
    }
    from = -1;
    hasLength = false;
  }

  private static boolean moves(Segment segment) {
    char kind = segment.kind();
    int first = kind == 'A' ? 3 : 0;
    int count =
        switch (kind) {
          case 'Z' -> 0;
          case 'H', 'V' -> 1;
          case 'C' -> 6;
          case 'S', 'Q' -> 4;
          default -> 2;
        };
    Decimal offset = new Decimal();
    for (int i = 0; i < count; i++) {
      Decimal start = kind == 'V' || i % 2 == 1 ? segment.y() : segment.x();
      offset.setDifference(segment.number(first + i), segment.relative() ? new Decimal() : start);
      if (!offset.isZero()) {
        return true;
      }
    }
    return false;
  }
}
