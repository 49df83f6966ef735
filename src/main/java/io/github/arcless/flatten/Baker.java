package io.github.arcless.flatten;

import io.github.arcless.convert.Settings;
import io.github.arcless.edit.Progress;
import io.github.arcless.geometry.Affine;
import io.github.arcless.scene.Boxes;
import io.github.arcless.scene.DrawingOrder;
import io.github.arcless.scene.Frame;
import io.github.arcless.scene.Links;
import io.github.arcless.scene.Placement;
import io.github.arcless.scene.Presentation;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Value;
import io.github.arcless.source.Warnings;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries each transform down to the outlines, or to the first element that must keep it. */
final class Baker {
  private final Scene scene;
  private final Nodes nodes;
  private final Pins pins;
  private final Obstacles obstacles;
  private final StaticStyles styles;
  private final Definitions definitions;
  private final Bakes bakes;
  private final Warnings warnings;
  private final Warnings kept;
  private boolean mayGoOn;

  /** Each element is spoken of once, however many copies it has. */
  private final Set<Element> reported = new HashSet<>();

  Baker(
      Scene scene,
      Nodes nodes,
      Pins pins,
      Definitions definitions,
      Settings settings,
      Progress progress,
      Warnings kept) {
    this.scene = scene;
    this.nodes = nodes;
    this.pins = pins;
    this.obstacles = pins.obstacles();
    this.definitions = definitions;
    this.styles = new StaticStyles(scene, pins.css());
    this.warnings = progress.warnings();
    this.kept = kept;
    this.bakes =
        new Bakes(
            scene,
            pins,
            new Copies(scene, nodes, this),
            new Outlines(settings, pins.css(), progress));
  }

  /** Flattens what the document draws, and then each definition that turns out to be needed. */
  void run() {
    visit(nodes.root(), Space.of(Placement.OUTSIDE, false, false));
    for (Element unit = definitions.next(); unit != null; unit = definitions.next()) {
      restyleAround(unit);
      visitDefinition(nodes.of(unit));
    }
    styles.finish(nodes.root());
  }

  /** A definition inherits from what stands around it, even if that is not needed itself. */
  void restyleAround(Element definition) {
    for (Element above = definition.parent(); above != null; above = above.parent()) {
      if (!nodes.of(above).isStyled) {
        mayGoOn |= Roles.isGraphic(above) && !Definitions.isShelf(above);
        restyle(nodes.of(above), false);
        definitions.needAllOf(nodes.of(above));
      }
    }
  }

  void restyle(Node node, boolean isOpen) {
    if (!node.isStyled) {
      styles.apply(node, isOpen);
      if (node.isCopy
          && !node.style.matches().equals(scene.cascade().matches(node.element, null))) {
        report(
            warnings,
            node,
            "is styled as in browsers, and not as in older renderers",
            "a selector sees less through a use than in the document");
      }
    }
  }

  private void visitDefinition(Node node) {
    Element element = node.element;
    Space space =
        Space.of(
            scene.placement(element), element.is("clipPath"), !scene.useOrder().isDrawn(element));
    Transform own = Transform.of(node.style, space.viewport());
    if (Roles.isGraphic(element)) {
      visit(
          node,
          element.is("svg")
              ? Space.of(scene.placement(element.parent()), false, space.isOpen())
              : space.outside(own.map()));
      return;
    }
    restyle(node, space.isOpen());
    if (element.is("clipPath")
        && own.doubt() == null
        && own.map().determinant() != 0
        && !pins.css().sets(node.style, "transform")
        && node.style.get("clip-path").isInitial("none")
        && !Clips.isByBox(element, "clipPathUnits")
        && !scene.links().isIncomplete(element)
        && node.children.stream()
            .allMatch(child -> pins.whyUnmoved(child, space.viewport()) == null)) {
      node.remove("transform", "transform-origin");
      visitContent(node, space.outside(own.map()).withPending(own.map()));
    } else {
      visitContent(node, space);
    }
  }

  /** Ends the work on a node itself, and goes on to its children. */
  void visitContent(Node node, Space content) {
    definitions.needAllOf(node);
    for (Node child : node.children) {
      if (!child.removed && (child.isCopy || !Definitions.isUnit(child.element))) {
        visit(child, content);
      }
    }
  }

  private void visit(Node node, Space outer) {
    Element element = node.element;
    restyle(node, outer.isOpen());
    if (element.is("svg") && scene.frame(element).isOutermost()) {
      visitContent(node, Space.of(scene.placement(element), false, outer.isOpen()));
    } else if (!node.isCopy && Definitions.isShelf(element)) {
      node.remove("transform");
      visitContent(node, outer.withPending(Affine.IDENTITY));
    } else if (Roles.isGraphic(element) && drawsChildren(element.parent())) {
      visitGraphic(node, outer, null);
    } else {
      visitContent(node, outer.withPending(Affine.IDENTITY));
    }
  }

  /** What stands in text, in a shape or in foreign markup is not drawn as a figure of its own. */
  private static boolean drawsChildren(@Nullable Element parent) {
    return parent != null
        && (Roles.isGroup(parent)
            || Roles.isViewport(parent)
            || parent.is("defs")
            || DrawingOrder.isResource(parent));
  }

  private void visitGraphic(Node node, Space given, @Nullable Frame use) {
    Space around = given.boxed(node.isShared && bakes.anyMayUseBox());
    Element element = node.element;
    boolean sized = use != null && Roles.isViewport(element);
    String unmoved = sized ? null : pins.whyUnmoved(node, around.viewport());
    Space outer = unmoved == null ? around : wrap(node, around, unmoved);
    Transform own = Transform.of(node.style, outer.viewport());
    String rigid = unmoved == null ? null : pins.whyRigid(node, outer.viewport());
    Frame.Opened opened =
        Roles.isViewport(element) ? scene.frame(element).open(outer.viewport(), use) : null;
    if (rigid == null) {
      bake(node, own.map(), outer, opened);
      return;
    }
    if (opened != null || own.doubt() != null || !Markup.isIdentity(own.map())) {
      report(node, opened != null ? "stays a viewport" : "keeps its transform", rigid);
    }
    Space inner = outer.inside(own.map(), own.scaleIsKnown() ? null : own.doubt());
    if (opened == null) {
      settle(node, inner, null);
    } else {
      visitContent(
          node,
          node.isShared
              ? Space.of(scene.placement(element), false, outer.isOpen())
              : inner
                  .inside(opened.map(), opened.doubt())
                  .withViewport(opened.viewport())
                  .boxed(bakes.mayUseBox(node)));
    }
  }

  private void bake(Node node, Affine own, Space outer, Frame.@Nullable Opened opened) {
    Affine shift = node.element.is("use") ? bakes.shift(node.element) : Affine.IDENTITY;
    Affine map = Markup.tidy(shift.then(own).then(outer.pending()));
    Space space = outer.withPending(map);
    List<Runnable> steps = new ArrayList<>();
    boolean boxed;
    try {
      boxed = bakes.plan(node, space, opened, steps);
    } catch (Unknown e) {
      keep(node, map, !Markup.isIdentity(shift) || !Markup.isIdentity(outer.pending()), e.reason());
      settle(node, outer.inside(map, null), opened);
      return;
    }
    node.remove("transform", "transform-origin", "transform-box");
    steps.forEach(Runnable::run);
    descend(node, space.boxed(boxed), opened);
  }

  /** Leaves a whole map on an element. Its own transform keeps its text, if that is all of it. */
  private void keep(Node node, Affine map, boolean differs, String reason) {
    if (Markup.isIdentity(map)) {
      node.remove("transform", "transform-origin", "transform-box");
      return;
    }
    report(node, "keeps a transform", reason);
    if (differs
        || !node.style.get("transform-origin").isInitial("0 0")
        || !node.style.get("transform-box").isInitial("view-box")) {
      node.remove("transform-origin", "transform-box");
      node.set("transform", Markup.transform(map));
    }
  }

  /** Puts a pending map on a new group around an element that cannot take it. */
  private Space wrap(Node node, Space outer, String reason) {
    if (!Markup.isIdentity(outer.pending())) {
      String prefix =
          Markup.prefix(scene, nodes.root().element.isSvg() ? nodes.root().element : node.element);
      node.before = "<" + prefix + "g transform=\"" + Markup.transform(outer.pending()) + "\">";
      node.after = "</" + prefix + "g>";
      report(node, "keeps a transform", reason);
    }
    return outer.inside(outer.pending(), null);
  }

  /** Does what can be done for an element whose user space stays as it is. */
  private void settle(Node node, Space space, Frame.@Nullable Opened opened) {
    try {
      bakes.renameShape(node, space);
    } catch (Unknown e) {
      report(node, "stays", e.reason());
    }
    descend(node, space.boxed(bakes.mayUseBox(node)), opened);
  }

  private void descend(Node node, Space space, Frame.@Nullable Opened opened) {
    Element element = node.element;
    String staying = element.is("use") ? obstacles.againstExpanding(element) : null;
    if (opened != null) {
      dissolve(node, space, opened);
    } else if (element.is("use") && staying == null) {
      expand(node, space);
    } else {
      if (staying != null) {
        report(node, "stays", staying);
      }
      visitContent(node, Roles.isGroup(element) ? space : space.withPending(Affine.IDENTITY));
    }
  }

  /** Turns a viewport into a group, with a clip if anything may lie outside it. */
  private void dissolve(Node node, Space space, Frame.Opened opened) {
    Value overflow = node.style.get("overflow");
    if (!overflow.is("visible") && !overflow.is("auto") && !Boxes.contentFits(node.style, opened)) {
      Markup.clipContent(
          scene,
          node,
          nodes.newId("viewport"),
          Objects.requireNonNull(opened.area()),
          space.pending());
    }
    node.name = "g";
    node.remove(
        "x",
        "y",
        "width",
        "height",
        "viewBox",
        "preserveAspectRatio",
        "overflow",
        "version",
        "baseProfile");
    visitContent(
        node,
        space
            .withPending(Markup.tidy(opened.map().then(space.pending())))
            .withViewport(opened.viewport()));
  }

  private void expand(Node use, Space space) {
    use.name = "g";
    use.remove("x", "y", "width", "height");
    use.element.attributeNames().stream().filter(Links::isHref).forEach(use::remove);
    Node copy = nodes.copyFor(use, Objects.requireNonNull(scene.links().target(use.element)));
    use.drawn = copy;
    restyle(copy, space.isOpen());
    visitGraphic(copy, space, scene.frame(use.element));
    Element parent = Objects.requireNonNull(use.element.parent());
    for (String name : parent.is("clipPath") ? use.attributeNames() : List.<String>of()) {
      if (Presentation.inherits(name)
          && (copy.get(name) == null || "inherit".equals(copy.get(name)))) {
        copy.set(name, use.get(name));
      }
    }
    use.givesWay =
        parent.is("clipPath")
            || (use.attributeNames().isEmpty()
                && use.inline.isEmpty()
                && use.element.endTag() < 0
                && !parent.is("switch"));
    visitContent(use, space.withPending(Affine.IDENTITY));
  }

  /** Whether something stays for a reason that this very round may have removed. */
  boolean mayGoOn() {
    return mayGoOn;
  }

  private void report(Node node, String outcome, String reason) {
    mayGoOn |= !reason.equals(Outlines.UNEVEN);
    report(kept, node, outcome, reason);
  }

  private void report(Warnings to, Node node, String outcome, String reason) {
    if (reported.add(node.element)) {
      to.add(
          node.element.start(),
          "this " + node.element.localName() + " " + outcome + ", because " + reason);
    }
  }
}
