package io.github.arcless.syntax.dom;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which elements name which, by an id. */
public final class References {
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private final Map<String, Element> byId = new HashMap<>();
  private final Map<Element, Element> targets = new HashMap<>();
  private final Map<Element, List<Element>> referrers = new HashMap<>();
  private final Set<Element> used = new HashSet<>();
  private final Set<Element> followed = new HashSet<>();
  private final Set<Element> incomplete = new HashSet<>();

  /** The attributes that declare each prefix as something else than XLink, somewhere. */
  private final Set<String> otherPrefixes = new HashSet<>();

  private final BitSet rebinding = new BitSet();

  /** Reads those of a document. */
  public References(Document document) {
    document.insertions().forEach(insertion -> incomplete.add(insertion.parent()));
    for (Element element : document.elements()) {
      String id = element.exactAttribute("id");
      if (id != null) {
        byId.putIfAbsent(id, element);
      }
      Element parent = element.parent();
      boolean rebinds = parent != null && rebindsPrefix(parent);
      for (String name : element.attributeNames()) {
        if (name.startsWith("xmlns")) {
          String outer = document.elements().get(0).attribute(name);
          rebinds |= outer != null && !outer.equals(element.attribute(name));
          if (!XLINK.equals(element.attribute(name))) {
            otherPrefixes.add(name);
          }
        }
      }
      rebinding.set(element.index(), rebinds);
    }
    for (Element element : document.elements()) {
      String href = element.isSvg() && !element.is("image") ? href(element) : null;
      Element target = href == null ? null : find(href);
      if (target != null) {
        targets.put(element, target);
        referrers.computeIfAbsent(target, key -> new ArrayList<>()).add(element);
        if (element.is("use")) {
          used.add(target);
        } else if (element.is("textPath") || element.is("mpath")) {
          followed.add(target);
        }
      }
    }
  }

  /** Whether an attribute's name is {@code href} under any prefix. */
  public static boolean isHref(String attribute) {
    return attribute.equals("href") || attribute.endsWith(":href");
  }

  /** An element's {@code href}, which goes before its {@code xlink:href}. */
  public @Nullable String href(Element element) {
    String href = element.attribute("href");
    for (int index = 0; href == null && index < element.attributeCount(); index++) {
      if (element.attributeEndsWith(index, ":href")
          && isXlink(element, element.attributeName(index))) {
        href = element.value(index).toString().trim();
      }
    }
    return href != null ? href : element.defaults().get("xlink:href");
  }

  /** A prefix that was never declared counts, as in markup that was cut from a page. */
  private boolean isXlink(Element element, String attribute) {
    String declaration = "xmlns:" + attribute.substring(0, attribute.indexOf(':'));
    for (Element above = otherPrefixes.contains(declaration) ? element : null;
        above != null;
        above = above.parent()) {
      String namespace = above.attribute(declaration);
      if (namespace != null) {
        return namespace.equals(XLINK);
      }
    }
    return true;
  }

  /** The id that an address such as {@code #a} names in this document; null for any other. */
  public @Nullable String id(String address) {
    String id = address.startsWith("#") ? address.substring(1).stripTrailing() : null;
    return id == null || byId.containsKey(id) ? id : decode(id);
  }

  private static String decode(String id) {
    try {
      return id.indexOf('%') < 0 ? id : URLDecoder.decode(id.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return id;
    }
  }

  /**
   * Whether an element has an id that reads like an escaped one. Browsers decode an address first,
   * and other renderers do not.
   */
  public boolean isEscapedId(String id) {
    return !id.equals(decode(id)) && byId.containsKey(id);
  }

  /** Whether an element, or one around it, gives a prefix of the root's another namespace. */
  public boolean rebindsPrefix(Element element) {
    return rebinding.get(element.index());
  }

  /** The element that an address names. */
  public @Nullable Element find(String address) {
    return byId.get(id(address));
  }

  /** The first element that has an id. */
  public @Nullable Element owner(String id) {
    return byId.get(id);
  }

  /** The element that one's {@code href} names. */
  public @Nullable Element target(Element element) {
    return targets.get(element);
  }

  /** The elements whose {@code href} names this one. */
  public List<Element> referrers(Element element) {
    return referrers.getOrDefault(element, List.of());
  }

  /** The elements that a {@code use} names. */
  public Set<Element> used() {
    return used;
  }

  /** Whether text or a motion follows an element. */
  public boolean isFollowed(Element element) {
    return followed.contains(element);
  }

  /** Whether an entity adds children to an element, which are not among the document's. */
  public boolean isIncomplete(Element element) {
    return incomplete.contains(element);
  }
}
