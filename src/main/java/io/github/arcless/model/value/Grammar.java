package io.github.arcless.model.value;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a property or an attribute takes. */
public interface Grammar<T> {
  /**
   * Reads a value; null if it is invalid, so that browsers ignore it.
   *
   * @throws Unknown if it may be valid, but is not understood
   */
  @Nullable T read(ValueReader in) throws Unknown;

  /** Reads a whole text. */
  default @Nullable T parse(String text, Dialect dialect, Screen screen) throws Unknown {
    ValueReader in = new ValueReader(text, dialect, screen);
    T value = read(in);
    return value != null && in.atEnd() ? value : null;
  }

  /** The grammar of an enum's constants, which CSS spells with hyphens. */
  static <E extends Enum<E>> Grammar<E> keywords(Class<E> type) {
    Map<String, E> byName = new HashMap<>();
    for (E constant : type.getEnumConstants()) {
      byName.put(Keywords.of(constant).toLowerCase(Locale.ROOT), constant);
    }
    return in -> byName.get(in.keyword());
  }
}
