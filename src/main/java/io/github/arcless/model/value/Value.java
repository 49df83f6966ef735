package io.github.arcless.model.value;

import org.jspecify.annotations.Nullable;

/**
 * A value, and whether it can be relied on.
 *
 * @param atRest what holds while nothing applies that we cannot judge
 * @param doubt why it may be something else, if it may; it reads well after "because"
 */
public record Value<T>(T atRest, @Nullable String doubt) {
  /** A value that is certain. */
  public static <T> Value<T> of(T value) {
    return new Value<>(value, null);
  }

  /** A copy with a doubt, unless it has one already. */
  public Value<T> withDoubt(@Nullable String why) {
    return doubt != null || why == null ? this : new Value<>(atRest, why);
  }

  /** A copy with a doubt, if a condition holds and it has none yet. */
  public Value<T> withDoubtIf(boolean condition, String why) {
    return condition ? withDoubt(why) : this;
  }

  /** The value, for those who must be sure of it. */
  public T known() throws Unknown {
    Unknown.check(doubt);
    return atRest;
  }

  /** Whether it is certainly this one. */
  public boolean is(T value) {
    return doubt == null && atRest.equals(value);
  }
}
