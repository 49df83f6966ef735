package io.github.arcless.xml;

/** A document cannot be converted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;
  private final String reason;

  /** Refuses a document as a whole. */
  public Refusal(String reason) {
    this(new Finding(0, 0, reason));
  }

  /** Refuses a document for what stands at one place. */
  public Refusal(Finding finding) {
    super(finding.message());
    this.line = finding.line();
    this.column = finding.column();
    this.reason = finding.message();
  }

  /** The place and the cause. */
  public Finding finding() {
    return new Finding(line, column, reason);
  }

  /** Records the exported exception that a caller may want to see. */
  public Refusal causedBy(IllegalArgumentException cause) {
    initCause(cause);
    return this;
  }
}
