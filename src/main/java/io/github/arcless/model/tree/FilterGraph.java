package io.github.arcless.model.tree;

import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Follows the inputs and results of a filter's primitives, by Filter Effects 1, section 9.2. */
final class FilterGraph {
  private static final Set<String> GENERATORS = ElementKinds.names("feFlood feImage feTurbulence");

  private static final Set<String> WITH_ONE_INPUT =
      ElementKinds.names(
          """
      feColorMatrix feComponentTransfer feConvolveMatrix feDiffuseLighting feDisplacementMap feDropShadow
      feGaussianBlur feMorphology feOffset feSpecularLighting feTile""");

  private static final Set<String> OTHER_SOURCES =
      ElementKinds.names("SourceAlpha BackgroundImage BackgroundAlpha FillPaint StrokePaint");

  /** For each named result so far, whether it includes the source graphic. */
  private final Map<String, Boolean> results = new HashMap<>();

  /** Whether the input of a primitive that names none includes the source graphic. */
  private boolean previous = true;

  private FilterGraph() {}

  /**
   * Whether a filter's result includes its {@code SourceGraphic}. A shadow that is made of the
   * source's alpha does not, and a filter without primitives shows nothing.
   */
  static boolean showsSource(Element filter) {
    List<Element> primitives = new ArrayList<>();
    for (Element child = filter.firstChild(); child != null; child = child.next()) {
      if (isPrimitive(child)) {
        primitives.add(child);
      }
    }
    FilterGraph graph = new FilterGraph();
    for (int i = 0; i < primitives.size(); i++) {
      Element primitive = primitives.get(i);
      graph.previous = graph.resultHasSource(primitive, i == primitives.size() - 1);
      String name = primitive.attribute("result");
      if (name != null && !name.isEmpty()) {
        graph.results.put(name, graph.previous);
      }
    }
    return !primitives.isEmpty() && graph.previous;
  }

  private static boolean isPrimitive(Element element) {
    boolean hasSeveralInputs =
        element.is("feBlend") || element.is("feComposite") || element.is("feMerge");
    return hasSeveralInputs
        || GENERATORS.contains(element.name())
        || WITH_ONE_INPUT.contains(element.name());
  }

  private boolean resultHasSource(Element primitive, boolean isLast) {
    if (GENERATORS.contains(primitive.name())) {
      return false;
    }
    if (primitive.is("feMerge")) {
      return mergesSource(primitive);
    }
    return inputHasSource(primitive, "in")
        || (showsSecondInput(primitive, isLast) && inputHasSource(primitive, "in2"));
  }

  private boolean mergesSource(Element merge) {
    for (Element child = merge.firstChild(); child != null; child = child.next()) {
      if (child.is("feMergeNode") && inputHasSource(child, "in")) {
        return true;
      }
    }
    return false;
  }

  /**
   * The operators {@code in} and {@code out} take only the alpha of their second input. As the last
   * step, {@code in} recolours that input where it stands, so that it still shows.
   */
  private static boolean showsSecondInput(Element primitive, boolean isLast) {
    if (!primitive.is("feComposite")) {
      return primitive.is("feBlend");
    }
    String operator = primitive.attribute("operator");
    return "in".equals(operator) ? isLast : !"out".equals(operator);
  }

  /** A name that no earlier primitive has given counts as none. */
  private boolean inputHasSource(Element primitive, String attribute) {
    String name = Objects.requireNonNullElse(primitive.attribute(attribute), "");
    if (name.equals("SourceGraphic")) {
      return true;
    }
    return !OTHER_SOURCES.contains(name) && results.getOrDefault(name, previous);
  }
}
