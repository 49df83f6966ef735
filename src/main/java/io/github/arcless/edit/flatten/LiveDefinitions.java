package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.syntax.css.Declaration;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the definitions that the result refers to, and those that other documents may. The others
 * go.
 */
final class LiveDefinitions {
  private final Guards guards;
  private final Set<Element> live = new HashSet<>();
  private final Set<Draft> noted = new HashSet<>();
  private final Deque<Element> due = new ArrayDeque<>();

  private LiveDefinitions(Guards guards) {
    this.guards = guards;
  }

  /** Starts with the definitions that other documents may refer to. */
  static LiveDefinitions of(Guards guards) {
    LiveDefinitions definitions = new LiveDefinitions(guards);
    guards.reachability().exported().forEach(definitions::need);
    return definitions;
  }

  /** Notes that the result refers to an element. */
  void need(Element target) {
    Element definition = guards.reachability().definitionAround(target);
    if (definition != null && live.add(definition)) {
      due.add(definition);
    }
  }

  /** Notes all that a finished draft refers to. */
  void needAllOf(Draft draft) {
    noted.add(draft);
    // Most elements refer to nothing, and then only their new values can.
    Set<String> names =
        guards.addresses.of(draft.element).isEmpty()
            ? draft.attributes.keySet()
            : draft.attributeNames();
    for (String name : names) {
      String value = name.equals("d") ? null : draft.text(name);
      if (value != null) {
        guards.addresses.inAttribute(name, value, this::need);
      }
    }
    needAllOf(draft.inline);
    needAllOf(guards.css().keptInline(draft.element));
  }

  private void needAllOf(List<Declaration> declarations) {
    for (int i = 0; i < declarations.size(); i++) {
      guards.addresses.inCss(declarations.get(i).value(), this::need);
    }
  }

  /** Whether what a draft refers to has been noted. */
  boolean hasNoted(Draft draft) {
    return noted.contains(draft);
  }

  /** The next definition that is needed, and not yet flat; null if there is none. */
  @Nullable Element next() {
    return due.poll();
  }

  /** Removes what is not needed in a draft, and tells whether that leaves nothing of it. */
  boolean prune(Draft draft, boolean unneeded) {
    Element element = draft.element;
    boolean isUnused =
        guards.reachability().isDefinition(element) ? !live.contains(element) : unneeded;
    if (RenderTree.servesDocument(element)) {
      return false;
    }
    boolean empty = true;
    for (Draft child : draft.children) {
      child.removed |= prune(child, isUnused);
      empty &= child.removed && child.copies.isEmpty();
    }
    if (isUnused && draft.node.role().isGraphic()) {
      draft.removeTransform(); // At most it is left to hand its style on to a definition.
    }
    boolean mustStay = RenderTree.holdsPlace(element) && !unneeded;
    return empty && !mustStay && (isUnused || isEmptiedHolder(draft));
  }

  /** Whether it only held definitions, and has nothing else that anyone could miss. */
  private boolean isEmptiedHolder(Draft draft) {
    Element element = draft.element;
    return !draft.children.isEmpty()
        && guards.reachability().holdsOnlyDefinitions(element)
        && element.indexOf("id") < 0
        && isBlank(element);
  }

  /** Whether an element has no text or comment beside its children. */
  private boolean isBlank(Element element) {
    byte[] text = guards.analysis.document().source().text();
    int at = element.tagEnd();
    for (Element child = element.firstChild(); child != null; child = child.next()) {
      if (Characters.skipSpaces(text, at, text.length) != child.start()) {
        return false;
      }
      at = child.end();
    }
    return Characters.skipSpaces(text, at, text.length) == element.endTag();
  }
}
