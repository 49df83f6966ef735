package io.github.arcless.syntax.dom;

import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What SVG's animation elements act on. */
public final class Smil {
  private final Map<Element, Element> targets = new HashMap<>();
  private final Map<Element, List<Element>> animations = new HashMap<>();
  private final Map<Element, Map<String, List<String>>> values = new HashMap<>();
  private final Set<Element> mayBeLinked = new HashSet<>();

  private final Set<Element> turned = new HashSet<>();

  /** Reads those of a document. */
  public Smil(Document document, References references) {
    for (Element element : document.elements()) {
      if (Role.of(element) != Role.ANIMATION) {
        continue;
      }
      Element target =
          references.href(element) == null ? element.parent() : references.target(element);
      if (target != null) {
        targets.put(element, target);
        add(element, target, references);
      }
    }
  }

  /**
   * The attribute that an animation sets, with any {@code href} as plain; "motion" for a motion.
   */
  public static String attribute(Element animation) {
    String name = Objects.requireNonNullElse(animation.attribute("attributeName"), "");
    if (animation.is("animateMotion")) {
      return "motion";
    }
    return References.isHref(name) ? "href" : name;
  }

  private void add(Element animation, Element target, References references) {
    animations.computeIfAbsent(target, key -> new ArrayList<>()).add(animation);
    String name = attribute(animation);
    if (animation.is("animateMotion") && animation.attribute("rotate") != null) {
      turned.add(target);
    }
    List<String> frames =
        values
            .computeIfAbsent(target, key -> new LinkedHashMap<>())
            .computeIfAbsent(name, key -> new ArrayList<>());
    for (String source : List.of("values", "from", "to", "by")) {
      String list = animation.attribute(source);
      for (String value : list == null ? new String[0] : list.split(";", -1)) {
        frames.add(value.trim());
        Element linked = name.equals("href") ? references.find(value.trim()) : null;
        if (linked != null) {
          mayBeLinked.add(linked);
        }
      }
    }
  }

  /** The element that an animation acts on. */
  public @Nullable Element target(Element animation) {
    return targets.get(animation);
  }

  /** The animations that act on an element. */
  public List<Element> animations(Element element) {
    return animations.getOrDefault(element, List.of());
  }

  /** For each element, the values that animations give to each of its attributes. */
  public Map<Element, Map<String, List<String>>> values() {
    return values;
  }

  /** The attributes and properties of an element that are animated. */
  public Set<String> animated(Element element) {
    return values.getOrDefault(element, Map.of()).keySet();
  }

  /** Whether an animation may turn some {@code href} to this element. */
  public boolean mayBeLinked(Element element) {
    return mayBeLinked.contains(element);
  }

  /** Whether a motion turns an element as it moves it. */
  public boolean turns(Element element) {
    return turned.contains(element);
  }
}
