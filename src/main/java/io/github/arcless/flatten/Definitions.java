package io.github.arcless.flatten;

import io.github.arcless.scene.DrawingOrder;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Sheets;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the definitions that something still uses, and those that nothing ever did, which other
 * documents may. The others go.
 */
final class Definitions {
  private final Scene scene;
  private final Set<Element> live = new HashSet<>();
  private final Deque<Element> due = new ArrayDeque<>();

  Definitions(Scene scene, boolean mayRemove) {
    this.scene = scene;
    Set<Element> onceUsed = new HashSet<>();
    for (Element element : scene.document().elements()) {
      for (int index = 0; index < element.attributeCount(); index++) {
        if (!element.attributeIs(index, "d")) {
          Addresses.inAttribute(
              scene,
              element.attributeName(index),
              element.normalizedValue(index).toString(),
              onceUsed::add);
        }
      }
      if (Sheets.isSheet(element)) {
        Addresses.inCss(scene, element.content().toString(), onceUsed::add);
      }
    }
    for (Element element : scene.document().elements()) {
      if (isUnit(element)
          && !(mayRemove && onceUsed.contains(element) && scene.useOrder().isDrawn(element))) {
        need(element);
      }
    }
  }

  /** Whether an element only holds definitions: {@code defs}, or a group in it that has no id. */
  static boolean isShelf(Element element) {
    Element shelf = element;
    while (shelf != null && shelf.is("g") && shelf.indexOf("id") < 0) {
      shelf = shelf.parent();
    }
    return shelf != null && shelf.is("defs");
  }

  /** Whether an element is a definition that stays or goes as one. */
  static boolean isUnit(Element element) {
    Element parent = element.parent();
    return parent != null
        && (element.is("symbol")
            || DrawingOrder.isResource(element)
            || (Roles.isGraphic(element) && isShelf(parent) && !isShelf(element)));
  }

  /** Whether a child is of no use in a copy of its parent, since the original serves everyone. */
  static boolean isLeftOutOfCopies(Element child) {
    return child.is("defs")
        || child.is("symbol")
        || DrawingOrder.isResource(child)
        || servesAll(child);
  }

  private static boolean servesAll(Element element) {
    return Sheets.isSheet(element) || element.is("font") || element.is("view");
  }

  /** Notes that the result refers to an element. */
  void need(Element target) {
    Element unit = target;
    while (unit != null && !isUnit(unit)) {
      unit = unit.parent();
    }
    if (unit != null && live.add(unit)) {
      due.add(unit);
    }
  }

  /** Notes all that a finished node refers to. */
  void needAllOf(Node node) {
    for (String name : node.attributeNames()) {
      if (!name.equals("d") && node.get(name) instanceof String value) {
        Addresses.inAttribute(scene, name, value, this::need);
      }
    }
    node.inline.forEach(declaration -> Addresses.inCss(scene, declaration.value(), this::need));
  }

  /** The next definition that is needed, and not yet flat; null if there is none. */
  @Nullable Element next() {
    return due.poll();
  }

  /** Removes what is not needed in a node, and tells whether that leaves nothing of the node. */
  boolean prune(Node node, boolean unneeded) {
    Element element = node.element;
    boolean spent = !servesAll(element) && (isUnit(element) ? !live.contains(element) : unneeded);
    boolean empty = true;
    for (Node child : node.children) {
      child.removed |= prune(child, spent);
      empty &= child.removed && child.copies.isEmpty();
    }
    return empty
        && (spent
            || (!node.children.isEmpty()
                && isShelf(element)
                && element.indexOf("id") < 0
                && isBlank(element)));
  }

  /** Whether an element has no text or comment beside its children. */
  private boolean isBlank(Element element) {
    byte[] text = scene.document().source().text();
    int at = element.tagEnd();
    for (Element child = element.firstChild();
        child != null && Characters.skipSpaces(text, at, text.length) == child.start();
        child = child.next()) {
      at = child.end();
    }
    return Characters.skipSpaces(text, at, text.length) == element.endTag();
  }
}
