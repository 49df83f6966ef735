package io.github.arcless.model.value;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code url()} names.
 *
 * @param address empty for {@code none}
 */
public record Url(String address) {
  /** An address that needs no quotes. */
  private static final Pattern BARE = Pattern.compile("[^\\s'\"()\\\\]+");

  /** The keyword {@code none}. */
  public static final Url NONE = new Url("");

  /** Whether it names nothing. */
  public boolean isNone() {
    return address.isEmpty();
  }

  /** Reads {@code none} or one address. */
  public static @Nullable Url read(ValueReader in) {
    return in.keyword("none") ? NONE : in.url();
  }

  /** Reads the address of a property that also takes other values, which are not understood. */
  public static @Nullable Url readEffect(ValueReader in) throws Unknown {
    Url url = read(in);
    if (url != null && in.atEnd()) {
      return url;
    }
    // Old filters of Internet Explorer, such as progid:... and alpha(opacity=50), are in many
    // files.
    boolean isInvalid =
        in.atEnd() || in.whole().matches("(?is)[\\w-]+\\s*:.*|alpha\\(.*|[^(]*+(?<!box)");
    if (!isInvalid) {
      throw in.notUnderstood();
    }
    return null;
  }

  @Override
  public String toString() {
    if (isNone()) {
      return "none";
    }
    if (BARE.matcher(address).matches()) {
      return "url(" + address + ")";
    }
    return "url('" + address.replaceAll("['\\\\]", "\\\\$0").replace("\n", "\\a ") + "')";
  }
}
