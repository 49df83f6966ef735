package io.github.arcless.model.style;

import io.github.arcless.model.value.Dialect;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.Shorthands;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Computes styles: attributes, then declarations by their rank, then inheritance. */
public final class StyleResolver {
  /** The elements that the browser's own sheet gives {@code overflow: hidden}. */
  private static final Set<String> CLIPPING =
      Set.of("svg", "symbol", "marker", "pattern", "image", "foreignObject");

  private static final Specified HIDDEN =
      new Specified.Parsed(Property.OVERFLOW, Value.of(Keywords.Overflow.HIDDEN), "hidden");

  private final Cascade cascade;
  private final InitialValues initial;

  /** The value for each name and text of an attribute. It is empty for one that is invalid. */
  private final Map<String, Map<String, Optional<Specified>>> parsed = new HashMap<>();

  private final Map<Element, List<Specified>> attributesOfUsed = new HashMap<>();

  private final Map<Element, List<Property<?>>> animated = new HashMap<>();

  /** Prepares the styles of a document. */
  public StyleResolver(Cascade cascade, Viewer viewer) {
    this.cascade = cascade;
    this.initial = InitialValues.of(cascade.sheets(), viewer);
  }

  /**
   * The style of an element.
   *
   * @param parent the style that it inherits from
   * @param root what the nearest {@code use} draws, above which selectors see nothing; or null
   */
  public Style compute(Element element, @Nullable Style parent, @Nullable Element root) {
    Matches matches = cascade.matches(element, root);
    StyleBuilder style = new StyleBuilder(cascade, initial, element, matches, parent);
    // A used element is styled many times, and its attributes may be long.
    List<Specified> attributes =
        root == null
            ? attributes(element)
            : attributesOfUsed.computeIfAbsent(element, this::attributes);
    attributes.forEach(style::applyAttribute);
    applyCss(element, matches, style);
    applyAnimations(element, matches, style);
    return style.build();
  }

  private void applyCss(Element element, Matches matches, StyleBuilder style) {
    Rule asWritten = cascade.inline(element);
    if (asWritten.declarations().isEmpty() && matches.list().isEmpty()) {
      return;
    }
    applyDeclarations(matches, cascade.deciding(asWritten), false, style);
    applyDeclarations(matches, cascade.deciding(asWritten), true, style);
  }

  /**
   * Applies either the normal or the important declarations: those of rules, and then the element's
   * own.
   */
  private static void applyDeclarations(
      Matches matches, List<Declared> inline, boolean important, StyleBuilder style) {
    for (Matches.Ranked ranked : matches.contenders()) {
      Declared each = ranked.declared();
      if (each.declaration().important() != important) {
        continue;
      }
      if (ranked.doubt() == null) {
        style.applyCss(each.specified());
      } else {
        style.mayApply(each.specified(), "CSS may set " + each.name() + " under " + ranked.doubt());
      }
    }
    for (Declared each : inline) {
      if (each.declaration().important() == important) {
        style.applyCss(each.specified());
      }
    }
  }

  private void applyAnimations(Element element, Matches matches, StyleBuilder style) {
    for (Declared frame : cascade.animated(element, matches)) {
      style.mayApply(frame.specified(), "its " + frame.name() + " is animated");
    }
    if (cascade.smil().animated(element).isEmpty()) {
      return;
    }
    for (Property<?> property : animated.computeIfAbsent(element, this::findAnimated)) {
      style.mayApply(
          new Specified.Initial(property, ""), "its " + property.name() + " is animated");
    }
  }

  /** What the browser's own sheet and an element's attributes say. */
  private List<Specified> attributes(Element element) {
    List<Specified> found = new ArrayList<>();
    if (CLIPPING.contains(element.name()) && element.parent() != null) {
      found.add(HIDDEN);
    }
    if (!element.isSvg()) {
      return found;
    }
    for (String name : element.attributeNames()) {
      Property<?> property = Property.ofAttribute(element, name);
      if (property == Property.D) {
        found.add(new Specified.Parsed(property, Value.of(pathData(element)), ""));
      } else if (property != null) {
        parse(property, name, String.valueOf(element.attribute(name))).ifPresent(found::add);
      }
    }
    return found;
  }

  /** A {@code d} that the DTD gives has no place in the element. */
  private static PathData pathData(Element path) {
    int index = path.indexOf("d");
    return index < 0
        ? PathData.of(String.valueOf(path.attribute("d")))
        : new PathData(path.value(index));
  }

  /** Equal texts share one value, by which styles are later found to be the same. */
  private Optional<Specified> parse(Property<?> property, String name, String text) {
    Map<String, Optional<Specified>> byText = parsed.computeIfAbsent(name, key -> new HashMap<>());
    return byText.computeIfAbsent(
        text,
        key ->
            Optional.ofNullable(
                Specified.parse(property, text, Dialect.ATTRIBUTE, cascade.screen)));
  }

  /** The properties that animation elements set. */
  private List<Property<?>> findAnimated(Element element) {
    Set<String> names = new HashSet<>(cascade.smil().animated(element));
    cascade.smil().animated(element).forEach(name -> names.addAll(Shorthands.setBy(name)));
    if (names.contains("style")) {
      return Property.all();
    }
    return Property.all().stream()
        .filter(
            property ->
                names.contains(property.name()) || names.contains(property.attribute(element)))
        .toList();
  }
}
