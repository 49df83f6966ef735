package io.github.arcless;

/**
 * Something that the user should know about one place in the input.
 *
 * @param severity whether the input there counts as failed
 * @param line counted from 1; 0 if the whole input is meant
 * @param column in Unicode code points, counted from 1; 0 if the whole input is meant
 * @param message one line of English, whose wording may change between releases
 */
public record Diagnostic(Severity severity, int line, int column, String message) {
  /** How serious a diagnostic is. */
  public enum Severity {
    /** The input was converted, but something was left as it was, or may look different. */
    WARNING,
    /** The document, or the line of path data, was not converted. */
    ERROR
  }
}
