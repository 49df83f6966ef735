package io.github.arcless.model.text;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.model.style.Applied;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Grammar;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.ValueReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads and resolves lengths that may depend on a font. */
public final class TextLengths {
  /** Chromium draws no larger font. */
  static final double LARGEST_FONT = 10_000;

  private final Typesetter typesetter;
  private final double inch;

  TextLengths(Typesetter typesetter, int unitsPerInch) {
    this.typesetter = typesetter;
    this.inch = (double) unitsPerInch / Length.PX_PER_INCH;
  }

  /** The length that a declaration has; null if it has none. */
  public static @Nullable Length read(Applied declaration) throws Unknown {
    Grammar<Length> grammar = TextLengths::read;
    return grammar.parse(declaration.value(), declaration.dialect(), Screen.LIGHT);
  }

  /** Outside of a style sheet, SVG takes a length without a unit. */
  static @Nullable Length read(ValueReader in) throws Unknown {
    Length length = in.dimension();
    boolean lacksUnit = length != null && length.unit().isEmpty() && length.number().signum() != 0;
    return lacksUnit && in.dialect() == Dialect.SHEET ? null : length;
  }

  /**
   * A length in user units.
   *
   * @param whole what 100 % is
   */
  public double of(Length length, TextStyle style, double whole) throws Unknown {
    double number = length.number().doubleValue();
    return switch (length.unit()) {
      case "em" -> number * style.size();
      case "rem" -> number * style.rootSize;
      case "ex" -> number * style.size() * typesetter.metrics(style).xHeight();
      default -> {
        BigDecimal resolved = length.resolve(whole);
        if (resolved == null) {
          throw Unknown.ofValue(LengthList.text(length));
        }
        yield resolved.doubleValue() * (length.isPhysical() ? inch : 1);
      }
    };
  }
}
