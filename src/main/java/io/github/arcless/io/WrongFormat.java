package io.github.arcless.io;

import org.jspecify.annotations.Nullable;

/** The cause of a refusal, where the input may well be a sound file of another kind. */
public final class WrongFormat extends Exception {
  /** What was found in place of SVG. */
  public enum Found {
    NO_XML,
    MALFORMED_XML,
    OTHER_XML
  }

  private static final long serialVersionUID = 1;

  private final Found found;

  /** Says what was found. */
  public WrongFormat(Found found) {
    super(found.name(), null, false, false);
    this.found = found;
  }

  /** What a refusal found; null if it has another cause. */
  public static @Nullable Found of(Exception refusal) {
    return refusal.getCause() instanceof WrongFormat cause ? cause.found : null;
  }
}
