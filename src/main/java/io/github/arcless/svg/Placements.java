package io.github.arcless.svg;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.TransformReader;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Placement} of every element, from the root and through references. */
final class Placements {
  private static final List<String> SCALING =
      List.of("transform", "scale", "rotate", "zoom", "offset-path");
  private static final List<String> SIZING =
      List.of("width", "height", "viewBox", "preserveAspectRatio");

  private final Styles styles;
  private final References references;
  private final int limit;
  private final Map<Element, Placement> placed = new HashMap<>();

  /** For each element not yet placed, those that wait for it, and how many each waits for. */
  private final Map<Element, List<Element>> waiting = new HashMap<>();

  private final Map<Element, Integer> missing = new HashMap<>();
  private final boolean sheetClips;
  private @Nullable String hiddenUse;

  /** Keeps up to {@code limit} maps for each element. */
  Placements(Document document, Styles styles, References references, int limit) {
    this.styles = styles;
    this.references = references;
    this.limit = limit;
    this.sheetClips =
        document.elements().stream()
            .anyMatch(
                element ->
                    styles.sheetMaySet(element, "clip-path")
                        || styles.sheetMaySet(element, "mask"));
    for (Document.Insertion insertion : document.insertions()) {
      hiddenUse =
          insertion.markup() == null || insertion.markup().contains("href")
              ? "an entity may use it"
              : hiddenUse;
    }
    for (Element element : document.elements()) {
      await(element, element.parent());
      for (Element referrer : references.referrers(element)) {
        await(element, referrer);
      }
      if (!missing.containsKey(element)) {
        settle(element);
      }
    }
    // What is left is in or behind a cycle. A parent comes first, so only references are cut.
    for (Element element : document.elements()) {
      settle(element);
    }
  }

  Placement of(Element element) {
    return placed.getOrDefault(element, Placement.OUTSIDE);
  }

  private void await(Element element, @Nullable Element source) {
    if (source != null && !placed.containsKey(source)) {
      waiting.computeIfAbsent(source, key -> new ArrayList<>()).add(element);
      missing.merge(element, 1, Integer::sum);
    }
  }

  /** Places an element, and all that then can be; without recursion, since chains can be long. */
  private void settle(Element first) {
    Deque<Element> ready = new ArrayDeque<>(List.of(first));
    for (Element element = ready.poll(); element != null; element = ready.poll()) {
      if (!placed.containsKey(element)) {
        placed.put(element, place(element));
        for (Element waiter :
            Objects.requireNonNullElse(waiting.remove(element), List.<Element>of())) {
          if (missing.merge(waiter, -1, Integer::sum) == 0) {
            ready.add(waiter);
          }
        }
      }
    }
  }

  private Placement place(Element element) {
    Element parent = element.parent();
    Placement placement = enter(element, parent == null ? Placement.OUTSIDE : of(parent), null);
    if (element.is("symbol")
        || element.is("clipPath")
        || element.is("mask")
        || (parent != null && parent.is("defs"))) {
      placement = placement.withDrawn(false);
    }
    String doubt = element.indexOf("id") < 0 ? null : hiddenUse;
    for (Element referrer : references.referrers(element)) {
      if (placed.containsKey(referrer)) {
        placement = placement.merge(enter(element, of(referrer), referrer), limit);
      } else {
        doubt = "its references form a cycle";
      }
    }
    return switch (element.name()) {
      case "pattern", "marker", "font" ->
          new Placement(
              placement.maps(),
              placement.viewport().varying(),
              placement.markers(),
              true,
              "it is in a " + element.name());
      default -> placement.withDoubt(doubt);
    };
  }

  /** Steps into an element from its parent, or from an element that refers to it. */
  private Placement enter(Element element, Placement outer, @Nullable Element referrer) {
    String doubt = doubt(element, referrer);
    Affine map = Affine.IDENTITY;
    Viewport viewport = outer.viewport();
    try {
      String transform =
          element.attribute(element.is("pattern") ? "patternTransform" : "transform");
      map = transform == null ? map : TransformReader.read(transform);
    } catch (PathSyntaxException e) {
      doubt = "a transform cannot be read";
    }
    if (element.is("use")) {
      map = viewport.shift(element).then(map);
    } else if (element.is("svg") || element.is("symbol")) {
      boolean outermost =
          referrer == null && (element.parent() == null || !element.parent().isSvg());
      Viewport.Opened opened =
          viewport.open(
              element, referrer != null && referrer.is("use") ? referrer : null, outermost);
      map = opened.map().then(map);
      viewport = opened.viewport();
      doubt = opened.certain() ? doubt : "the size of its viewport is not known";
      boolean moves =
          element.attribute("viewBox") == null
              ? resized(element)
              : references.animates(element, List.of("viewBox"));
      viewport = moves ? viewport.varying() : viewport;
    }
    Placement inner =
        new Placement(
                outer.maps().after(map),
                viewport,
                outer.markers().enter(element, styles, references),
                outer.drawn(),
                outer.doubt())
            .withDoubt(doubt);
    return inner.equals(outer) ? outer : inner;
  }

  private boolean resized(Element element) {
    return styles.maySet(element, SIZING) || references.animates(element, SIZING);
  }

  private @Nullable String doubt(Element element, @Nullable Element referrer) {
    if (styles.maySet(element, SCALING) || styles.hasUnreadSheet()) {
      return "CSS may transform it";
    }
    if (references.animates(element, SCALING)) {
      return "a transform is animated";
    }
    if ((element.is("svg") || element.is("symbol") || element.is("use")) && resized(element)) {
      return "CSS or an animation sizes its viewport";
    }
    if ("objectBoundingBox"
        .equals(element.attribute(element.is("mask") ? "maskContentUnits" : "clipPathUnits"))) {
      return "it is in bounding-box units";
    }
    boolean byRule = sheetClips && (element.is("clipPath") || element.is("mask"));
    return byRule || (referrer != null && referrer.is("feImage"))
        ? "a style sheet or a filter may place it"
        : null;
  }
}
