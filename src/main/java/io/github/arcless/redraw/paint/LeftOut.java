package io.github.arcless.redraw.paint;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Keywords.Visibility;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.Set;
import java.util.regex.Pattern;

/** Elements that cannot be painted: whether they would show, and what a user can do about them. */
final class LeftOut {
  private static final Pattern SVG_ADDRESS =
      Pattern.compile("(?is)data:\\s*image/svg.*|(?!data:).*\\.svgz?([?#].*)?");

  private LeftOut() {}

  static String remedy(Node node) {
    if (node.role() != Role.IMAGE) {
      return "convert it to paths in your editor";
    }
    return showsSvg(node.element())
        ? "it is an SVG document of its own, so import its content into this one as editable shapes"
        : "trace it to paths in your editor";
  }

  private static boolean showsSvg(Element image) {
    return image.attributeNames().stream()
        .filter(References::isHref)
        .anyMatch(name -> SVG_ADDRESS.matcher(String.valueOf(image.attribute(name))).matches());
  }

  /** Whether text, an image or what we do not know may have anything to show. */
  static boolean mayShow(Node node) {
    Value<Visibility> visibility = node.style().get(Property.VISIBILITY);
    boolean mayBeVisible = visibility.doubt() != null || visibility.atRest() == Visibility.VISIBLE;
    return (mayBeVisible && hasOwnContent(node))
        || node.children().stream().anyMatch(LeftOut::mayMakeParentShow);
  }

  private static boolean hasOwnContent(Node node) {
    Element element = node.element();
    if (node.role() == Role.IMAGE) {
      return element.attributeNames().stream().anyMatch(References::isHref);
    }
    return element.is("foreignObject")
        || node.role() == Role.SHAPE
        || !element.content().toString().isBlank();
  }

  private static boolean mayMakeParentShow(Node child) {
    boolean isNeverDrawn = Set.of("title", "desc", "flowRegion").contains(child.element().name());
    return child.role() == Role.ANIMATION || (!isNeverDrawn && mayShow(child));
  }
}
