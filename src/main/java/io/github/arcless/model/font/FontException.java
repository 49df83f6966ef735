package io.github.arcless.model.font;

import io.github.arcless.convert.Settings;
import org.jspecify.annotations.Nullable;

/** Text cannot be drawn at all. The message says why, and what to do. */
public final class FontException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean isOfOneFont;

  FontException(String message, @Nullable Throwable cause) {
    this(message, cause, false);
  }

  private FontException(String message, @Nullable Throwable cause, boolean isOfOneFont) {
    super(message, cause);
    this.isOfOneFont = isOfOneFont;
  }

  /** That for a machine without any font. */
  public static FontException noFonts() {
    return new FontException(
        "no font is installed; install one, for example with apt-get install fontconfig fonts-liberation, or name one with --font",
        null);
  }

  /** That for fonts that unpack to too much. */
  public static FontException tooLarge(Settings settings) {
    return new FontException("its unpacked fonts would exceed " + settings.describeMaxSize(), null);
  }

  /** Whether other fonts may still work. */
  public boolean isOfOneFont() {
    return isOfOneFont;
  }

  /** That for a font with a name, which cannot be read. */
  public static FontException damaged(String name, @Nullable Throwable cause) {
    return new FontException(
        name + " is damaged, or is no TrueType, OpenType or WOFF font; replace it", cause, true);
  }
}
