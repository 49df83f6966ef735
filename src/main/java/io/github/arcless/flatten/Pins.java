package io.github.arcless.flatten;

import io.github.arcless.scene.Links;
import io.github.arcless.scene.Paint;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Viewport;
import io.github.arcless.xml.Element;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The elements that must keep the space that they stand in, most of them because references will
 * still lead to them.
 *
 * <p>A rule that stays can hold a {@code use} back, and a {@code use} that stays can hold a rule
 * back, so both are decided together.
 */
final class Pins {
  private final Scene scene;
  private final Set<Element> pinned = new HashSet<>();
  private final Set<Element> fixed = new HashSet<>();
  private final BitSet shared = new BitSet();
  private RemainingCss css;
  private Obstacles obstacles;

  Pins(Scene scene) throws Unknown {
    this.scene = scene;
    int before;
    do {
      before = pinned.size();
      css = new RemainingCss(scene, this::isUsed);
      obstacles = new Obstacles(scene, css);
      for (Element element : scene.document().elements()) {
        pinTarget(element, obstacles);
      }
      for (Element element : scene.document().elements()) {
        Element parent = element.parent();
        shared.set(element.index(), pinned.contains(element) || (parent != null && isUsed(parent)));
      }
    } while (pinned.size() > before && !scene.sheets().rules().isEmpty());
  }

  private void pinTarget(Element element, Obstacles known) {
    Element target =
        Links.isAnimation(element) || element.is("a") || Paint.isServer(element)
            ? null
            : scene.links().target(element);
    if (target != null && (!element.is("use") || known.againstExpanding(element) != null)) {
      pinned.add(target);
      if (!element.is("use")) {
        fixed.add(target);
      }
    }
    if (scene.links().mayBeLinked(element)) {
      pinned.add(element);
      fixed.add(element);
    }
  }

  /** Whether an element is pinned, or is in one that is. */
  boolean isUsed(Element element) {
    return shared.get(element.index());
  }

  /** Why an element cannot take in a map from outside; null if it can. */
  @Nullable String whyUnmoved(Node node, Viewport viewport) {
    String rigid = whyRigid(node, viewport);
    return rigid == null && !node.isCopy && pinned.contains(node.element)
        ? "a use that stays refers to it"
        : rigid;
  }

  /** Why even its own transform must stay as it is; null if it need not. */
  @Nullable String whyRigid(Node node, Viewport viewport) {
    Element element = node.element;
    if (!Roles.isGraphic(element)) {
      return null;
    }
    try {
      Unknown.when(
          !node.isCopy && fixed.contains(element), "text, a motion or a filter refers to it");
      Transform.of(node.style, viewport).known();
      css.checkFree(node.style, "transform");
      css.checkFree(node.style, "transform-origin");
      if (element.is("svg")) {
        Unknown.when(!node.isCopy && pinned.contains(element), "a use that stays may size it");
        obstacles.viewports().check(element, viewport, null);
      }
      return null;
    } catch (Unknown e) {
      return e.reason();
    }
  }

  RemainingCss css() {
    return css;
  }

  Obstacles obstacles() {
    return obstacles;
  }
}
