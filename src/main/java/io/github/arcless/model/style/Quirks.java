package io.github.arcless.model.style;

import java.util.regex.Pattern;

/**
 * Values that lack a unit or a colour's {@code #}. They are invalid in a style sheet, but count in
 * a {@code style} attribute, which browsers read by the Quirks Mode standard.
 */
public final class Quirks {
  private static final Pattern TAKES_BARE_NUMBER =
      Pattern.compile(
          "(letter|word)-spacing|text-indent|vertical-align|(margin|padding|min|max)(-.*)?|border.*-width|top|right|bottom|left|clip|width|height|font-size");

  private static final Pattern TAKES_BARE_COLOR = Pattern.compile("(background|border.*)-color");

  private Quirks() {}

  /** Whether a property's value is such a one. */
  static boolean isQuirk(String name, String value) {
    if (takesBareNumber(name)) {
      return hasBareNumber(value);
    }
    return TAKES_BARE_COLOR.matcher(name).matches() && hasBareColor(value);
  }

  /** Whether a length of a property needs no unit in a {@code style} attribute alone. */
  public static boolean takesBareNumber(String name) {
    return TAKES_BARE_NUMBER.matcher(name).matches();
  }

  /** Whether a value has a number other than 0 without a unit, outside of any calculation. */
  public static boolean hasBareNumber(String value) {
    String beforeCalculations = value.replaceAll("(calc|min|max|clamp|var)\\(.*", "");
    return beforeCalculations.matches(
        "(?i)(.*[ ,(])?[-+]?[0.]*+[1-9][\\d.]*+(e[-+]?\\d++)?([ ,)].*)?");
  }

  private static boolean hasBareColor(String value) {
    String beforeFunctions = value.replaceFirst("\\(.*", "");
    return beforeFunctions.matches("(?i)(.* )?[0-9a-f]{1,6}( .*)?");
  }
}
