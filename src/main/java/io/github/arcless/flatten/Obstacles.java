package io.github.arcless.flatten;

import io.github.arcless.edit.RoundShapes;
import io.github.arcless.scene.Links;
import io.github.arcless.scene.Renaming;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Shapes;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Viewport;
import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides, before anything is baked, what cannot be renamed, copied or written out. */
final class Obstacles {
  /** The most resources that may lead one to another. */
  private static final int MAX_CHAIN = 8;

  private interface Check {
    void run(Element element) throws Unknown;
  }

  private final Scene scene;
  private final RemainingCss css;
  private final Viewports viewports;

  // The reason for each element that was asked about; empty if there is none.
  private final Map<Element, String> againstCopying = new HashMap<>();
  private final Map<Element, String> againstExpanding = new HashMap<>();

  private final Map<Element, String> shapes = new HashMap<>();
  private final Map<Element, Integer> chains = new HashMap<>();
  private final Map<Element, Boolean> contextPaints = new HashMap<>();
  private int followed;

  Obstacles(Scene scene, RemainingCss css) {
    this.scene = scene;
    this.css = css;
    this.viewports = new Viewports(scene, css, this);
    if (!css.rules().isEmpty()) {
      shapes.putAll(
          Renaming.objections(
              scene,
              scene.document().elements().stream()
                  .filter(element -> !Shapes.attributes(element).isEmpty())
                  .toList(),
              css.rules()));
    }
  }

  Viewports viewports() {
    return viewports;
  }

  private static @Nullable String once(Map<Element, String> reasons, Element element, Check check) {
    String reason = reasons.putIfAbsent(element, "its references form a cycle");
    if (reason == null) {
      try {
        check.run(element);
        reason = "";
      } catch (Unknown e) {
        reason = e.reason();
      }
      reasons.put(element, reason);
    }
    return reason.isEmpty() ? null : reason;
  }

  /** Refuses a shape that cannot become a path. */
  void checkShape(Style style) throws Unknown {
    RoundShapes.checkPath(scene, style);
    Unknown.when(shapes.containsKey(style.element()), shapes.getOrDefault(style.element(), ""));
    for (String property : Shapes.geometry(style.element())) {
      css.checkFree(style, property);
    }
  }

  /** Refuses an element whose copy would not do what it does. */
  private void checkCopy(Element element) throws Unknown {
    String reason = once(againstCopying, element, this::findAgainstCopying);
    Unknown.when(reason != null, String.valueOf(reason));
  }

  private void findAgainstCopying(Element element) throws Unknown {
    Unknown.when(
        Links.isAnimation(element) || !scene.links().animations(element).isEmpty(),
        "what would be copied is animated");
    Unknown.when(scene.links().isIncomplete(element), "what would be copied has an entity in it");
    Unknown.when(!css.allowsCopy(element), "a rule that must stay would not match a copy");
    for (Element child = element.firstChild(); child != null; child = child.next()) {
      if (!Definitions.isLeftOutOfCopies(child)) {
        checkCopy(child);
      }
    }
  }

  /** Refuses a resource that cannot be copied for a user, or that leads back to itself. */
  void checkResource(Element resource) throws Unknown {
    checkCopy(resource);
    Unknown.when(
        leadsFar(resource), "its references form a cycle, or a chain of more than " + MAX_CHAIN);
  }

  boolean leadsFar(Element resource) {
    return chainLength(resource) > MAX_CHAIN;
  }

  /** How many resources may follow one another from an element on; a cycle counts as too many. */
  private int chainLength(Element element) {
    Integer known = chains.putIfAbsent(element, MAX_CHAIN + 1);
    if (known != null) {
      return known;
    }
    int length = 0;
    for (Element part : Addresses.parts(scene, element)) {
      length = Math.max(length, chainLength(part));
    }
    followed++;
    for (Element resource : Addresses.ofStyle(scene, element)) {
      length = Math.max(length, 1 + (followed > MAX_CHAIN ? MAX_CHAIN : chainLength(resource)));
    }
    followed--;
    chains.put(element, length);
    return length;
  }

  /** Why a {@code use} cannot be written out; null if it can. */
  @Nullable String againstExpanding(Element use) {
    return once(againstExpanding, use, this::checkUse);
  }

  private void checkUse(Element use) throws Unknown {
    Element target = scene.links().target(use);
    if (target == null) {
      throw new Unknown("what it refers to is not in this document");
    }
    Unknown.when(scene.expansion().isCyclic(use), "it leads into a cycle of references");
    Unknown.when(
        !Roles.isGraphic(target) && !target.is("symbol"), "it refers to nothing that can be drawn");
    Unknown.when(scene.links().animates(use, "href"), "its href is animated");
    Unknown.when(
        !css.allowsNewElements("use", "g"), "a rule that must stay would tell it from a group");
    Style style = scene.style(use);
    Viewport viewport = scene.placement(use).viewport();
    boolean fixed =
        Transform.of(style, viewport).doubt() == null
            && !css.sets(style, "transform")
            && !css.sets(style, "transform-origin");
    Unknown.when(
        !Markup.isIdentity(scene.frame(use).knownShift(viewport)) && !fixed,
        "its transform is not fixed");
    checkCopy(target);
    Unknown.when(usesContextPaint(target), "what it draws takes its paint from the use");
    if (Roles.isViewport(target)) {
      Unknown.when(
          target.is("svg") && scene.frame(target).isOutermost(),
          "it refers to a picture of its own");
      viewports.check(target, viewport, scene.frame(use));
    }
    Element parent = use.parent();
    if (parent != null && parent.is("clipPath")) {
      // A clip takes no groups, so the copy must stand for the use too.
      Unknown.when(
          !(Shapes.hasOutline(target) || target.is("text"))
              || use.firstChild() != null
              || Roles.isConditional(use)
              || !style.get("clip-path").isInitial("none")
              || !style.get("display").isInitial("inline")
              || !css.rules().isEmpty()
              || !fixed
              || Transform.of(scene.style(target), viewport).doubt() != null,
          "a clip cannot hold a group in its place");
    }
  }

  private boolean usesContextPaint(Element element) {
    Boolean known = contextPaints.get(element);
    if (known == null) {
      Style style = scene.style(element);
      known =
          Stream.of("fill", "stroke")
                  .anyMatch(
                      paint -> String.valueOf(style.declared(paint).text()).startsWith("context-"))
              || Addresses.parts(scene, element).stream().anyMatch(this::usesContextPaint);
      contextPaints.put(element, known);
    }
    return known;
  }
}
