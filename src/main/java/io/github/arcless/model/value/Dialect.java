package io.github.arcless.model.value;

/** Where a value was written, which decides whether a length needs its unit. */
public enum Dialect {
  /** In an attribute of its own name, where none does. */
  ATTRIBUTE,
  /** In a {@code style} attribute of SVG, where browsers let the lengths of old CSS go without. */
  INLINE,
  /** In a style sheet, or from a variable in an attribute. */
  SHEET
}
