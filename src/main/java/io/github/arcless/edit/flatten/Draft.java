package io.github.arcless.edit.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.PathData;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.xml.Element;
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
  record Link(Draft target, @Nullable PaintValue fallback) implements NewValue {}

  /** Path data that is converted as it is written. */
  record NewPathData(PathData data, BakedOutline.Conversion conversion, UserSpace space)
      implements NewValue {}

  final Node node;
  final Element element;
  final boolean isCopy;

  /** What it inherits from. */
  final @Nullable Draft parent;

  final List<Draft> children;

  /** Null for an attribute that goes. */
  final Map<String, @Nullable NewValue> attributes = new LinkedHashMap<>(2);

  /** Its name in the result. */
  String name;

  /** Whether the result lacks it. Its copies stay. */
  boolean removed;

  /** The declarations that its {@code style} attribute will have. */
  List<Declaration> inline = List.of();

  /**
   * Whether its CSS has been moved. Until then, its {@code style} attribute stays as it was
   * written.
   */
  boolean isStyled;

  /** For a {@code use} that is written out, what it draws. */
  @Nullable Expansion expansion;

  /** For a resource, the copies that follow it. */
  final List<Draft> copies = new ArrayList<>(0);

  /** The transform of a new group around it, if it needs one. */
  @Nullable Affine wrapper;

  /** The clip of a new group around its content, if it needs one. */
  @Nullable NewClip clip;

  /**
   * The copy that a {@code use} draws.
   *
   * @param replacesUse whether it stands in the place of the {@code use}, and not in a group
   */
  record Expansion(Draft content, boolean replacesUse) {}

  /** A new clip path. */
  record NewClip(String id, PathData outline) {}

  private Draft(Node node, boolean isCopy, @Nullable Draft parent) {
    this.node = node;
    this.element = node.element();
    this.isCopy = isCopy;
    this.parent = parent;
    this.name = element.localName();
    this.children = new ArrayList<>(node.children().size());
  }

  /** Drafts the document's root, and all in it. */
  static Draft ofRoot(Node root) {
    return of(root, false, null);
  }

  /**
   * Drafts a copy of a node and of all in it, but for the definitions, whose originals serve it.
   */
  static Draft copyOf(Node node, @Nullable Draft parent) {
    return of(node, true, parent);
  }

  private static Draft of(Node node, boolean isCopy, @Nullable Draft parent) {
    Draft draft = new Draft(node, isCopy, parent);
    for (Node child : node.children()) {
      if (!isCopy || !RenderTree.servesAllCopies(child.element())) {
        draft.children.add(of(child, isCopy, draft));
      }
    }
    return draft;
  }

  Style style() {
    return node.style();
  }

  /** Gives a property or another attribute a value, which no inline CSS then overrules. */
  void set(String attribute, @Nullable NewValue value) {
    if (isUnchanged(attribute, value)) {
      attributes.remove(attribute);
    } else {
      attributes.put(attribute, value);
    }
    if (!inline.isEmpty()) {
      inline = inline.stream().filter(declaration -> !setsOnly(declaration, attribute)).toList();
    }
  }

  private static boolean setsOnly(Declaration declaration, String property) {
    return Shorthands.setBy(declaration.name()).equals(List.of(property));
  }

  private boolean isUnchanged(String attribute, @Nullable NewValue value) {
    if (value == null) {
      return element.indexOf(attribute) < 0;
    }
    return value instanceof Text text && text.text().equals(element.exactAttribute(attribute));
  }

  /** Whether it is a graphic in an element that draws such children. */
  boolean isDrawnByParent() {
    return node.role().isGraphic() && parent != null && parent.node.role().holdsGraphics();
  }

  boolean isInClipPath() {
    return parent != null && parent.element.is("clipPath");
  }

  /** The copy that stands in its place, if one does. */
  @Nullable Draft replacement() {
    return expansion != null && expansion.replacesUse() ? expansion.content() : null;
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
    if (!attributes.containsKey(attribute)) {
      return element.exactAttribute(attribute);
    }
    return attributes.get(attribute) instanceof Text text ? text.text() : null;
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
      if (expansion != null) {
        expansion.content().forEach(action);
      }
    }
    for (int i = 0; i < copies.size(); i++) {
      copies.get(i).forEach(action);
    }
  }
}
