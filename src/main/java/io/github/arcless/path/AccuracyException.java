package io.github.arcless.path;

/**
 * Well-formed path data cannot be converted as accurately as was asked. For a document, this is the
 * cause of the {@code SvgException}.
 */
public final class AccuracyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Where it showed. */
  private final int offset;

  /**
   * Describes a demand that cannot be met.
   *
   * @param offset the index in the path data of the segment that showed it
   * @param reason why, in words
   */
  public AccuracyException(int offset, String reason) {
    super(reason);
    this.offset = offset;
  }

  /** {@return the index, from 0, of the segment that showed it; 0 if the options alone do} */
  public int offset() {
    return offset;
  }

  /** {@return why, in one line of English, without the place} */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
