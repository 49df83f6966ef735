package io.github.arcless.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A property's value.
 *
 * @param text null for the initial value; under a doubt, what holds while nothing else applies
 * @param fromCss whether it was declared in CSS, whose grammar differs from an attribute's
 * @param doubt why it may be something else, if it may
 */
public record Value(@Nullable String text, boolean fromCss, @Nullable String doubt) {
  static final Value INITIAL = new Value(null, false, null);

  Value withDoubt(@Nullable String why) {
    return doubt != null || why == null ? this : new Value(text, fromCss, why);
  }

  /** Whether the text is this keyword, in any letter case. */
  public boolean is(String keyword) {
    return keyword.equalsIgnoreCase(text);
  }

  /** Whether it is certainly the initial value, which has this keyword. */
  public boolean isInitial(String keyword) {
    return doubt == null && (text == null || is(keyword));
  }

  /** The text, which is null for the initial value. */
  public @Nullable String known() throws Unknown {
    if (doubt != null) {
      throw new Unknown(doubt);
    }
    return text;
  }

  // By hand, because the JDK takes tens of milliseconds to generate a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value that
        && Objects.equals(text, that.text)
        && fromCss == that.fromCss
        && Objects.equals(doubt, that.doubt);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, fromCss, doubt);
  }
}
