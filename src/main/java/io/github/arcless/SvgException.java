package io.github.arcless;

import io.github.arcless.io.JavaNames;
import org.jspecify.annotations.Nullable;

/**
 * A document is refused: it is not well-formed SVG, exceeds a limit, cannot keep the tolerance,
 * would lose part of its picture, or has a warning under {@link Arcless#withStrict}. Nothing has
 * been written.
 */
public final class SvgException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The line of the cause. */
  private final int line;

  /** The column of the cause. */
  private final int column;

  /** The cause, without its place. */
  private final String reason;

  SvgException(int line, int column, String reason, @Nullable Throwable cause) {
    super((line == 0 ? "" : line + ":" + column + ": ") + JavaNames.addTo(reason), cause);
    this.line = line;
    this.column = column;
    this.reason = JavaNames.addTo(reason);
  }

  /** {@return the place and the cause, as an error} */
  public Diagnostic diagnostic() {
    return new Diagnostic(Diagnostic.Severity.ERROR, line, column, reason);
  }
}
