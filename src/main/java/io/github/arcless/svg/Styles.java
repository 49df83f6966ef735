package io.github.arcless.svg;

import io.github.arcless.css.Css;
import io.github.arcless.css.RuleIndex;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import io.github.arcless.xml.Excerpt;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What CSS says about the elements of a document. */
final class Styles {
  private final RuleIndex rules = new RuleIndex();
  private boolean external;

  // Questions come in runs about one element, so its answers are kept.
  private @Nullable Element current;
  private Map<String, String> inline = Map.of();
  private List<String> keys = List.of();

  Styles(Document document) {
    external = document.linksStyleSheet();
    for (Element element : document.elements()) {
      if (element.is("style") || element.is("html:style")) {
        Css sheet = new Css(element.content(), false);
        rules.add(sheet);
        external |= sheet.imports();
      } else if (element.is("html:link")) {
        external |= "stylesheet".equalsIgnoreCase(element.attribute("rel"));
      }
    }
    for (Document.Insertion insertion : document.insertions()) {
      external |= insertion.markup() == null || insertion.markup().contains("style>");
    }
  }

  /** Whether there are rules that we cannot read. */
  boolean hasUnreadSheet() {
    return external;
  }

  boolean selectsBy(String simpleSelector) {
    return rules.selectsBy(simpleSelector);
  }

  /** The declarations of an element's {@code style} attribute, in order. */
  Map<String, String> inline(Element element) {
    turnTo(element);
    return inline;
  }

  /** A property's value from the {@code style} attribute, or else from its own attribute. */
  @Nullable String own(Element element, String property) {
    String value = inline(element).get(property);
    return value != null ? value : element.attribute(property);
  }

  boolean sheetMaySet(Element element, String property) {
    turnTo(element);
    return rules.maySet(keys, property);
  }

  /** Whether any CSS may give an element one of these properties. */
  boolean maySet(Element element, List<String> properties) {
    for (String property : properties) {
      if (inline(element).containsKey(property) || sheetMaySet(element, property)) {
        return true;
      }
    }
    return false;
  }

  private void turnTo(Element element) {
    if (!element.equals(current)) {
      current = element;
      String style = element.attribute("style");
      inline =
          style == null ? Map.of() : new Css(Excerpt.of(style), true).rules().get(0).declarations();
      keys =
          rules.keys(
              element.name(), element.attribute("id"), element.attribute("class"), inline.keySet());
    }
  }
}
