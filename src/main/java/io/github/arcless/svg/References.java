package io.github.arcless.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which elements of a document point at which. */
final class References {
  private final Map<String, Element> byId = new HashMap<>();
  private final Map<Element, List<Element>> referrers = new HashMap<>();
  private final Map<Element, Set<String>> animated = new HashMap<>();
  private boolean scripted;

  References(Document document, Styles styles) {
    for (Element element : document.elements()) {
      String id = element.attribute("id");
      if (id != null) {
        byId.putIfAbsent("#" + id, element);
      }
    }
    for (Element element : document.elements()) {
      switch (element.name()) {
        case "use", "textPath", "mpath", "feImage" -> link(element, byId.get(href(element)));
        case "animate", "set", "animateTransform" ->
            animate(element, element.attribute("attributeName"));
        case "animateMotion" ->
            animate(element, element.attribute("rotate") == null ? null : "transform");
        case "script", "html:script" -> scripted = true;
        default -> {}
      }
      link(element, url(styles.own(element, "clip-path")));
      link(element, url(styles.own(element, "mask")));
    }
  }

  /** Whether a typed attribute is {@code href} under any prefix. */
  static boolean isHref(Element element, int index) {
    return element.attributeIs(index, "href") || element.attributeEndsWith(index, ":href");
  }

  private static @Nullable String href(Element element) {
    String href = element.attribute("href");
    for (int index = 0; href == null && index < element.attributeCount(); index++) {
      href = isHref(element, index) ? element.value(index).toString().strip() : null;
    }
    return href == null ? null : unescape(href);
  }

  private static String unescape(String fragment) {
    try {
      return fragment.indexOf('%') < 0
          ? fragment
          : URLDecoder.decode(fragment.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return fragment;
    }
  }

  private @Nullable Element url(@Nullable String value) {
    int hash = value == null ? -1 : value.indexOf('#');
    int end = value == null ? -1 : value.indexOf(')', hash);
    return value == null || hash < 0 || end < 0
        ? null
        : byId.get(
            unescape(value.substring(hash, end).replace('"', ' ').replace('\'', ' ').strip()));
  }

  private void link(Element from, @Nullable Element to) {
    if (to != null) {
      referrers.computeIfAbsent(to, key -> new ArrayList<>()).add(from);
    }
  }

  private void animate(Element animation, @Nullable String attribute) {
    if (attribute != null) {
      animated.computeIfAbsent(target(animation), key -> new HashSet<>()).add(attribute);
    }
  }

  /** The element that an animation acts on; the animation itself if there is none. */
  Element target(Element animation) {
    String href = href(animation);
    return Objects.requireNonNullElse(
        href == null ? animation.parent() : byId.get(href), animation);
  }

  /** The elements that draw this one in their own coordinates. */
  List<Element> referrers(Element element) {
    return referrers.getOrDefault(element, List.of());
  }

  boolean animates(Element element, List<String> attributes) {
    return !Collections.disjoint(animated.getOrDefault(element, Set.of()), attributes);
  }

  boolean hasScript() {
    return scripted;
  }
}
