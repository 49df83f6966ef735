package io.github.arcless.redraw.list;

import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * The element that an item comes from, as far as messages and the result need it.
 *
 * @param start its offset in the document
 */
public record Origin(int start, String localName, @Nullable String id, Role role) {
  /** That of an element. */
  public static Origin of(Element element) {
    return new Origin(
        element.start(), element.localName(), element.exactAttribute("id"), Role.of(element));
  }
}
