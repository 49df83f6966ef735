package io.github.arcless.cli;

/** The command cannot start as it was given. Nothing has been written. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
