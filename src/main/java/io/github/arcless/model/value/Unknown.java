package io.github.arcless.model.value;

import org.jspecify.annotations.Nullable;

/** Something that was needed cannot be known. The reason reads well after "because". */
public final class Unknown extends Exception {
  private static final long serialVersionUID = 1;

  /** The text that is not understood, if that is the reason. */
  private final @Nullable String value;

  /** Gives the reason. */
  public Unknown(String reason) {
    this(reason, null);
  }

  private Unknown(String reason, @Nullable String value) {
    super(reason, null, false, false);
    this.value = value;
  }

  /** For a value that may be valid, but is not understood. */
  public static Unknown ofValue(String value) {
    return new Unknown(notUnderstood("the value", value), value);
  }

  private static String notUnderstood(String subject, String value) {
    return subject + " '" + value + "' is not supported";
  }

  /** Throws one if a condition holds. */
  public static void when(boolean condition, String reason) throws Unknown {
    if (condition) {
      throw new Unknown(reason);
    }
  }

  /** Throws one if there is a reason. */
  public static void check(@Nullable String reason) throws Unknown {
    if (reason != null) {
      throw new Unknown(reason);
    }
  }

  /** Why. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** Why, in words that name the property whose value it is about. */
  public String reasonFor(String property) {
    return value == null ? reason() : notUnderstood("its " + property, value);
  }
}
