package io.github.arcless;

import io.github.arcless.xml.Finding;
import io.github.arcless.xml.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A document is refused: it is not well-formed SVG, exceeds a limit, cannot keep the tolerance, or
 * has a warning under {@link Arcless#withStrict}. Nothing has been written.
 */
public final class SvgException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The line of the cause. */
  private final int line;

  /** The column of the cause. */
  private final int column;

  /** The cause, without its place. */
  private final String reason;

  SvgException(Refusal refusal) {
    this(refusal.finding(), refusal.getCause());
  }

  private SvgException(Finding finding, @Nullable Throwable cause) {
    super(
        (finding.line() == 0 ? "" : finding.line() + ":" + finding.column() + ": ")
            + finding.message(),
        cause);
    this.line = finding.line();
    this.column = finding.column();
    this.reason = finding.message();
  }

  /** {@return the place and the cause, as an error} */
  public Diagnostic diagnostic() {
    return new Diagnostic(Diagnostic.Severity.ERROR, line, column, reason);
  }
}
