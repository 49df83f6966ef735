package io.github.arcless.flatten;

import io.github.arcless.css.Tokens;
import io.github.arcless.scene.Links;
import io.github.arcless.scene.Presentation;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Shapes;
import io.github.arcless.scene.Style;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Finds the elements that a value names. */
final class Addresses {
  private Addresses() {}

  static void inCss(Scene scene, String css, Consumer<Element> found) {
    if (css.indexOf('#') >= 0 && css.indexOf('(') >= 0) {
      Tokens tokens = Tokens.of(css);
      for (int at = 0; at < tokens.size(); at++) {
        Element target =
            tokens.url(at) < 0 ? null : scene.links().find(tokens.name(tokens.url(at)));
        if (target != null) {
          found.accept(target);
        }
      }
    }
  }

  static void inAttribute(Scene scene, String name, String value, Consumer<Element> found) {
    if (value.indexOf('#') >= 0
        && (Links.isHref(name) || List.of("values", "from", "to").contains(name))) {
      for (String address : value.split(";", -1)) {
        Element target = scene.links().find(address.trim());
        if (target != null) {
          found.accept(target);
        }
      }
    }
    inCss(scene, value, found);
  }

  /** The resources that an element's properties name, as far as those are known. */
  static List<Element> ofStyle(Scene scene, Element element) {
    List<Element> resources = new ArrayList<>();
    Style style = scene.style(element);
    for (String property :
        List.of(
            "fill",
            "stroke",
            "clip-path",
            "mask",
            "filter",
            "marker-start",
            "marker-mid",
            "marker-end")) {
      String text =
          Presentation.inherits(property) && !Shapes.hasOutline(element) && !element.is("text")
              ? null
              : style.get(property).text();
      if (text != null) {
        inCss(scene, text, resources::add);
      }
    }
    return resources;
  }

  /** An element's children that a copy of it has, and what it is a use of. */
  static List<Element> parts(Scene scene, Element element) {
    List<Element> parts = new ArrayList<>();
    for (Element child = element.firstChild(); child != null; child = child.next()) {
      if (!Definitions.isLeftOutOfCopies(child)) {
        parts.add(child);
      }
    }
    Element target =
        element.is("use") && !scene.expansion().isCyclic(element)
            ? scene.links().target(element)
            : null;
    if (target != null) {
      parts.add(target);
    }
    return parts;
  }
}
