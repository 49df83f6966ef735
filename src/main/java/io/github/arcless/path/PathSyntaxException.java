package io.github.arcless.path;

/** Path data, or a transform list, is malformed. */
public final class PathSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Where the fault is. */
  private final int offset;

  /** What the grammar allows there. */
  private final String expected;

  /** What stands there. */
  private final String found;

  /**
   * Describes a fault.
   *
   * @param offset the index of the first character that does not fit
   * @param expected what the grammar allows there, in words
   * @param found what stands there, in words
   */
  public PathSyntaxException(int offset, String expected, String found) {
    super(reason(expected, found) + " at offset " + offset);
    this.offset = offset;
    this.expected = expected;
    this.found = found;
  }

  /** {@return the index, from 0, of the first character that does not fit; or the text's length} */
  public int offset() {
    return offset;
  }

  /** {@return what the grammar allows at the offset, such as {@code a flag (0 or 1)}} */
  public String expected() {
    return expected;
  }

  /** {@return what stands at the offset, such as {@code 'x'} or {@code the end of the data}} */
  public String found() {
    return found;
  }

  /** {@return what was expected and what was found, in one line of English, without the place} */
  public String reason() {
    return reason(expected, found);
  }

  private static String reason(String expected, String found) {
    return "expected " + expected + " but found " + found;
  }
}
