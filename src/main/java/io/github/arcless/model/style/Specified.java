package io.github.arcless.model.style;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.LengthList;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Screen;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Transforms;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a declaration or an attribute says of a property, once it is known not to be invalid.
 *
 * @param property null for one that is not in the table
 * @param value for a form of {@code VALUE}, the typed value; for one with variables, the dialect of
 *     what they give; for one that is not understood, why
 * @param text as it was typed
 */
public record Specified(
    @Nullable Property<?> property, Form form, @Nullable Value<?> value, String text) {
  /** The kinds of value that any property takes. */
  public enum Form {
    VALUE,
    INHERIT,
    INITIAL,
    VARIABLES,
    UNKNOWN
  }

  /** Reads a value; null if it is invalid. */
  public static @Nullable Specified parse(
      Property<?> property, String text, Dialect dialect, Screen screen) {
    String word = text.toLowerCase(Locale.ROOT);
    // Browsers read an attribute of geometry as a length, and not as CSS.
    boolean isCss = dialect != Dialect.ATTRIBUTE || !property.isGeometry();
    Specified keyword = globalKeyword(property, word, text);
    if (keyword != null) {
      return isCss ? keyword : null;
    }
    boolean takesVariables = dialect != Dialect.ATTRIBUTE || property != Property.TRANSFORM;
    if (word.contains("var(") && !isCss) {
      return unknown(
          property, "renderers disagree about a variable in its " + property.name(), text);
    }
    if (word.contains("var(") && takesVariables) {
      return new Specified(
          property,
          Form.VARIABLES,
          Value.of(dialect == Dialect.INLINE ? dialect : Dialect.SHEET),
          text);
    }
    if (dependsOnUnseen(word)) {
      return unknown(property, "its " + property.name() + " is not supported", text);
    }
    if (property == Property.COLOR && dialect == Dialect.INLINE && word.matches("[0-9a-f]+")) {
      return unknown(property, "browsers disagree about a colour without its #", text);
    }
    return parseValue(property, text, dialect, screen);
  }

  /** What a keyword that every property takes says; null for any other text. */
  private static @Nullable Specified globalKeyword(Property<?> property, String word, String text) {
    return switch (word) {
      case "inherit" -> new Specified(property, Form.INHERIT, null, text);
      case "initial" -> new Specified(property, Form.INITIAL, null, text);
      case "unset" -> unset(property);
      case "revert" -> property.inherits() ? unset(property) : null;
      default -> null;
    };
  }

  /**
   * Whether a value comes from the browser's own sheet, the environment, or a function of the
   * author's.
   */
  private static boolean dependsOnUnseen(String word) {
    boolean isCustomFunction = word.startsWith("--") && word.contains("(");
    boolean isSubstitution =
        word.contains("env(") || word.contains("attr(") || word.contains("if(");
    return word.startsWith("revert") || isSubstitution || isCustomFunction;
  }

  private static @Nullable Specified parseValue(
      Property<?> property, String text, Dialect dialect, Screen screen) {
    try {
      Object value = property.grammar.parse(text, dialect, screen);
      if (property == Property.COLOR && value instanceof Color color && color.isCurrent()) {
        return new Specified(property, Form.INHERIT, null, text);
      }
      return value == null ? null : new Specified(property, Form.VALUE, Value.of(value), text);
    } catch (Unknown e) {
      return unknown(property, e.reasonFor(property.name()), text);
    }
  }

  /** What {@code unset} says, as does an invalid value with variables. */
  public static Specified unset(Property<?> property) {
    return new Specified(
        property, property.inherits() ? Form.INHERIT : Form.INITIAL, null, "unset");
  }

  static Specified unknown(@Nullable Property<?> property, String why, String text) {
    return new Specified(property, Form.UNKNOWN, new Value<>(text, why), text);
  }

  /** A typed value as an attribute has it. */
  public static String text(Object value) {
    if (value instanceof List<?> parts) {
      return parts.stream().map(Specified::text).collect(Collectors.joining(" "));
    }
    if (value instanceof Double number) {
      return Numbers.text(number);
    }
    if (value instanceof Length length) {
      return LengthList.text(length);
    }
    if (value instanceof Enum<?> keyword) {
      return Keywords.of(keyword);
    }
    return value instanceof Affine transform
        ? TransformList.text(Transforms.tidy(transform))
        : value.toString();
  }

  /** Whether it is a colour that is another in the dark scheme. */
  boolean followsColorScheme() {
    return form != Form.UNKNOWN && text.toLowerCase(Locale.ROOT).contains("light-dark(");
  }

  /** Why it is not understood, if it is not. */
  public @Nullable String doubt() {
    return value == null ? null : value.doubt();
  }
}
