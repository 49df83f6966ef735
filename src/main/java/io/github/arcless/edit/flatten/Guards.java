package io.github.arcless.edit.flatten;

import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.edit.RoundShapes;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Renaming;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.style.Vocabulary;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.GradientServer;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.PaintValue;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before anything is drafted, what must stay as it is. Each answer is a reason or null. A
 * reason is always something that the result keeps, so a second run decides the same.
 */
final class Guards {
  final Analysis analysis;
  final Addresses addresses;
  private final RenderTree tree;
  private final RemainingCss css;
  private final Reachability reachability;
  private final Findings findings;
  private @Nullable InnerViewports viewports;

  /**
   * What has been found out under one set of remaining rules.
   *
   * @param unrenamed why each shape that a rule keeps from becoming a path must stay
   */
  private record Findings(
      boolean cssMayGiveContextPaint,
      Map<Element, String> unrenamed,
      Objections toMoving,
      Objections toCopying,
      Objections toExpanding) {}

  private Guards(
      Analysis analysis,
      Addresses addresses,
      RemainingCss css,
      Reachability reachability,
      Findings findings) {
    this.analysis = analysis;
    this.tree = analysis.tree();
    this.addresses = addresses;
    this.css = css;
    this.reachability = reachability;
    this.findings = findings;
  }

  /**
   * Decides for a document. A rule that stays can hold a {@code use} back, and a {@code use} that
   * stays can make a rule stay. So if any stays, the decision is made again with what that implies.
   */
  static Guards of(Analysis analysis) throws Unknown {
    Addresses addresses = Addresses.of(analysis);
    Guards first = under(analysis, addresses, RemainingCss.of(analysis, element -> false));
    Map<Element, String> shared = first.reachability.shared();
    if (shared.isEmpty() || analysis.sheets().rules().isEmpty()) {
      return first;
    }
    Guards second = under(analysis, addresses, RemainingCss.of(analysis, shared::containsKey));
    if (second.reachability.shared().size() <= shared.size()) {
      return second;
    }
    // Rather than go on until nothing changes, assume the worst.
    return under(analysis, addresses, RemainingCss.of(analysis, element -> true));
  }

  /**
   * Decides under the CSS that remains. The {@code use} elements are judged first, as if nothing
   * were shared. Those that stay then tell what is.
   */
  private static Guards under(Analysis analysis, Addresses addresses, RemainingCss css) {
    Findings findings =
        new Findings(
            mayNameContextPaint(analysis),
            objectionsToRenaming(analysis, css),
            new Objections(),
            new Objections(),
            new Objections());
    Guards unshared =
        new Guards(analysis, addresses, css, Reachability.empty(analysis, addresses), findings);
    Reachability reachability =
        Reachability.find(
            analysis,
            addresses,
            use -> unshared.whyUnexpanded(use) != null,
            css.allowsNewElements());
    findings.toMoving().forget(analysis.tree()::isInPlace);
    return new Guards(analysis, addresses, css, reachability, findings);
  }

  private static Map<Element, String> objectionsToRenaming(Analysis analysis, RemainingCss css) {
    if (css.rules().isEmpty()) {
      return Map.of();
    }
    List<Element> shapes =
        analysis.document().elements().stream()
            .filter(element -> !ElementKinds.geometryAttributes(element).isEmpty())
            .toList();
    return Renaming.objections(analysis.document(), analysis.cascade(), shapes, css.rules());
  }

  /** Whether a sheet or an animation may say context-fill or context-stroke, perhaps in escapes. */
  private static boolean mayNameContextPaint(Analysis analysis) {
    Stream<String> sheets =
        analysis.sheets().all().keySet().stream().map(sheet -> sheet.content().toString());
    Stream<String> frames =
        analysis.smil().values().values().stream()
            .flatMap(byName -> byName.values().stream())
            .flatMap(List::stream);
    return Stream.concat(sheets, frames)
        .anyMatch(
            text -> text.toLowerCase(Locale.ROOT).contains("context-") || text.contains("\\"));
  }

  RemainingCss css() {
    return css;
  }

  Reachability reachability() {
    return reachability;
  }

  /** Whether a paint that is in doubt may be another element's. */
  boolean mayUseContextPaint(Style style) {
    for (Property<PaintValue> property : Property.PAINTS) {
      Value<PaintValue> paint = style.get(property);
      if (paint.atRest().isContext()
          || (paint.doubt() != null && findings.cssMayGiveContextPaint())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Why the result will draw a node in other places too, where its style and its viewport are
   * others.
   */
  @Nullable String whyShared(Node node) {
    return tree.isInPlace(node) ? reachability.shared().get(node.element()) : null;
  }

  /** Why a graphic must keep its user space: its own transform, and the one around it. */
  @Nullable String whyKeepsTransform(Node node) {
    return findings.toMoving().to(node, () -> checkMovable(node));
  }

  private void checkMovable(Node node) throws Unknown {
    Unknown.check(whyShared(node));
    node.transform().known();
    checkUnderstood(node);
    checkIndependent(node);
    css.checkFree(node.style(), "transform", "transform-origin", "transform-box");
    if (node instanceof Viewport viewport) {
      viewports().check(viewport);
    }
  }

  private InnerViewports viewports() {
    if (viewports == null) {
      viewports = new InnerViewports(this);
    }
    return viewports;
  }

  /** Refuses a node with a property or an attribute that is not known. */
  void checkUnderstood(Node node) throws Unknown {
    Unknown.check(node.style().unknown());
    if (node.role() == Role.OTHER_GRAPHIC) {
      return;
    }
    for (String name : node.element().attributeNames()) {
      if (!Vocabulary.isKnownAttribute(name)) {
        throw new Unknown("its attribute " + name + " is not supported");
      }
    }
  }

  /**
   * Refuses a node that shares a value with its parent or a child, which a change would reach too.
   */
  void checkIndependent(Node node) throws Unknown {
    Unknown.when(
        node.style().dependsOnParent(), "it inherits a property that is not normally inherited");
    for (Node part : node.parts()) {
      Unknown.when(
          part.style().dependsOnParent(),
          "a child inherits a property that is not normally inherited");
    }
  }

  /**
   * Refuses a group if all its children need its transform, or if one does and cannot be wrapped.
   */
  void checkChildren(Node group) throws Unknown {
    boolean mayWrap = !group.element().is("switch") && css.allowsNewElements("g");
    String lastReason = null;
    for (Node child : group.children()) {
      if (!child.role().isGraphic()) {
        continue;
      }
      String reason = whyKeepsTransform(child);
      if (reason != null) {
        lastReason = reason;
      } else if (mayWrap) {
        return;
      }
    }
    if (lastReason != null) {
      throw new Unknown("of a child: " + lastReason);
    }
  }

  /** Refuses a basic shape that cannot become a path. */
  void checkShape(Shape shape) throws Unknown {
    List<Node> places =
        whyShared(shape) == null ? List.of(shape) : analysis.instances().of(shape.element());
    for (Node place : places) {
      checkUnderstood(place);
    }
    if (!RoundShapes.hasAutoRadius(shape)) {
      Unknown.check(shape.radiusDoubt());
    } else if (!analysis.settings().has(Switch.ALLOW_LOSS)) {
      throw new Unknown(RoundShapes.AUTO_RADIUS.cause());
    }
    RoundShapes.checkPath(analysis, shape.element(), tree.isInPlace(shape), places);
    Unknown.when(
        whyShared(shape) != null && shape.dependsOnContext(),
        "its geometry may differ where " + whyShared(shape));
    Unknown.check(findings.unrenamed().get(shape.element()));
    css.checkFree(shape.style(), "d");
    css.checkFree(
        shape.style(), ElementKinds.geometryProperties(shape.element()).toArray(String[]::new));
  }

  /** Why a copy of a node would not do what it does. */
  @Nullable String whyUncopied(Node node) {
    return findings.toCopying().to(node, () -> checkCopyable(node));
  }

  private void checkCopyable(Node node) throws Unknown {
    Element element = node.element();
    Unknown.when(
        node.role() == Role.ANIMATION || !analysis.smil().animations(element).isEmpty(),
        "the content that it refers to is animated");
    Unknown.when(
        analysis.references().isIncomplete(element),
        "the content that it refers to contains an XML entity");
    if (node.role() == Role.OTHER_GRAPHIC) {
      throw new Unknown("browsers would draw a copy of its " + element.name() + " differently");
    }
    Unknown.when(element.is("a"), "a copy of its link may end up inside another link");
    Unknown.when(
        !css.allowsCopy(element),
        "a CSS rule that cannot become attributes would not match a copy");
    Unknown.when(
        mayUseContextPaint(node.style()), "its content uses context-fill or context-stroke");
    Unknown.when(node.leadsIntoCycle(), Use.Problem.CYCLE.reason());
    for (Element child = element.firstChild(); child != null; child = child.next()) {
      Unknown.when(
          RenderTree.holdsPlace(child),
          "a copy would lack a child element that affects the picture");
    }
    for (Node child : node.children()) {
      if (!RenderTree.servesAllCopies(child.element())) {
        Unknown.check(whyUncopied(child));
      }
    }
  }

  /** Refuses a resource that cannot be copied for a user. */
  void checkResource(Resource resource) throws Unknown {
    Unknown.check(resource.doubt());
    Unknown.when(
        !(resource instanceof GradientServer) && analysis.instances().isCyclic(resource.node()),
        "its references form a cycle");
    Unknown.check(whyUncopied(resource.node()));
    Unknown.when(
        !css.allowsNewIds(), "a CSS rule that cannot become attributes may match the id of a copy");
    Unknown.when(
        resource.node().style().dependsOnParent(),
        "its "
            + resource.node().element().name()
            + " inherits a property that is not normally inherited");
    css.checkFree(resource.node().style(), "transform", "transform-origin", "clip-path", "mask");
  }

  /** Why a {@code use} cannot be written out, unless it is shared. */
  @Nullable String whyUnexpanded(Use use) {
    return findings.toExpanding().to(use, () -> new UseGuard(this).check(use));
  }

  /** Whether a shape is no path, and cannot become one. */
  boolean staysBasicShape(Shape shape) {
    if (shape.element().is("path")) {
      return false;
    }
    return shape.outline(false).doubt() != null || Objections.of(() -> checkShape(shape)) != null;
  }
}
