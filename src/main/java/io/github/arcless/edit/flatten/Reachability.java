package io.github.arcless.edit.flatten;

import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.tree.Use;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which nodes the result will have, and which of them a reference will still lead to. */
final class Reachability {
  /** The elements besides {@code use} that draw or follow what they refer to. */
  private static final Set<String> READERS_OF_GRAPHICS =
      Set.of("textPath", "mpath", "feImage", "tref");

  private final Analysis analysis;
  private final RenderTree tree;
  private final Addresses addresses;
  private final BitSet holders = new BitSet();

  /** For each element, the definition that it is or lies in. */
  private final @Nullable Element[] definitions;

  private final Set<Element> exported = new LinkedHashSet<>();
  private final BitSet hidden = new BitSet();
  private final BitSet reached = new BitSet();
  private final Map<Element, String> shared = new HashMap<>();
  private final Deque<Node> due = new ArrayDeque<>();

  private Reachability(Analysis analysis, Addresses addresses) {
    this.analysis = analysis;
    this.tree = analysis.tree();
    this.addresses = addresses;
    this.definitions = new Element[analysis.document().elements().size()];
  }

  /** One in which nothing is reached or shared yet. */
  static Reachability empty(Analysis analysis, Addresses addresses) {
    return new Reachability(analysis, addresses);
  }

  /**
   * Follows the tree, given which {@code use} elements stay, and whether anything may be removed.
   */
  static Reachability find(
      Analysis analysis, Addresses addresses, Predicate<Use> stays, boolean mayRemove) {
    Reachability found = new Reachability(analysis, addresses);
    analysis.document().elements().forEach(found::classify);
    found.findExported(mayRemove);
    found.followReferences(stays);
    return found;
  }

  private void followReferences(Predicate<Use> stays) {
    reach(tree.root());
    exported.forEach(definition -> reach(tree.node(definition)));
    analysis.sheets().all().keySet().forEach(sheet -> reach(tree.node(sheet)));
    while (!due.isEmpty()) {
      visit(due.remove(), stays);
    }
  }

  private void classify(Element element) {
    Element parent = element.parent();
    Role role = Role.of(element);
    boolean isInDefs = parent != null && holdsOnlyDefinitions(parent);
    holders.set(
        element.index(),
        role == Role.DEFS || (isInDefs && element.is("g") && element.indexOf("id") < 0));
    boolean isInHidden = parent != null && hidden.get(parent.index());
    hidden.set(
        element.index(),
        isInHidden || (role.isGraphic() && tree.node(element).isDisplayed().is(false)));
    if (parent != null) {
      boolean isGraphicInDefs = role.isGraphic() && isInDefs && !holdsOnlyDefinitions(element);
      boolean isDefinition = role == Role.SYMBOL || role == Role.RESOURCE || isGraphicInDefs;
      definitions[element.index()] = isDefinition ? element : definitions[parent.index()];
    }
  }

  /**
   * What the document itself never draws is there for others. One such symbol makes it a sprite
   * sheet.
   */
  private void findExported(boolean mayRemove) {
    List<Element> elements = analysis.document().elements();
    Set<Element> named = new HashSet<>();
    for (Element element : elements) {
      named.addAll(addresses.of(element));
    }
    boolean isSpriteSheet = elements.stream().anyMatch(element -> isSprite(element, named));
    for (Element element : elements) {
      if (isDefinition(element)) {
        boolean isOffered = (isSpriteSheet && element.is("symbol")) || !isUsed(element, named);
        boolean isForOthers = isOffered && !analysis.viewer().standalone();
        if (isForOthers || !mayRemove || RenderTree.holdsPlace(element)) {
          exported.add(element);
        }
      }
      Element around = definitionAround(element);
      if (around != null && mayAnimateOthers(element)) {
        exported.add(around);
      }
    }
  }

  private boolean isUsed(Element element, Set<Element> named) {
    if (!named.contains(element)) {
      return false;
    }
    return Role.of(element) == Role.RESOURCE || analysis.instances().ctm(element).drawn();
  }

  /** Whether an element is a symbol that the document never shows. */
  private boolean isSprite(Element element, Set<Element> named) {
    if (!element.is("symbol")) {
      return false;
    }
    return !isUsed(element, named)
        || analysis.references().referrers(element).stream()
            .allMatch(use -> hidden.get(use.index()));
  }

  /**
   * An animation runs wherever it stands, and may act on another element, or start another
   * animation.
   */
  private boolean mayAnimateOthers(Element element) {
    if (Role.of(element) != Role.ANIMATION) {
      return false;
    }
    return element.indexOf("id") >= 0 || analysis.references().target(element) != null;
  }

  private void reach(Node node) {
    if (!reached.get(node.index())) {
      reached.set(node.index());
      due.add(node);
    }
  }

  private void visit(Node node, Predicate<Use> stays) {
    Element element = node.element();
    for (Node child : node.children()) {
      if (!tree.isInPlace(child) || !isDefinition(child.element())) {
        reach(child);
      }
    }
    Element target = analysis.references().target(element);
    Node copy = node instanceof Use use && !stays.test(use) ? use.content() : null;
    if (copy != null) {
      reach(copy);
    } else if (target != null && node instanceof Use) {
      share(target, "a use element that cannot be expanded refers to it");
    } else if (target != null && READERS_OF_GRAPHICS.contains(element.name())) {
      share(target, "a textPath, an animateMotion or a filter refers to it");
    }
    for (Element named : addresses.of(element)) {
      if (named.equals(target) ? copy == null : addresses.mayCount(named)) {
        reachDefinition(named);
      }
      if (analysis.smil().mayBeLinked(named)) {
        share(named, "an animation may refer to it");
      } else if (!named.equals(target) && addresses.mayBeRead(named)) {
        share(named, "a property that is not supported may refer to it");
      }
    }
  }

  private void reachDefinition(Element element) {
    Element definition = definitionAround(element);
    if (definition != null) {
      reach(tree.node(definition));
    }
  }

  /** All in a shared element is drawn in several places, and so is all that it uses. */
  private void share(Element first, String why) {
    Deque<Element> left = new ArrayDeque<>(List.of(first));
    for (Element element = left.poll(); element != null; element = left.poll()) {
      if (shared.putIfAbsent(element, why) == null) {
        reachDefinition(element);
        tree.node(element).children().stream()
            .map(Node::element)
            .filter(child -> !RenderTree.servesAllCopies(child))
            .forEach(left::add);
        Element target = analysis.references().target(element);
        if (target != null && element.is("use")) {
          left.add(target);
        }
      }
    }
  }

  /** Whether an element only holds definitions: {@code defs}, or a group in it that has no id. */
  boolean holdsOnlyDefinitions(Element element) {
    return holders.get(element.index());
  }

  /** Whether an element is a definition that stays or goes as one. */
  boolean isDefinition(Element element) {
    return element.equals(definitionAround(element));
  }

  @Nullable Element definitionAround(Element element) {
    return definitions[element.index()];
  }

  /** The definitions that stay although nothing in the result may refer to them. */
  Set<Element> exported() {
    return exported;
  }

  boolean has(Node node) {
    return reached.get(node.index());
  }

  /** The elements that will still be drawn in other places than their own, and why. */
  Map<Element, String> shared() {
    return shared;
  }
}
