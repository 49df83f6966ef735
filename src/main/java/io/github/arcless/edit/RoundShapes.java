package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.model.style.Cascade;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Renaming;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.dom.Bindings;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which circles, ellipses and rounded rectangles become paths. */
public final class RoundShapes {
  /** What happens to a shape with a radius of {@code auto}. */
  public static final VisibleChange AUTO_RADIUS =
      new VisibleChange(
          "Chromium reads its radius of auto as 0, and would draw the path differently",
          "give both radii as numbers");

  private final Analysis analysis;
  private final Map<Element, String> outlines = new HashMap<>();
  private final Map<Element, String> objections = new HashMap<>();

  /** Looks at all the shapes of a document. */
  public RoundShapes(Analysis analysis, Settings settings) {
    this.analysis = analysis;
    List<Element> shapes = new ArrayList<>();
    for (Element element : analysis.document().elements()) {
      try {
        String outline =
            ElementKinds.geometryProperties(element).isEmpty()
                ? null
                : roundOutline(element, settings);
        if (outline != null) {
          Unknown.when(
              element.indexOf("d") >= 0 || analysis.cascade().maySet(element, "d", ""),
              "it has a d attribute, or CSS gives it one");
          checkPath(analysis, element, true, analysis.instances().of(element));
          outlines.put(element, outline);
          shapes.add(element);
        }
      } catch (Unknown e) {
        objections.put(element, e.reason());
      }
    }
    objections.putAll(
        Renaming.objections(
            analysis.document(), analysis.cascade(), shapes, analysis.sheets().rules()));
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
  private @Nullable String roundOutline(Element shape, Settings settings) throws Unknown {
    Set<String> bound = shape.ignoresCase() ? Bindings.of(shape) : Set.of();
    if (isSquare(analysis, shape) && !bound.contains("rx") && !bound.contains("ry")) {
      return null;
    }
    for (String name : bound) {
      Unknown.when(
          name.equals(Bindings.ANY)
              || name.equals("d")
              || name.equals("style")
              || name.startsWith("marker")
              || ElementKinds.geometryProperties(shape).contains(name),
          "a template may set its geometry");
    }
    for (String property : ElementKinds.geometryProperties(shape)) {
      Unknown.when(
          analysis
              .tree()
              .node(shape)
              .style()
              .isSetByCss(Objects.requireNonNull(Property.named(property))),
          "CSS sets its geometry, which only some renderers follow");
      Unknown.when(
          property.matches("r[xy]") && String.valueOf(shape.attribute(property)).startsWith("-"),
          "renderers disagree about its negative radius");
      Unknown.when(
          String.valueOf(shape.attribute(property)).endsWith("%")
              && analysis.instances().of(shape).stream()
                  .anyMatch(analysis.instances()::isUsedInOtherViewport),
          "renderers disagree about which viewport its percentages refer to");
    }
    Shape node = (Shape) analysis.tree().node(shape);
    Unknown.check(hasAutoRadius(node) ? null : node.radiusDoubt());
    String outline = outline(analysis, shape, settings).known();
    return outline.indexOf('A') < 0 ? null : outline;
  }

  /** Whether a shape is round by a radius of {@code auto}, which Chromium reads as 0. */
  public static boolean hasAutoRadius(Shape shape) {
    Element element = shape.element();
    return shape.radiusDoubt() != null
        && ("auto".equals(element.attribute("rx")) || "auto".equals(element.attribute("ry")));
  }

  /** A shape's outline, wherever it is drawn. */
  public static Value<String> outline(Analysis analysis, Element shape, Settings settings) {
    return analysis
        .instances()
        .agreed(
            shape,
            "viewport or font",
            node -> {
              var outline = ((Shape) node).outline(settings.morphs());
              return new Value<>(outline.atRest().text().toString(), outline.doubt());
            });
  }

  /**
   * Warns once of the shapes that may be round, when other curves were asked for but shapes stay.
   */
  static void reportAll(Analysis analysis, BitSet ignored, Warnings warnings) {
    List<Element> round =
        analysis.document().elements().stream()
            .filter(element -> mayBeRound(analysis, element) && !ignored.get(element.nameEnd()))
            .toList();
    if (!round.isEmpty()) {
      warnings.addLeftovers(
          round.get(0).start(),
          round.size(),
          "this "
              + round.get(0).localName()
              + " and any other round shapes stay as they are, because --to converts only paths; add --shapes to convert them too");
    }
  }

  /** Whether an element is a circle, an ellipse, or a rectangle that may have round corners. */
  public static boolean mayBeRound(Analysis analysis, Element element) {
    return element.is("circle")
        || element.is("ellipse")
        || (element.is("rect") && !isSquare(analysis, element));
  }

  private static boolean isSquare(Analysis analysis, Element shape) {
    return shape.is("rect")
        && isZero(analysis.cascade(), shape, "rx")
        && isZero(analysis.cascade(), shape, "ry");
  }

  /** What is unseen could round any rectangle, but is no reason to speak of each. */
  private static boolean isZero(Cascade cascade, Element rectangle, String radius) {
    return List.of("0", "auto")
            .contains(Objects.requireNonNullElse(rectangle.attribute(radius), "0"))
        && !cascade.maySet(rectangle, radius, "0")
        && !cascade.isAnimated(rectangle, cascade.matches(rectangle), radius);
  }

  /**
   * Refuses a shape whose path would look or behave differently in some places, selectors aside.
   *
   * @param isOriginal whether references lead to it, as they do not to a copy
   */
  public static void checkPath(
      Analysis analysis, Element shape, boolean isOriginal, List<Node> places) throws Unknown {
    for (Node node : places) {
      Unknown.when(
          !((Shape) node).takesMarkers() && node.style().hasMarkers(),
          "it has or inherits markers, which would start to show on a path");
      node.style().get(Property.D).known();
    }
    Unknown.when(
        !shape.defaults().isEmpty() || analysis.document().hasDefaultsForNewElements(),
        "the DTD sets default attributes, which may differ for a path");
    Unknown.when(
        isOriginal && analysis.references().isFollowed(shape),
        "a textPath or an animateMotion refers to it, and would start to follow it as a path");
    Unknown.when(isOriginal && analysis.smil().mayBeLinked(shape), "an animation may refer to it");
  }
}
