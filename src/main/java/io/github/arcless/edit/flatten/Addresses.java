package io.github.arcless.edit.flatten;

import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.css.StyleSheet;
import io.github.arcless.syntax.css.Tokens;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the elements that attributes and CSS name, whether or not the cascade lets them count. */
final class Addresses {
  private final References references;
  private final Set<String> named = new HashSet<>();
  private final Map<Element, List<Element>> byElement = new HashMap<>();

  /** The elements that a computed style names. */
  private final Set<Element> applied = new HashSet<>();

  /** Whether any other that is named may apply too. */
  private boolean mayApplyOthers;

  private boolean hasUnknownProperty;

  private Addresses(References references) {
    this.references = references;
  }

  /** Finds those of a document. */
  static Addresses of(Analysis analysis) throws Unknown {
    Addresses addresses = new Addresses(analysis.references());
    boolean hasCss = !analysis.sheets().all().isEmpty();
    for (Element element : analysis.document().elements()) {
      hasCss |= element.indexOf("style") >= 0;
      addresses.scan(element, analysis.sheets().all().get(element));
    }
    for (String id : addresses.named) {
      Unknown.when(
          analysis.references().isEscapedId(id),
          "renderers disagree about an id that contains a percent escape");
    }
    addresses.mayApplyOthers = !hasCss; // Only CSS overrules an attribute.
    if (hasCss && !addresses.byElement.isEmpty()) {
      addresses.findApplied(analysis.tree());
    }
    return addresses;
  }

  /** Notes what an element's attributes name, and its style sheet if it holds one. */
  private void scan(Element element, @Nullable StyleSheet sheet) {
    List<Element> found = new ArrayList<>(0);
    for (int index = 0; index < element.attributeCount(); index++) {
      if (mayRefer(element, index)) {
        inAttribute(
            element.attributeName(index), element.normalizedValue(index).toString(), found::add);
      }
    }
    if (sheet != null) {
      Tokens tokens = sheet.tokens();
      inCss(tokens, found::add);
      for (int at = 0; at < tokens.size(); at++) {
        if (tokens.kind(at) == Tokens.Kind.HASH) {
          named.add(tokens.name(at));
        }
      }
    }
    if (!found.isEmpty()) {
      byElement.put(element, found);
    }
  }

  private static boolean mayRefer(Element element, int attribute) {
    String name = element.attributeName(attribute);
    if (name.equals("d") || name.equals("points")) {
      return false;
    }
    return References.isHref(name) || listsFrames(name) || element.mayHaveFunction(attribute);
  }

  /** Notes what the computed styles name. */
  private void findApplied(RenderTree tree) {
    for (Node node : tree.nodes()) {
      hasUnknownProperty |= node.style().unknown() != null;
      for (Property<?> property : Property.LINKS) {
        Value<?> value = node.style().get(property);
        mayApplyOthers |= value.doubt() != null;
        Object link =
            value.atRest() instanceof PaintValue.Server server ? server.url() : value.atRest();
        if (link instanceof Url url && !url.isNone() && node.style().declares(property)) {
          follow(url.address(), applied::add);
        }
      }
    }
  }

  /** False for a resource that only overruled values, or rules that match nothing, name. */
  boolean mayCount(Element named) {
    return mayApplyOthers
        || hasUnknownProperty
        || applied.contains(named)
        || Role.of(named) != Role.RESOURCE;
  }

  /** Whether a graphic that CSS names may be read by a property such as {@code offset-path}. */
  boolean mayBeRead(Element named) {
    return hasUnknownProperty && Role.of(named).isGraphic();
  }

  /** Whether an address or a selector names an id, which no element need have. */
  boolean isNamed(String id) {
    return named.contains(id);
  }

  /** What an element names, as it was written. */
  List<Element> of(Element element) {
    return byElement.getOrDefault(element, List.of());
  }

  void inCss(String css, Consumer<Element> found) {
    if (css.indexOf('(') >= 0 && (css.indexOf('#') >= 0 || css.indexOf('\\') >= 0)) {
      inCss(Tokens.of(css), found);
    }
  }

  private void inCss(Tokens tokens, Consumer<Element> found) {
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.url(at) >= 0) {
        follow(tokens.name(tokens.url(at)), found);
      }
    }
  }

  void inAttribute(String name, String value, Consumer<Element> found) {
    if (References.isHref(name)) {
      follow(value.trim(), found);
    } else if (listsFrames(name)) {
      Stream.of(value.split(";", -1)).forEach(address -> follow(address.trim(), found));
    }
    inCss(value, found);
  }

  private static boolean listsFrames(String name) {
    return name.equals("values") || name.equals("from") || name.equals("to");
  }

  private void follow(String address, Consumer<Element> found) {
    String id = references.id(address);
    if (id != null) {
      named.add(id);
      Optional.ofNullable(references.owner(id)).ifPresent(found);
    }
  }
}
