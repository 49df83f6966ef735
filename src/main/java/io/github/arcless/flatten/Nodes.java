package io.github.arcless.flatten;

import io.github.arcless.convert.Settings;
import io.github.arcless.scene.DrawingOrder;
import io.github.arcless.scene.Instance;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Style;
import io.github.arcless.source.Refusal;
import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Builds the tree of the result: a node for each element, and copies as they are needed. */
final class Nodes {
  private final Settings settings;
  private final Node[] originals;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private long copiedBytes;

  Nodes(Scene scene, Settings settings, Pins pins) {
    this.settings = settings;
    this.originals = new Node[scene.document().elements().size()];
    for (Element element : scene.document().elements()) {
      Element parent = element.parent();
      boolean shared =
          pins.isUsed(element)
              || DrawingOrder.isResource(element)
              || (parent != null && of(parent).isShared);
      Style style =
          shared
              ? scene.style(element)
              : parent == null
                  ? Instance.ofRoot(scene)
                  : Instance.ofChild(of(parent).style, element);
      originals[element.index()] = new Node(style, false, shared);
      if (parent != null) {
        of(parent).children.add(of(element));
      }
      ids.add(Objects.requireNonNullElse(element.exactAttribute("id"), ""));
    }
  }

  Node of(Element element) {
    return originals[element.index()];
  }

  Node root() {
    return originals[0];
  }

  /** A copy of an element and all in it, in a style. */
  Node copy(Style style) {
    Element element = style.element();
    copiedBytes += element.is("use") ? 0 : element.tagEnd() - element.start();
    if (copiedBytes > settings.maxSize()) {
      throw new Refusal(
          element.start(),
          "with the copies that flattening needs, the document would exceed "
              + settings.describeMaxSize());
    }
    Node node = new Node(style, true, false);
    for (Element child = element.firstChild(); child != null; child = child.next()) {
      boolean leftOut = Definitions.isLeftOutOfCopies(child);
      Node part =
          leftOut
              ? new Node(Instance.ofChild(style, child), true, false)
              : copy(Instance.ofChild(style, child));
      part.removed = leftOut;
      node.children.add(part);
    }
    return node;
  }

  /** A copy for a {@code use}, with the prefixes that were declared around the original. */
  Node copyFor(Node use, Element target) {
    Node copy = copy(Instance.ofUsed(use.style, target));
    for (Element above = target.parent();
        above != null && above.parent() != null;
        above = above.parent()) {
      for (String name : above.attributeNames()) {
        if (name.startsWith("xmlns") && copy.get(name) == null) {
          copy.set(name, above.exactAttribute(name));
        }
      }
    }
    return copy;
  }

  /** An id that the document does not have. */
  String newId(String stem) {
    String id;
    do {
      id = stem + "-" + lastNumbers.merge(stem, 1, Integer::sum);
    } while (!ids.add(id));
    return id;
  }

  /** Keeps ids unique. That of an element which is gone passes to its first copy. */
  void assignIds() {
    Set<Element> owned = new HashSet<>();
    root()
        .forEach(
            node -> {
              if (!node.isCopy && node.get("id") != null) {
                owned.add(node.element);
              }
            });
    root()
        .forEach(
            node -> {
              String id =
                  node.isCopy && !node.attributes.containsKey("id")
                      ? node.element.exactAttribute("id")
                      : null;
              if (id != null && !owned.add(node.element)) {
                node.set("id", DrawingOrder.isResource(node.element) ? newId(id) : null);
              }
            });
    root()
        .forEach(
            node -> {
              Element parent = node.element.parent();
              if (node.givesWay
                  && node.drawn != null
                  && parent != null
                  && parent.is("clipPath")
                  && node.get("id") != null) {
                node.drawn.set("id", node.get("id"));
              }
            });
  }
}
