package io.github.arcless.redraw.paint;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Keywords.Visibility;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.Set;

/** Tells whether an element would show, before it is laid out or left out. */
final class LeftOut {

  private LeftOut() {}

  /** Whether text, an image or what we do not know may have anything to show. */
  static boolean mayShow(Node node) {
    Value<Visibility> visibility = node.style().get(Property.VISIBILITY);
    boolean mayBeVisible = visibility.doubt() != null || visibility.atRest() == Visibility.VISIBLE;
    return (mayBeVisible && hasOwnContent(node))
        || node.children().stream().anyMatch(LeftOut::mayMakeParentShow);
  }

  private static boolean hasOwnContent(Node node) {
    Element element = node.element();

    return element.is("foreignObject")
        || node.role() == Role.IMAGE
        || node.role() == Role.SHAPE
        || !element.content().toString().isBlank();
  }

  private static boolean mayMakeParentShow(Node child) {
    boolean isNeverDrawn = Set.of("title", "desc", "flowRegion").contains(child.element().name());
    return child.role() == Role.ANIMATION || (!isNeverDrawn && mayShow(child));
  }
}
