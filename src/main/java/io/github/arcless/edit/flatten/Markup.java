package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;

/** Writes the new elements of the result. */
final class Markup {
  private Markup() {}

  /** An element's prefix with its colon, or nothing. */
  static String prefix(byte[] text, Element element) {
    String asWritten = Characters.string(text, element.start() + 1, element.nameEnd());
    return asWritten.substring(0, asWritten.indexOf(':') + 1);
  }

  /** The start of a group that carries a transform. */
  static String wrapper(String prefix, Affine transform) {
    return "<" + prefix + "g transform=\"" + TransformList.text(transform) + "\">";
  }

  /**
   * A clip path, and the start of the group that it clips. It must not inherit that it is hidden.
   */
  static String clip(String prefix, Draft.NewClip clip, Style around) {
    String visibility = around.isInitial(Property.VISIBILITY) ? "" : " visibility=\"visible\"";
    String path = "<" + prefix + "path d=\"" + clip.outline().text() + "\"" + visibility + "/>";
    String start = "<" + prefix + "clipPath id=\"" + clip.id() + "\">";
    String group = "<" + prefix + "g clip-path=\"url(#" + clip.id() + ")\">";
    return start + path + "</" + prefix + "clipPath>" + group;
  }
}
