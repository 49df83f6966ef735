package io.github.arcless.convert.parse;

import io.github.arcless.path.PathSyntaxException;

/** The errors for what is well-formed, but beyond the 32-bit floats that renderers compute in. */
public final class FloatRange {
  /** The reason for a warning about such a value. */
  public static final String EXCEEDED = "its coordinates are beyond 32-bit float range";

  private FloatRange() {}

  /** The error for some kind of thing, such as "a number". Its cause tells it from other errors. */
  static PathSyntaxException error(int offset, String thing, String found) {
    PathSyntaxException error =
        new PathSyntaxException(offset, thing + " within 32-bit float range", found);
    error.initCause(new ArithmeticException("float overflow"));
    return error;
  }

  /** The error for a segment that is well-formed, but leads where no renderer can follow. */
  public static PathSyntaxException ofSegment(int offset) {
    return error(offset, "a segment", "one that leaves it");
  }

  /** Whether an error is one of these. */
  public static boolean isExceeded(PathSyntaxException error) {
    return error.getCause() instanceof ArithmeticException;
  }
}
