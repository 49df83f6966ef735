package io.github.arcless.flatten;

import io.github.arcless.bake.BakedOutline;
import io.github.arcless.css.Declaration;
import io.github.arcless.css.Properties;
import io.github.arcless.geometry.Affine;
import io.github.arcless.style.Style;
import io.github.arcless.tree.Node;
import io.github.arcless.tree.RenderTree;
import io.github.arcless.value.Paint;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of the result: one of the document's, or a copy of one, and what changes in it. */
final class Draft {
  /** The new value of an attribute. */
  sealed interface NewValue {}

  /** A value as it is written. */
  record Text(String text) implements NewValue {}

  /** A reference to a copy, whose id is chosen last; for a paint, with its fallback. */
  record Link(Draft target, @Nullable Paint fallback) implements NewValue {}

  /** Path data that is converted as it is written. */
  record Outline(BakedOutline.Conversion conversion, UserSpace space) implements NewValue {}

  final Node node;
  final Element element;
  final boolean isCopy;

  /** What it inherits from. */
  final @Nullable Draft parent;

  final List<Draft> children;

  /** Null for an attribute that goes. */
  final Map<String, @Nullable NewValue> attributes = new LinkedHashMap<>(2);

  /** The declarations of its {@code style} attribute, once it is styled. */
  @Nullable List<Declaration> inline;

  /** The alpha that its paints have given up to their opacities. */
  double fillAlpha = 1;

  double strokeAlpha = 1;
  String name;
  boolean removed;

  /** Whether the definitions that it refers to have been noted. */
  boolean isNeeded;

  /** Whether it is in a definition that other documents may draw. */
  boolean isExported;

  /** For a {@code use}, the copy of what it draws; and whether that stands in its place, alone. */
  @Nullable Draft content;

  boolean isReplacedByContent;

  /** For a resource, the copies that follow it. */
  List<Draft> copies = List.of();

  /** A map for a new group around it, and a clip for a new group around its content. */
  @Nullable Affine wrapper;

  @Nullable Clip clip;

  /** A new clip path. */
  record Clip(String id, String outline) {}

  /** Drafts a node and all in it. */
  Draft(Node node, boolean isCopy, @Nullable Draft parent) {
    this.node = node;
    this.element = node.element();
    this.isCopy = isCopy;
    this.parent = parent;
    this.name = element.localName();
    this.children = new ArrayList<>(node.children().size());
    for (Node child : node.children()) {
      if (!isCopy || !RenderTree.servesAllCopies(child.element())) {
        children.add(new Draft(child, isCopy, this));
      }
    }
  }

  Style style() {
    return node.style();
  }

  /** Gives a property or another attribute a value, which no inline CSS then overrules. */
  void set(String attribute, @Nullable NewValue value) {
    if (value == null
        ? element.indexOf(attribute) < 0
        : value instanceof Text text && text.text().equals(element.exactAttribute(attribute))) {
      attributes.remove(attribute);
    } else {
      attributes.put(attribute, value);
    }
    if (inline != null && !inline.isEmpty()) {
      inline =
          inline.stream()
              .filter(
                  declaration -> !Properties.setBy(declaration.name()).equals(List.of(attribute)))
              .toList();
    }
  }

  void setText(String attribute, @Nullable String text) {
    set(attribute, text == null ? null : new Text(text));
  }

  void remove(String... names) {
    for (String attribute : names) {
      set(attribute, null);
    }
  }

  void removeTransform() {
    remove("transform", "transform-origin", "transform-box");
  }

  /** An attribute's text in the result; null if it has none, or none yet. */
  @Nullable String text(String attribute) {
    return !attributes.containsKey(attribute)
        ? element.exactAttribute(attribute)
        : attributes.get(attribute) instanceof Text text ? text.text() : null;
  }

  /** The names of its attributes in the result, but for {@code style}. */
  Set<String> attributeNames() {
    Set<String> names = new LinkedHashSet<>(element.attributeNames());
    names.remove("style");
    for (Map.Entry<String, @Nullable NewValue> change : attributes.entrySet()) {
      names.remove(change.getKey());
      if (change.getValue() != null) {
        names.add(change.getKey());
      }
    }
    return names;
  }

  /** Visits this draft and all in it, copies included, unless they are removed. */
  void forEach(Consumer<Draft> action) {
    if (!removed) {
      action.accept(this);
      for (int i = 0; i < children.size(); i++) {
        children.get(i).forEach(action);
      }
      if (content != null) {
        content.forEach(action);
      }
    }
    for (int i = 0; i < copies.size(); i++) {
      copies.get(i).forEach(action);
    }
  }
}
