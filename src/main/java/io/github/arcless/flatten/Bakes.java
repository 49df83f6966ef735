package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.parse.TransformReader;
import io.github.arcless.scene.Boxes;
import io.github.arcless.scene.Frame;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Shapes;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Value;
import io.github.arcless.scene.Viewport;
import io.github.arcless.xml.Element;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out what baking a map into one element takes. Nothing changes until all of it is possible.
 */
final class Bakes {
  private final Scene scene;
  private final Pins pins;
  private final Outlines outlines;
  private final Paints paints;
  private final Clips clips;
  private @Nullable Boolean anyUsesBox;

  Bakes(Scene scene, Pins pins, Copies copies, Outlines outlines) {
    this.scene = scene;
    this.pins = pins;
    this.outlines = outlines;
    this.paints = new Paints(scene, pins, copies);
    this.clips = new Clips(scene, pins, copies);
  }

  /** The shift of a {@code use} that will be written out. One that stays keeps its own. */
  Affine shift(Element use) {
    try {
      return pins.obstacles().againstExpanding(use) == null
          ? scene.frame(use).knownShift(scene.placement(use).viewport())
          : Affine.IDENTITY;
    } catch (Unknown e) {
      throw new IllegalStateException("a use was found fit to write out, but " + e.reason(), e);
    }
  }

  boolean mayUseBox(Node node) {
    return !Shapes.hasOutline(node.element) && clips.mayUseBox(node.style);
  }

  /** Makes a shape a path in its own units, or refuses. */
  void renameShape(Node node, Space space) throws Unknown {
    if (!Shapes.attributes(node.element).isEmpty()) {
      becomePath(node, outline(node, space));
    }
  }

  private String outline(Node node, Space space) throws Unknown {
    String outline =
        Objects.requireNonNull(
            Shapes.outline(
                node.style,
                node.isShared ? scene.placement(node.element).viewport() : space.viewport(),
                outlines.morphs()));
    if (!node.element.is("path")) {
      pins.obstacles().checkShape(node.style);
    }
    return outline;
  }

  private static void becomePath(Node shape, String outline) {
    shape.name = "path";
    Shapes.attributes(shape.element).forEach(shape::remove);
    shape.set("d", outline);
    Outlines.dropEditorsGeometry(shape);
  }

  /**
   * Adds the steps that bake a space's pending map into an element, or refuses.
   *
   * @return whether an effect of the element is then measured by a box that turned parts would
   *     change
   */
  boolean plan(Node node, Space space, Frame.@Nullable Opened opened, List<Runnable> steps)
      throws Unknown {
    Element element = node.element;
    Affine map = space.pending();
    boolean moves = !Markup.isIdentity(map);
    Unknown.when(
        map.determinant() == 0 || !TransformReader.fitsFloat(map),
        "its transform leaves no area, or no range");
    Value filter = node.style.get("filter");
    Unknown.when(
        !filter.isInitial("none"), Objects.requireNonNullElse(filter.doubt(), "it has a filter"));
    Unknown.when(
        space.inBox() && !Boxes.keepsAxes(map),
        "an effect around it is measured by its bounding box");
    if (Shapes.hasOutline(element)) {
      planOutline(node, space, steps);
    } else if (element.is("use")) {
      String reason = pins.obstacles().againstExpanding(element);
      Unknown.when(reason != null, String.valueOf(reason));
    } else {
      Unknown.when(
          opened == null && !Roles.isGroup(element),
          element.is("text")
              ? "it is text"
              : element.is("image") ? "it is an image" : "it is no path, shape or group");
      Unknown.when(scene.links().isIncomplete(element), "an entity adds to it");
      if (opened == null) {
        checkChildren(node, space.viewport());
      }
    }
    if (moves) {
      steps.add(() -> Outlines.dropEditorsGeometry(node));
    }
    return clips.plan(node, space, steps);
  }

  private void planOutline(Node node, Space space, List<Runnable> steps) throws Unknown {
    boolean moves = !Markup.isIdentity(space.pending());
    if (node.element.is("path") && !moves) {
      // Inkscape would draw the arcs again.
      if (node.element.indexOf("sodipodi:type") >= 0
          && String.valueOf(node.get("d")).toLowerCase(Locale.ROOT).contains("a")) {
        steps.add(() -> Outlines.dropEditorsGeometry(node));
      }
      return;
    }
    String outline = outline(node, space);
    if (!node.element.is("path")) {
      steps.add(() -> becomePath(node, outline));
    }
    if (moves) {
      outlines.plan(node, outline, space, steps);
      for (String paint : space.inClip() ? List.<String>of() : List.of("fill", "stroke")) {
        paints.plan(node, paint, space, steps);
      }
    }
  }

  /**
   * A group keeps its transform if all its children need it, or if one does and cannot be wrapped.
   */
  private void checkChildren(Node group, Viewport viewport) throws Unknown {
    boolean wraps = !group.element.is("switch") && pins.css().allowsNewElements("g");
    String reason = null;
    for (Node child : group.children) {
      if (Roles.isGraphic(child.element) && !child.removed) {
        String own = pins.whyUnmoved(child, viewport);
        if (own == null && wraps) {
          return;
        }
        reason = own != null ? own : reason;
      }
    }
    Unknown.when(reason != null, "of a child: " + reason);
  }

  /** Whether any group or use does, which may then reach what a use that stays draws. */
  boolean anyMayUseBox() {
    if (anyUsesBox == null) {
      anyUsesBox =
          scene.document().elements().stream()
              .anyMatch(
                  element -> !Shapes.hasOutline(element) && clips.mayUseBox(scene.style(element)));
    }
    return anyUsesBox;
  }
}
