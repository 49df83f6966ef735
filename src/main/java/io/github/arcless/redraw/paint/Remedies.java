package io.github.arcless.redraw.paint;

import io.github.arcless.model.tree.Node;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.regex.Pattern;

/** What a user can do so that an element that is left out gets into the result. */
final class Remedies {
  private static final Pattern SVG_ADDRESS =
      Pattern.compile("(?is)data:\\s*image/svg.*|(?!data:).*\\.svgz?([?#].*)?");

  private Remedies() {}

  static String forLeftOut(Node node) {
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
}
