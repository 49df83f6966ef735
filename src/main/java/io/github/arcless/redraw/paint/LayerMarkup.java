package io.github.arcless.redraw.paint;

import io.github.arcless.redraw.list.Item;
import io.github.arcless.syntax.xml.Element;
import org.jspecify.annotations.Nullable;

/** Reads which groups are layers, from which cutting software takes its jobs. */
public final class LayerMarkup {
  /** The namespace of Inkscape's attributes. */
  public static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

  private LayerMarkup() {}

  /**
   * Whether an element is one of Inkscape's layers, at any depth, or a group at the top, as vpype
   * counts them: an inner {@code svg} is a group too, and a link or a {@code switch} is none.
   */
  static boolean isLayer(Element element, Element root) {
    if (element.is("g") && "layer".equals(inkscape(element, "groupmode"))) {
      return true;
    }
    Element parent = element.parent();
    while (parent != null && (parent.is("a") || parent.is("switch"))) {
      parent = parent.parent();
    }
    return root.equals(parent) && (element.is("g") || element.is("svg"));
  }

  static Item.LayerName name(Element layer) {
    return new Item.LayerName(inkscape(layer, "groupmode"), inkscape(layer, "label"));
  }

  /** The value of one of Inkscape's attributes, whatever prefix the document gives it. */
  static @Nullable String inkscape(Element element, String localName) {
    for (String name : element.attributeNames()) {
      if (name.endsWith(":" + localName)
          && isInkscape(name.substring(0, name.indexOf(':')), element)) {
        return element.exactAttribute(name);
      }
    }
    return null;
  }

  /**
   * The usual prefix counts even if it is not declared, as in markup that was cut from a larger
   * file.
   */
  private static boolean isInkscape(String prefix, Element element) {
    for (Element above = element; above != null; above = above.parent()) {
      String namespace = above.attribute("xmlns:" + prefix);
      if (namespace != null) {
        return namespace.equals(INKSCAPE);
      }
    }
    return prefix.equals("inkscape");
  }
}
