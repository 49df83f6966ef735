package io.github.arcless.syntax.css;

/**
 * A property with its value.
 *
 * @param name in lower case, unless it is a custom property
 * @param value as {@link Tokens#text} writes it
 * @param usesVariables whether the value has a {@code var()}
 * @param first the index of its name among its sheet's tokens, which also orders it
 * @param end the index of the semicolon or brace that ends it
 */
public record Declaration(
    String name, String value, boolean important, boolean usesVariables, int first, int end) {
  /** Whether it sets a custom property. */
  public boolean isCustom() {
    return name.startsWith("--");
  }

  /** As CSS. */
  public String css() {
    return name + ":" + value + (important ? " !important" : "");
  }
}
