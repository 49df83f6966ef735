package io.github.arcless.scene;

import io.github.arcless.xml.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which properties inherit, and which have an attribute. */
public final class Presentation {
  private static final Set<String> INHERITED =
      names(
          """
      clip-rule color color-interpolation color-interpolation-filters color-rendering cursor direction
      dominant-baseline fill fill-opacity fill-rule font-family font-size font-size-adjust font-stretch
      font-style font-variant font-weight image-rendering letter-spacing marker-end marker-mid
      marker-start paint-order pointer-events shape-rendering stroke stroke-dasharray stroke-dashoffset
      stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor
      text-rendering visibility word-spacing writing-mode""");

  private static final Set<String> OWN =
      names(
          """
      alignment-baseline baseline-shift clip clip-path display filter flood-color flood-opacity
      lighting-color mask mask-type opacity overflow stop-color stop-opacity text-decoration transform
      transform-origin unicode-bidi vector-effect""");

  private static final Set<String> ALL = new HashSet<>(INHERITED);

  static {
    ALL.addAll(OWN);
  }

  private Presentation() {}

  private static Set<String> names(String list) {
    return new HashSet<>(List.of(list.replace('\n', ' ').split(" ", -1)));
  }

  /** Whether a property with an attribute, or a custom one, passes to children. */
  public static boolean inherits(String property) {
    return INHERITED.contains(property) || property.startsWith("--");
  }

  /** Whether a property has an attribute of its own name on most elements. */
  public static boolean isAttribute(String property) {
    return ALL.contains(property);
  }

  /** The attribute that gives an element a property, if there is one. */
  public static @Nullable String attribute(Element element, String property) {
    if (!element.isSvg()) {
      return null;
    }
    if (property.equals("transform")
        && (element.is("pattern") || element.name().endsWith("Gradient"))) {
      return element.is("pattern") ? "patternTransform" : "gradientTransform";
    }
    boolean sizes = element.is("svg") && (property.equals("width") || property.equals("height"));
    boolean outlines = element.is("path") && property.equals("d");
    return isAttribute(property) || sizes || outlines || Shapes.geometry(element).contains(property)
        ? property
        : null;
  }
}
