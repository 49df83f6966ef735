package io.github.arcless.flatten;

import io.github.arcless.css.Declaration;
import io.github.arcless.scene.Style;
import io.github.arcless.text.Characters;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of the result: one of the document's, or a copy of one, and what changes in it. */
final class Node {
  /** A value that names a copy, whose id is chosen last. */
  record Reference(Node target, String fallback) {}

  /** Path data that is well-formed and wholly converted. It is ASCII, and needs no escapes. */
  static final class Finished {
    final byte[] text;

    Finished(byte[] text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return Characters.string(text, 0, text.length);
    }
  }

  final Element element;
  final Style style;
  final boolean isCopy;

  /** Whether its style is that of all the places where it is drawn, and not of just one. */
  final boolean isShared;

  final List<Node> children = new ArrayList<>(0);

  /** New values, each a string, a reference or finished data; null for an attribute that goes. */
  final Map<String, @Nullable Object> attributes = new LinkedHashMap<>(2);

  /** The declarations of its {@code style} attribute, once it is styled. */
  List<Declaration> inline = List.of();

  boolean isStyled;
  String name;
  boolean removed;

  /** For a {@code use}, the copy of what it draws; and whether that stands in its place, alone. */
  @Nullable Node drawn;

  boolean givesWay;

  /** For a resource, the copies that follow it. */
  List<Node> copies = List.of();

  /** Markup around the element, and around its content. */
  String before = "";

  String after = "";
  String opening = "";
  String closing = "";

  Node(Style style, boolean isCopy, boolean isShared) {
    this.element = style.element();
    this.style = style;
    this.isCopy = isCopy;
    this.isShared = isShared;
    this.name = element.localName();
  }

  /** Gives a property or another attribute a value, which no inline CSS then overrules. */
  void set(String attribute, @Nullable Object value) {
    if (value == null
        ? element.indexOf(attribute) < 0
        : value instanceof String text && text.equals(element.exactAttribute(attribute))) {
      attributes.remove(attribute);
    } else {
      attributes.put(attribute, value);
    }
    if (!inline.isEmpty()) {
      inline =
          inline.stream().filter(declaration -> !declaration.name().equals(attribute)).toList();
    }
  }

  void remove(String... names) {
    for (String attribute : names) {
      set(attribute, null);
    }
  }

  /** An attribute's value in the result. */
  @Nullable Object get(String attribute) {
    return attributes.containsKey(attribute)
        ? attributes.get(attribute)
        : element.exactAttribute(attribute);
  }

  /** The names of its attributes in the result, but for {@code style}. */
  List<String> attributeNames() {
    List<String> names = element.attributeNames();
    names.remove("style");
    for (Map.Entry<String, @Nullable Object> change : attributes.entrySet()) {
      names.remove(change.getKey());
      if (change.getValue() != null) {
        names.add(change.getKey());
      }
    }
    return names;
  }

  /** Visits this node and all in it, copies included, unless they are removed. */
  void forEach(Consumer<Node> action) {
    if (!removed) {
      action.accept(this);
      for (Node child : children) {
        child.forEach(action);
      }
      if (drawn != null) {
        drawn.forEach(action);
      }
    }
    for (Node copy : copies) {
      copy.forEach(action);
    }
  }
}
