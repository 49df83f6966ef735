package io.github.arcless.value;

import org.jspecify.annotations.Nullable;

/** Something that was needed cannot be known. The reason reads well after "because". */
public final class Unknown extends Exception {
  private static final long serialVersionUID = 1;

  /** Gives the reason. */
  public Unknown(String reason) {
    super(reason, null, false, false);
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
}
