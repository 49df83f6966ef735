package io.github.arcless.model.value;

import org.jspecify.annotations.Nullable;

/** A value of {@code fill} or {@code stroke}. */
public sealed interface PaintValue {
  /** The paints that are keywords. */
  enum Keyword implements PaintValue {
    NONE,
    CONTEXT_FILL,
    CONTEXT_STROKE
  }

  /** One colour. */
  record Solid(Color color) implements PaintValue {
    @Override
    public String toString() {
      return color.toString();
    }
  }

  /**
   * A gradient or a pattern.
   *
   * @param fallback what was written for the case that the address names neither
   */
  record Server(Url url, @Nullable PaintValue fallback) implements PaintValue {
    @Override
    public String toString() {
      if (fallback == null) {
        return url.toString();
      }
      return url + " " + (fallback instanceof Solid ? fallback : "none");
    }
  }

  /** Whether it is another element's paint. */
  default boolean isContext() {
    return this == Keyword.CONTEXT_FILL || this == Keyword.CONTEXT_STROKE;
  }

  /** Reads one. */
  static @Nullable PaintValue read(ValueReader in) throws Unknown {
    Url url = in.url();
    if (url == null) {
      if (in.keyword("context-fill")) {
        return Keyword.CONTEXT_FILL;
      }
      return in.keyword("context-stroke") ? Keyword.CONTEXT_STROKE : readPlain(in);
    }
    if (url.isNone()) {
      throw in.notUnderstood();
    }
    if (in.atEnd()) {
      return new Server(url, null);
    }
    PaintValue fallback = readPlain(in);
    return fallback == null ? null : new Server(url, fallback);
  }

  private static @Nullable PaintValue readPlain(ValueReader in) throws Unknown {
    if (in.keyword("none")) {
      return Keyword.NONE;
    }
    Color color = Color.read(in);
    return color == null ? null : new Solid(color);
  }
}
