package io.github.arcless.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which elements point at which by {@code href}, and what animations act on. */
public final class Links {
  private final Map<String, Element> byId = new HashMap<>();
  private final Map<Element, Element> targets = new HashMap<>();
  private final Map<Element, List<Element>> referrers = new HashMap<>();
  private final Map<Element, List<Element>> animations = new HashMap<>();
  private final Set<Element> mayBeLinked = new HashSet<>();
  final Map<Element, Map<String, List<String>>> animatedValues = new HashMap<>();
  final Set<Element> used = new HashSet<>();

  private final Set<Element> incomplete = new HashSet<>();

  Links(Document document) {
    document.insertions().forEach(insertion -> incomplete.add(insertion.parent()));
    for (Element element : document.elements()) {
      String id = element.exactAttribute("id");
      if (id != null) {
        byId.putIfAbsent(id, element);
      }
    }
    for (Element element : document.elements()) {
      String href = element.isSvg() && !element.is("image") ? href(element) : null;
      Element target = href == null ? null : find(href);
      if (target != null) {
        targets.put(element, target);
        referrers.computeIfAbsent(target, key -> new ArrayList<>()).add(element);
        if (element.is("use")) {
          used.add(target);
        }
      }
      Element animated = href == null ? element.parent() : target;
      if (isAnimation(element) && animated != null) {
        targets.put(element, animated);
        animate(element, animated);
      }
    }
  }

  /** Whether an element is one of SVG's animations. */
  public static boolean isAnimation(Element element) {
    return element.name().startsWith("animate") || element.is("set") || element.is("discard");
  }

  /** Whether an attribute's name is {@code href} under any prefix. */
  public static boolean isHref(String attribute) {
    return attribute.equals("href") || attribute.endsWith(":href");
  }

  /** An element's {@code href}, which goes before its {@code xlink:href}. */
  public static @Nullable String href(Element element) {
    String href = element.attribute("href");
    for (int index = 0; href == null && index < element.attributeCount(); index++) {
      href =
          element.attributeEndsWith(index, ":href") ? element.value(index).toString().trim() : null;
    }
    return href != null ? href : element.defaults().get("xlink:href");
  }

  /**
   * The attribute that an animation sets, with any {@code href} as plain; "motion" for a motion.
   */
  public static String animatedAttribute(Element animation) {
    String name = Objects.requireNonNullElse(animation.attribute("attributeName"), "");
    return animation.is("animateMotion") ? "motion" : isHref(name) ? "href" : name;
  }

  private void animate(Element animation, Element target) {
    animations.computeIfAbsent(target, key -> new ArrayList<>()).add(animation);
    String name = animatedAttribute(animation);
    List<String> values =
        animatedValues
            .computeIfAbsent(target, key -> new HashMap<>())
            .computeIfAbsent(name, key -> new ArrayList<>());
    for (String source : List.of("values", "from", "to", "by")) {
      String list = animation.attribute(source);
      for (String value : list == null ? new String[0] : list.split(";", -1)) {
        values.add(value.trim());
        Element linked = name.equals("href") ? find(value.trim()) : null;
        if (linked != null) {
          mayBeLinked.add(linked);
        }
      }
    }
  }

  /** The element that an address such as {@code #a} names in this document. */
  public @Nullable Element find(String address) {
    if (!address.startsWith("#")) {
      return null;
    }
    Element element = byId.get(address.substring(1));
    try {
      return element != null || address.indexOf('%') < 0
          ? element
          : byId.get(URLDecoder.decode(address.substring(1).replace("+", "%2B"), UTF_8));
    } catch (IllegalArgumentException notEscaped) {
      return null;
    }
  }

  /** The element that one points at, or that an animation acts on. */
  public @Nullable Element target(Element element) {
    return targets.get(element);
  }

  /** The elements whose {@code href} names this one. */
  public List<Element> referrers(Element element) {
    return referrers.getOrDefault(element, List.of());
  }

  /** Those of them that are {@code use} elements. */
  public List<Element> uses(Element element) {
    return used.contains(element)
        ? referrers(element).stream().filter(referrer -> referrer.is("use")).toList()
        : List.of();
  }

  /** Whether an entity adds children to an element, which are not among the document's. */
  public boolean isIncomplete(Element element) {
    return incomplete.contains(element);
  }

  /** Whether an animation may turn some {@code href} to this element. */
  public boolean mayBeLinked(Element element) {
    return mayBeLinked.contains(element);
  }

  /** The animations that act on an element. */
  public List<Element> animations(Element element) {
    return animations.getOrDefault(element, List.of());
  }

  /** Whether an animation sets this attribute or property of an element. */
  public boolean animates(Element element, String attribute) {
    return animatedValues.getOrDefault(element, Map.of()).containsKey(attribute);
  }
}
