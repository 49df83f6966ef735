package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.style.Property;
import io.github.arcless.style.Style;
import io.github.arcless.text.Characters;
import io.github.arcless.value.TransformList;
import io.github.arcless.xml.Element;

/** Writes the text and the new elements of the result. */
final class Markup {
  private Markup() {}

  /** A value for an attribute between quotes of one kind, in ASCII, which any encoding has. */
  static String escape(String value, char quote) {
    StringBuilder escaped = new StringBuilder();
    int plain = 0;
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c < ' ' || c > '~' || c == '&' || c == '<' || c == quote) {
        int point = value.codePointAt(at);
        escaped
            .append(value, plain, at)
            .append(
                c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '"' ? "&quot;" : "&#" + point + ";");
        plain = at + Character.charCount(point);
        at = plain - 1;
      }
    }
    return plain == 0 ? value : escaped.append(value, plain, value.length()).toString();
  }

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
