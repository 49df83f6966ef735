package io.github.arcless.edit.flatten;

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
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before anything is drafted, what must stay as it is. Each answer is a reason or null. A
 * reason is always something that the result keeps, so a second run decides the same.
 */
final class Guards {
  /** One check of one node. */
  interface Check {
    void run() throws Unknown;
  }

  final Analysis analysis;
  final Addresses addresses;
  private final RenderTree tree;
  private final boolean cssMayGiveContextPaint;
  private final Map<Node, String> keptTransforms = new HashMap<>();
  private final Map<Node, String> uncopied = new HashMap<>();
  private final Map<Node, String> unexpanded = new HashMap<>();
  private RemainingCss css;
  private Map<Element, String> unrenamed = Map.of();

  /** Null while it is being found, when nothing counts as shared yet. */
  private @Nullable Reachability reachability;

  private @Nullable InnerViewports viewports;

  private Guards(Analysis analysis) throws Unknown {
    this.analysis = analysis;
    this.tree = analysis.tree();
    this.addresses = Addresses.of(analysis);
    this.cssMayGiveContextPaint = mayNameContextPaint(analysis);
    this.css = RemainingCss.of(analysis, element -> false);
  }

  /**
   * Decides for a document. A rule that stays can hold a {@code use} back, and a {@code use} that
   * stays can make a rule stay. So if any stays, the decision is made again with what that implies.
   */
  static Guards of(Analysis analysis) throws Unknown {
    Guards guards = new Guards(analysis);
    Map<Element, String> shared = guards.decide().shared();
    if (shared.isEmpty() || analysis.sheets().rules().isEmpty()) {
      return guards;
    }
    guards.css = RemainingCss.of(analysis, shared::containsKey);
    if (guards.decide().shared().size() > shared.size()) {
      // Rather than go on until nothing changes, assume the worst.
      guards.css = RemainingCss.of(analysis, element -> true);
      guards.decide();
    }
    return guards;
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

  /** Forgets all answers, and finds what is reachable under the CSS that now remains. */
  private Reachability decide() {
    List.of(keptTransforms, uncopied, unexpanded).forEach(Map::clear);
    viewports = new InnerViewports(this);
    List<Element> shapes =
        css.rules().isEmpty()
            ? List.of()
            : analysis.document().elements().stream()
                .filter(element -> !ElementKinds.geometryAttributes(element).isEmpty())
                .toList();
    unrenamed = Renaming.objections(analysis.document(), analysis.cascade(), shapes, css.rules());
    reachability = null;
    Reachability found =
        Reachability.find(
            analysis, addresses, use -> whyUnexpanded(use) != null, css.allowsNewElements());
    reachability = found;
    keptTransforms.keySet().removeIf(tree::isInPlace);
    return found;
  }

  RemainingCss css() {
    return css;
  }

  Reachability reachability() {
    return Objects.requireNonNull(reachability);
  }

  /** Whether a paint that is in doubt may be another element's. */
  boolean mayUseContextPaint(Style style) {
    for (Property<PaintValue> property : Property.PAINTS) {
      Value<PaintValue> paint = style.get(property);
      if (paint.atRest().isContext() || (paint.doubt() != null && cssMayGiveContextPaint)) {
        return true;
      }
    }
    return false;
  }

  static @Nullable String why(Check check) {
    try {
      check.run();
      return null;
    } catch (Unknown e) {
      return e.reason();
    }
  }

  private static @Nullable String once(Map<Node, String> reasons, Node node, Check check) {
    String reason = reasons.get(node);
    if (reason == null) {
      reason = Objects.requireNonNullElse(why(check), "");
      reasons.put(node, reason);
    }
    return reason.isEmpty() ? null : reason;
  }

  /**
   * Why the result will draw a node in other places too, where its style and its viewport are
   * others.
   */
  @Nullable String whyShared(Node node) {
    if (reachability == null || !tree.isInPlace(node)) {
      return null;
    }
    return reachability.shared().get(node.element());
  }

  /** Why a graphic must keep its user space: its own transform, and the one around it. */
  @Nullable String whyKeepsTransform(Node node) {
    return once(
        keptTransforms,
        node,
        () -> {
          Unknown.check(whyShared(node));
          node.transform().known();
          checkUnderstood(node);
          checkIndependent(node);
          css.checkFree(node.style(), "transform", "transform-origin", "transform-box");
          if (node instanceof Viewport viewport) {
            Objects.requireNonNull(viewports).check(viewport);
          }
        });
  }

  private void checkUnderstood(Node node) throws Unknown {
    Unknown.check(node.style().unknown());
    for (String name :
        node.role() == Role.OTHER_GRAPHIC ? List.<String>of() : node.element().attributeNames()) {
      if (!Vocabulary.isKnownAttribute(name)) {
        throw new Unknown("its attribute " + name + " is not supported");
      }
    }
  }

  /**
   * Refuses a node that shares a value with its parent or a child, which a change would reach too.
   */
  private void checkIndependent(Node node) throws Unknown {
    Unknown.when(
        node.style().dependsOnParent(), "it inherits a property that is not normally inherited");
    for (Node part : node.parts()) {
      Unknown.when(
          part.style().dependsOnParent(),
          "a child inherits a property that is not normally inherited");
    }
  }

  /** Refuses a basic shape that cannot become a path. */
  void checkShape(Shape shape) throws Unknown {
    List<Node> places =
        whyShared(shape) == null ? List.of(shape) : analysis.instances().of(shape.element());
    for (Node place : places) {
      checkUnderstood(place);
    }
    Unknown.check(shape.radiusDoubt());
    RoundShapes.checkPath(analysis, shape.element(), tree.isInPlace(shape), places);
    Unknown.when(
        whyShared(shape) != null && shape.dependsOnContext(),
        "its geometry may differ where " + whyShared(shape));
    Unknown.check(unrenamed.get(shape.element()));
    css.checkFree(shape.style(), "d");
    css.checkFree(
        shape.style(), ElementKinds.geometryProperties(shape.element()).toArray(String[]::new));
  }

  /** Why a copy of a node would not do what it does. */
  @Nullable String whyUncopied(Node node) {
    return once(
        uncopied,
        node,
        () -> {
          Element element = node.element();
          Unknown.when(
              node.role() == Role.ANIMATION || !analysis.smil().animations(element).isEmpty(),
              "the content that it refers to is animated");
          Unknown.when(
              analysis.references().isIncomplete(element),
              "the content that it refers to contains an XML entity");
          if (node.role() == Role.OTHER_GRAPHIC) {
            throw new Unknown(
                "browsers would draw a copy of its " + element.name() + " differently");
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
            Unknown.check(RenderTree.servesAllCopies(child.element()) ? null : whyUncopied(child));
          }
        });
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
    return once(unexpanded, use, () -> checkUse(use));
  }

  private void checkUse(Use use) throws Unknown {
    Node content = use.content();
    if (content == null) {
      throw new Unknown(Objects.requireNonNull(use.problem()).reason());
    }
    Unknown.check(whyUncopied(content));
    checkUnderstood(use);
    checkIndependent(use);
    Unknown.when(
        analysis.references().rebindsPrefix(use.element()),
        "a namespace prefix may mean something else in the copy");
    for (String name : use.element().attributeNames()) {
      if (References.isHref(name)
          && !String.valueOf(use.element().exactAttribute(name)).startsWith("#")) {
        throw new Unknown("renderers disagree about its " + name);
      }
    }
    Unknown.when(use.isRetargeted(), "its href is animated");
    Unknown.when(
        use.children().stream().anyMatch(child -> child.role().isGraphic()),
        "a group in its place would draw its children");
    Unknown.when(
        !css.allowsNewElements("use", "g"),
        "a CSS rule that cannot become attributes would match differently if it became a group");
    Unknown.check(Transforms.isIdentity(use.shift().known()) ? null : whyKeepsTransform(use));
    Unknown.check(content instanceof Viewport ? whyKeepsTransform(content) : null);
    Element parent = use.element().parent();
    boolean isInClip = parent != null && parent.is("clipPath");
    Unknown.when(
        isInClip && !canStandAlone(content, use),
        "it would become a group, which a clipPath cannot contain");
  }

  /** Whether a copy of its content can take the place of a {@code use}, with no group around it. */
  private boolean canStandAlone(Node content, Use use) {
    boolean isPlainUse =
        use.children().isEmpty()
            && use.isDisplayed().is(true)
            && use.style().isInitial(Property.CLIP_PATH);
    if (!isPlainUse || !css.rules().isEmpty()) {
      return false;
    }
    if (whyKeepsTransform(use) != null || whyKeepsTransform(content) != null) {
      return false;
    }
    if (content instanceof Shape shape) {
      return !staysBasicShape(shape);
    }
    return content.role() == Role.TEXT && passesNothingOn(use);
  }

  private static boolean passesNothingOn(Use use) {
    return use.style().matches().list().isEmpty()
        && use.element().attributeNames().stream()
            .noneMatch(name -> Vocabulary.isPresentation(name) || name.equals("style"));
  }

  /** Whether a shape is no path, and cannot become one. */
  boolean staysBasicShape(Shape shape) {
    if (shape.element().is("path")) {
      return false;
    }
    return shape.outline(false).doubt() != null || why(() -> checkShape(shape)) != null;
  }
}
