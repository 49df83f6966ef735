package io.github.arcless.convert;

/** The tolerance cannot be kept. */
public final class AccuracyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int offset;
  private final String reason;

  AccuracyException(int offset, String reason) {
    super(reason);
    this.offset = offset;
    this.reason = reason;
  }

  /** The index in the path data of the segment that showed it. */
  public int offset() {
    return offset;
  }

  /** Why, in words. */
  public String reason() {
    return reason;
  }
}
