package io.github.arcless.syntax.dom;

import io.github.arcless.syntax.xml.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the names of elements, and their places, say about them. */
public final class ElementKinds {
  private ElementKinds() {}

  /** Whether an element holds a style sheet. */
  public static boolean isSheet(Element element) {
    return element.is("style") || element.is("html:style");
  }

  /** Whether an element is a script of a page that is never run, but holds a template of markup. */
  public static boolean holdsMarkup(Element element) {
    return element.is("html:script")
        && element.ignoresCase()
        && String.valueOf(element.attribute("type"))
            .matches("(?i).*(template|html|tmpl|handlebars|mustache).*");
  }

  /** Whether an element is a gradient or a pattern. */
  public static boolean isPaintServer(Element element) {
    return element.is("pattern") || element.is("linearGradient") || element.is("radialGradient");
  }

  /** Whether an element is an {@code svg} with nothing of SVG's around it: a picture of its own. */
  public static boolean isOutermost(Element element) {
    Element parent = element.parent();
    return element.is("svg") && (parent == null || !parent.isSvg() || parent.is("foreignObject"));
  }

  /** Whether an element is drawn only where something refers to it. */
  public static boolean isDefinition(Element element) {
    Element parent = element.parent();
    return element.is("symbol")
        || (parent != null && parent.is("defs"))
        || Role.of(element) == Role.RESOURCE;
  }

  /** The properties that give a circle, an ellipse or a rectangle its geometry; otherwise none. */
  public static List<String> geometryProperties(Element element) {
    return switch (element.name()) {
      case "circle" -> List.of("cx", "cy", "r");
      case "ellipse" -> List.of("cx", "cy", "rx", "ry");
      case "rect" -> List.of("x", "y", "width", "height", "rx", "ry");
      default -> List.of();
    };
  }

  /** The attributes that give any basic shape its geometry; otherwise none. */
  public static List<String> geometryAttributes(Element element) {
    return switch (element.name()) {
      case "line" -> List.of("x1", "y1", "x2", "y2");
      case "polyline", "polygon" -> List.of("points");
      default -> geometryProperties(element);
    };
  }

  /** The words of a list that white space parts. */
  public static Set<String> names(String list) {
    return new HashSet<>(List.of(list.replace('\n', ' ').split(" ", -1)));
  }
}
