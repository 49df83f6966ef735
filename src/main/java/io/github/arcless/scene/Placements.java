package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Placement} of every element, from the root and through references. */
final class Placements {
  private final Scene scene;
  private final int limit;
  private final @Nullable Placement[] placed;

  /** For each element, those in whose content's units it is drawn, its parent aside. */
  private final Map<Element, List<Element>> users = new HashMap<>();

  /** Why an element may be drawn in more places than are known. */
  private final Map<Element, String> unseen = new HashMap<>();

  private @Nullable String unseenClips;
  private @Nullable String zoomed;

  /** Keeps up to {@code limit} maps for each element. */
  Placements(Scene scene, int limit) {
    this.scene = scene;
    this.limit = limit;
    this.placed = new Placement[scene.document().elements().size()];
    scene.document().elements().forEach(this::link);
    DrawingOrder order =
        new DrawingOrder(scene.document(), element -> users.getOrDefault(element, List.of()));
    for (Element element : order.elements()) {
      placed[element.index()] =
          place(element).withDoubt(order.isCyclic(element) ? "its references form a cycle" : null);
    }
  }

  Placement of(@Nullable Element element) {
    return element == null
        ? Placement.OUTSIDE
        : Objects.requireNonNullElse(placed[element.index()], Placement.OUTSIDE);
  }

  private void link(Element element) {
    Element target = scene.links().target(element);
    if (target != null) {
      switch (element.name()) {
        case "use", "textPath" -> use(target, element);
        case "mpath" -> unseen.put(target, "a motion follows it");
        case "feImage" -> unseen.put(target, "a filter draws it");
        default -> {}
      }
    }
    zoomed =
        element.is("view") && element.attribute("viewBox") != null
            ? "a view may enlarge it"
            : zoomed;
    Style style = scene.style(element);
    for (String property : List.of("clip-path", "mask")) {
      Value value = style.get(property);
      try {
        use(scene.reference(value), element);
      } catch (Unknown e) {
        unseenClips =
            value.doubt() != null || String.valueOf(value.text()).contains("#")
                ? e.reason()
                : unseenClips;
      }
    }
  }

  private void use(@Nullable Element target, Element user) {
    if (target != null) {
      users.computeIfAbsent(target, key -> new ArrayList<>()).add(user);
    }
  }

  private Placement place(Element element) {
    Placement around = of(element.parent());
    Transform transform = Transform.of(scene.style(element), around.viewport());
    Placement placement = enter(element, transform, around, null);
    boolean clips = element.is("clipPath") || element.is("mask");
    if (DrawingOrder.isDefinition(element)) {
      placement = new Placement(placement.maps(), placement.viewport(), false, placement.doubt());
    }
    for (Element user : users.getOrDefault(element, List.of())) {
      if (placed[user.index()] != null) {
        placement = placement.merge(enter(element, transform, of(user), user), limit);
      }
    }
    String doubt =
        scene.links().mayBeLinked(element)
            ? "an animation may use it elsewhere"
            : unseen.get(element);
    if (clips) {
      String units = element.is("mask") ? "maskContentUnits" : "clipPathUnits";
      boolean byBox =
          "objectBoundingBox".equals(element.attribute(units))
              || scene.links().animates(element, units);
      doubt = byBox ? "it is in bounding-box units" : unseenClips;
      // Browsers take percentages from where a clip stands, and others from where it is used.
      placement =
          new Placement(
              placement.maps(),
              placement.viewport().merge(around.viewport()),
              placement.drawn(),
              placement.doubt());
    } else if (element.is("pattern") || element.is("marker") || element.is("font")) {
      doubt = "it is in a " + element.name();
    }
    if (doubt != null) {
      Viewport viewport =
          clips && around.viewport().equals(placement.viewport()) && unseenClips == null
              ? placement.viewport()
              : placement.viewport().varying();
      placement = new Placement(placement.maps(), viewport, placement.drawn() || !clips, doubt);
    }
    return placement.withDoubt(zoomed);
  }

  /** Steps into an element from its parent, or from one that uses it. */
  private Placement enter(
      Element element, Transform transform, Placement outer, @Nullable Element user) {
    Affine map = transform.map();
    Viewport viewport = outer.viewport();
    String doubt = transform.scaleIsKnown() ? null : transform.doubt();
    if (element.is("use")) {
      try {
        map = scene.frame(element).shift(viewport).then(map);
      } catch (Unknown e) {
        // A shift leaves the scale as it is.
      }
    } else if (element.is("svg") || element.is("symbol")) {
      Frame.Opened opened =
          scene
              .frame(element)
              .open(viewport, user != null && user.is("use") ? scene.frame(user) : null);
      map = opened.map().then(map);
      viewport = opened.viewport();
      doubt = doubt != null ? doubt : opened.doubt();
    }
    boolean same = map.equals(Affine.IDENTITY) && viewport.equals(outer.viewport());
    return (same
            ? outer
            : new Placement(outer.maps().after(map), viewport, outer.drawn(), outer.doubt()))
        .withDoubt(doubt);
  }
}
