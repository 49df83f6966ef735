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

/** What a declaration or an attribute says of a property, once it is known not to be invalid. */
public sealed interface Specified {
  /** The property; null for one that is not in the table. */
  @Nullable Property<?> property();

  /** The value as it was written. */
  String text();

  /** Why it is not understood, if it is not. */
  default @Nullable String doubt() {
    return null;
  }

  /** A value of the property's own grammar. */
  record Parsed(Property<?> property, Value<?> value, String text) implements Specified {}

  /** The parent's value. */
  record Inherit(Property<?> property, String text) implements Specified {}

  /** The property's initial value. */
  record Initial(Property<?> property, String text) implements Specified {}

  /** A value with {@code var()}, which is read in a dialect once its variables are replaced. */
  record WithVariables(Property<?> property, Dialect dialect, String text) implements Specified {}

  /** A property or a value that may be valid, but is not understood. */
  record Unsupported(@Nullable Property<?> property, String doubt, String text)
      implements Specified {}

  /** A property outside of the table, which means the same wherever a figure is moved to. */
  record Inert(String text) implements Specified {
    @Override
    public @Nullable Property<?> property() {
      return null;
    }
  }

  /** Reads a value; null if it is invalid. */
  static @Nullable Specified parse(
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
      return new Unsupported(
          property, "renderers disagree about a variable in its " + property.name(), text);
    }
    if (word.contains("var(") && takesVariables) {
      return new WithVariables(property, dialect == Dialect.INLINE ? dialect : Dialect.SHEET, text);
    }
    if (dependsOnUnseen(word)) {
      return new Unsupported(property, "its " + property.name() + " is not supported", text);
    }
    if (property == Property.COLOR && dialect == Dialect.INLINE && word.matches("[0-9a-f]+")) {
      return new Unsupported(property, "browsers disagree about a colour without its #", text);
    }
    return parseValue(property, text, dialect, screen);
  }

  /** What a keyword that every property takes says; null for any other text. */
  private static @Nullable Specified globalKeyword(Property<?> property, String word, String text) {
    return switch (word) {
      case "inherit" -> new Inherit(property, text);
      case "initial" -> new Initial(property, text);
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
        return new Inherit(property, text);
      }
      return value == null ? null : new Parsed(property, Value.of(value), text);
    } catch (Unknown e) {
      return new Unsupported(property, e.reasonFor(property.name()), text);
    }
  }

  /** What {@code unset} says, as does an invalid value with variables. */
  static Specified unset(Property<?> property) {
    return property.inherits() ? new Inherit(property, "unset") : new Initial(property, "unset");
  }

  /** An original value as an attribute has it. */
  static String text(Object value) {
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
  default boolean followsColorScheme() {
    return doubt() == null && text().toLowerCase(Locale.ROOT).contains("light-dark(");
  }
}
