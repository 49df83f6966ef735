package io.github.arcless.syntax.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Links elements up, in the order of their start tags. */
public final class ElementTree {
  private final List<Element> elements = new ArrayList<>();
  private @Nullable Element open;

  /** The last element that was closed inside the open one. */
  private @Nullable Element closed;

  /** Adds an element inside the open one, and opens it. */
  public void open(Element element) {
    element.index = elements.size();
    element.parent = open;
    element.previous = closed;
    link(element, element);
    elements.add(element);
    open = element;
    closed = null;
  }

  private static void link(Element place, @Nullable Element element) {
    if (place.previous != null) {
      place.previous.next = element;
    } else if (place.parent != null) {
      place.parent.firstChild = element;
    }
  }

  /** The innermost element that is open. */
  public Element current() {
    return Objects.requireNonNull(open);
  }

  /** Closes that element. */
  public void close() {
    closed = current();
    open = closed.parent;
  }

  /** Closes that element, which has no children, and leaves it out. */
  void discard() {
    Element element = elements.remove(elements.size() - 1);
    link(element, null);
    closed = element.previous;
    open = element.parent;
  }

  /** All of them. */
  public List<Element> elements() {
    return elements;
  }
}
