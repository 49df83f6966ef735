package io.github.arcless.scene;

import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A document's elements, each after its parent and after those that draw it by a reference. */
public final class DrawingOrder {
  private final Function<Element, List<Element>> referrers;
  private final List<Element> elements = new ArrayList<>();
  private final BitSet ordered = new BitSet();
  private final BitSet drawn = new BitSet();
  private final BitSet cyclic = new BitSet();

  /** For each element not yet in order, those that wait for it; and how many each waits for. */
  private final Map<Element, List<Element>> waiting = new HashMap<>();

  private final int[] missing;

  /** Orders elements, given those that draw each by a reference. */
  public DrawingOrder(Document document, Function<Element, List<Element>> referrers) {
    this.referrers = referrers;
    this.missing = new int[document.elements().size()];
    for (Element element : document.elements()) {
      await(element, element.parent());
      for (Element referrer : referrers.apply(element)) {
        await(element, referrer);
      }
      if (missing[element.index()] == 0) {
        settle(element);
      }
    }
    // What is left is in or behind a cycle. A parent comes first, so only references are cut.
    for (Element element : document.elements()) {
      if (!ordered.get(element.index())) {
        cyclic.set(element.index());
        settle(element);
      }
    }
  }

  private void await(Element element, @Nullable Element source) {
    if (source != null && !ordered.get(source.index())) {
      waiting.computeIfAbsent(source, key -> new ArrayList<>()).add(element);
      missing[element.index()]++;
    }
  }

  /**
   * Takes an element, and all that can then follow; without recursion, since chains can be long.
   */
  private void settle(Element first) {
    Deque<Element> ready = new ArrayDeque<>(List.of(first));
    for (Element element = ready.poll(); element != null; element = ready.poll()) {
      boolean shown = isDrawnInPlace(element);
      for (Element referrer : referrers.apply(element)) {
        shown |= drawn.get(referrer.index());
      }
      drawn.set(element.index(), shown);
      ordered.set(element.index());
      elements.add(element);
      for (Element waiter :
          Objects.requireNonNullElse(waiting.remove(element), List.<Element>of())) {
        if (--missing[waiter.index()] == 0 && !ordered.get(waiter.index())) {
          ready.add(waiter);
        }
      }
    }
  }

  /** Whether an element is drawn only where something refers to it. */
  public static boolean isDefinition(Element element) {
    Element parent = element.parent();
    return element.is("symbol") || (parent != null && parent.is("defs")) || isResource(element);
  }

  /** Whether a property is what refers to an element. It inherits from where it stands. */
  public static boolean isResource(Element element) {
    return switch (element.name()) {
      case "clipPath", "mask", "pattern", "marker", "filter", "linearGradient", "radialGradient" ->
          true;
      default -> false;
    };
  }

  private boolean isDrawnInPlace(Element element) {
    Element parent = element.parent();
    return parent == null
        || isResource(element)
        || (drawn.get(parent.index()) && !isDefinition(element));
  }

  /** All of them, in this order. */
  public List<Element> elements() {
    return elements;
  }

  /** Whether anything draws an element. A resource counts as drawn. */
  public boolean isDrawn(Element element) {
    return drawn.get(element.index());
  }

  /** Whether some of an element's referrers come after it, because they are in a cycle. */
  public boolean isCyclic(Element element) {
    return cyclic.get(element.index());
  }

  /** Its parent and referrers: those through which it is drawn, or all if it is not. */
  List<Element> sources(Element element) {
    List<Element> sources = new ArrayList<>();
    boolean shown = drawn.get(element.index());
    Element parent = element.parent();
    if (parent != null && (!shown || isDrawnInPlace(element))) {
      sources.add(parent);
    }
    for (Element referrer : referrers.apply(element)) {
      if (!shown || drawn.get(referrer.index())) {
        sources.add(referrer);
      }
    }
    return sources;
  }
}
