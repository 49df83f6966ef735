package io.github.arcless.svg;

import io.github.arcless.css.Css;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Excerpt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute's value, or the text of a style sheet, that holds path data.
 *
 * @param parts the pieces of path data in the value, in order
 * @param css the value as CSS, if it is that
 */
record Slot(Element element, Excerpt value, List<Part> parts, @Nullable Css css) {
  /**
   * One piece of path data.
   *
   * @param property what it is a value of, such as "d"
   */
  record Part(String property, Excerpt data) {}

  /** The slot in a typed attribute, if there is one. */
  static @Nullable Slot inAttribute(Element element, int index) {
    String own = pathAttribute(element);
    if (own != null && element.attributeIs(index, own)) {
      Excerpt value = element.value(index);
      return new Slot(
          element,
          value,
          List.of(new Part(own, Excerpt.literal(value.text(), value.from(), value.to()))),
          null);
    }
    return besideOwn(element, index);
  }

  /** The slot in a typed attribute, unless that is the element's own path data. */
  static @Nullable Slot besideOwn(Element element, int index) {
    if (element.attributeIs(index, "style") || element.attributeIs(index, "clip-path")) {
      return css(element, element.value(index), true);
    }
    if ((element.is("animate") || element.is("set"))
        && List.of("values", "from", "to", "by").contains(element.attributeName(index))) {
      String animated = String.valueOf(element.attribute("attributeName"));
      return animated.equals("d") || animated.equals("path")
          ? frames(element, element.value(index), animated)
          : css(element, element.value(index), true);
    }
    return null;
  }

  /** The slot in the text of a {@code style} element, if there is one. */
  static @Nullable Slot inContent(Element element) {
    return element.is("style") ? css(element, element.content(), false) : null;
  }

  /** The attribute that is an element's own path data. */
  static @Nullable String pathAttribute(Element element) {
    return switch (element.name()) {
      case "path", "glyph", "missing-glyph" -> "d";
      case "animateMotion", "textPath" -> "path";
      default -> null;
    };
  }

  private static Slot frames(Element element, Excerpt value, String property) {
    List<Part> parts = new ArrayList<>();
    for (int at = value.from(); at < value.to(); ) {
      int end = Characters.find(value.text(), ';', at, value.to());
      parts.add(
          new Part(
              property,
              Excerpt.literal(value.text(), Characters.skipSpaces(value.text(), at, end), end)));
      at = end + 1;
    }
    return new Slot(element, value, parts, null);
  }

  private static @Nullable Slot css(Element element, Excerpt value, boolean attribute) {
    int parenthesis = Characters.find(value.text(), '(', value.from(), value.to());
    // Most CSS has no function at all, or one reference such as url(#clip).
    if (parenthesis == value.to()
        || (Characters.startsWith(value.text(), parenthesis, value.to(), "(#")
            && Characters.find(value.text(), '(', parenthesis + 1, value.to()) == value.to())) {
      return null;
    }
    Css css = new Css(value, attribute);
    List<Part> parts = new ArrayList<>();
    for (Css.PathString path : css.paths()) {
      parts.add(new Part(path.property(), path.data()));
    }
    return new Slot(element, value, parts, css);
  }

  /** The offset in the document of an offset in a part's data. */
  int typedOffset(Part part, int offset) {
    return value.typedOffset(part.data().typedOffset(part.data().from() + offset));
  }
}
