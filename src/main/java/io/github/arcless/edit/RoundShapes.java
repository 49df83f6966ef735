package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.scene.Renaming;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Shapes;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Value;
import io.github.arcless.scene.Viewport;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which circles, ellipses and rounded rectangles become paths. */
public final class RoundShapes {
  private final Scene scene;
  private final boolean morphs;
  private final Map<Element, String> outlines = new HashMap<>();
  private final Map<Element, String> objections = new HashMap<>();

  /** Looks at all the shapes of a document. */
  public RoundShapes(Scene scene, Settings settings) {
    this.morphs = settings.accuracy().pieces() > 0;
    this.scene = scene;
    List<Element> shapes = new ArrayList<>();
    for (Element element : scene.document().elements()) {
      try {
        String outline = Shapes.geometry(element).isEmpty() ? null : roundOutline(element);
        if (outline != null) {
          checkPath(scene, scene.style(element));
          outlines.put(element, outline);
          shapes.add(element);
        }
      } catch (Unknown e) {
        objections.put(element, e.reason());
      }
    }
    if (!shapes.isEmpty()) {
      objections.putAll(Renaming.objections(scene, shapes, scene.sheets().rules()));
    }
  }

  /** The outline with arcs of a shape that becomes a path; null for any other element. */
  public @Nullable String outline(Element element) {
    return objections.containsKey(element) ? null : outlines.get(element);
  }

  /** Why a shape that may be round stays, if it does. */
  @Nullable String objection(Element element) {
    return objections.get(element);
  }

  /** Null if the shape certainly has no arcs. */
  private @Nullable String roundOutline(Element shape) throws Unknown {
    Style style = scene.style(shape);
    if (shape.is("rect") && isSquare(style, "rx") && isSquare(style, "ry")) {
      return null;
    }
    boolean shares = false;
    for (String property : Shapes.geometry(shape)) {
      Value value = style.get(property);
      if (value.fromCss()) {
        throw new Unknown("CSS sets its geometry, which only some renderers follow");
      }
      shares |= String.valueOf(value.text()).endsWith("%");
    }
    String outline =
        Shapes.outline(
            style, shares ? scene.placement(shape).viewport() : Viewport.UNKNOWN, morphs);
    return outline == null || outline.indexOf('A') < 0 ? null : outline;
  }

  /** What is unseen could round any rectangle, but is no reason to speak of each. */
  private boolean isSquare(Style style, String radius) {
    Value value = style.get(radius);
    String typed = style.element().attribute(radius);
    return (value.text() == null || value.is("auto") || value.is("0"))
        && (typed == null || typed.equals(value.text()))
        && Objects.equals(value.doubt(), scene.sheets().doubt());
  }

  /** Refuses a shape whose path would look or behave differently, selectors aside. */
  public static void checkPath(Scene scene, Style style) throws Unknown {
    Element shape = style.element();
    if (!Shapes.geometry(shape).isEmpty() && style.hasMarkers()) {
      throw new Unknown("a path would show the markers that it has or inherits");
    }
    Value d = style.get("d");
    if (d.known() != null || shape.indexOf("d") >= 0) {
      throw new Unknown("it has a d attribute, or CSS gives it one");
    }
    if (!shape.defaults().isEmpty() || scene.document().hasDefaultsForNewElements()) {
      throw new Unknown("the DTD gives attributes by the names of elements");
    }
    for (Element referrer : scene.links().referrers(shape)) {
      if (referrer.is("textPath") || referrer.is("mpath")) {
        throw new Unknown("text or motion would start to follow a path");
      }
    }
    if (scene.links().mayBeLinked(shape)) {
      throw new Unknown("an animation may refer to it");
    }
  }
}
