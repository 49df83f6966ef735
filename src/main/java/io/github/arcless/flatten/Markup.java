package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.style.Property;
import io.github.arcless.style.Style;
import io.github.arcless.text.Characters;
import io.github.arcless.value.TransformList;
import io.github.arcless.xml.Element;

/** Writes the new elements of the result. */
final class Markup {
  private Markup() {}

  /** An element's prefix with its colon, or nothing. */
  static String prefix(byte[] text, Element element) {
    String typed = Characters.string(text, element.start() + 1, element.nameEnd());
    return typed.substring(0, typed.indexOf(':') + 1);
  }

  /** The start of a group that carries a map. */
  static String wrapper(String prefix, Affine map) {
    return "<" + prefix + "g transform=\"" + TransformList.text(map) + "\">";
  }

  /**
   * A clip path, and the start of the group that it clips. It must not inherit that it is hidden.
   */
  static String clip(String prefix, Draft.Clip clip, Style around) {
    return "<"
        + prefix
        + "clipPath id=\""
        + clip.id()
        + "\"><"
        + prefix
        + "path d=\""
        + clip.outline()
        + "\""
        + (around.isInitial(Property.VISIBILITY) ? "" : " visibility=\"visible\"")
        + "/></"
        + prefix
        + "clipPath><"
        + prefix
        + "g clip-path=\"url(#"
        + clip.id()
        + ")\">";
  }
}
