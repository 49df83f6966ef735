package io.github.arcless.edit.flatten;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Specified;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.ClipPath;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.NodeTransform;
import io.github.arcless.model.tree.RenderTree;
import io.github.arcless.model.tree.Resource;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Transforms;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries each transform down to the outlines, or to the first element that must keep it. */
final class Baker {
  private final Analysis analysis;
  private final Guards guards;
  private final DraftTree drafts;
  private final LiveDefinitions definitions;
  private final PresentationAttributes styles;
  private final ShapeBaker outlines;
  private final ResourceCopies copies;
  private final PaintBaker paints;
  private final ClipAndMaskBaker effects;
  private final KeptElements kept;
  private final CopyLimit limit;

  Baker(
      Guards guards,
      DraftTree drafts,
      LiveDefinitions definitions,
      Settings settings,
      CopyLimit limit,
      Warnings warnings) {
    this.analysis = guards.analysis;
    this.guards = guards;
    this.drafts = drafts;
    this.definitions = definitions;
    this.kept = new KeptElements(analysis, warnings);
    this.limit = limit;
    this.outlines = new ShapeBaker(guards, settings, limit);
    this.styles = new PresentationAttributes(guards, outlines, limit, warnings);
    this.copies = new ResourceCopies(drafts, styles, limit);
    this.paints = new PaintBaker(guards, copies);
    this.effects = new ClipAndMaskBaker(guards, copies);
  }

  /**
   * Flattens what the document draws, and then each definition and copy that turns out to be
   * needed.
   */
  void run() {
    visit(drafts.root(), UserSpace.of(Ctm.OUTSIDE, false));
    visitAllNeeded();
    for (Element element : analysis.document().elements()) {
      if (RenderTree.servesDocument(element) && !drafts.of(element).isStyled) {
        styleAll(drafts.of(element));
      }
    }
    styles.finish(drafts);
  }

  /** Each definition and each copy may need more of both. */
  private void visitAllNeeded() {
    while (true) {
      Element definition = definitions.next();
      ResourceCopies.Copy copy = copies.next();
      if (definition == null && copy == null) {
        return;
      }
      if (definition != null) {
        visitDefinition(drafts.of(definition));
      }
      if (copy != null) {
        needAround(copy.draft());
        visitContent(copy.draft(), copy.content());
      }
    }
  }

  private void styleAll(Draft draft) {
    styles.apply(draft);
    draft.children.forEach(this::styleAll);
  }

  /** A definition inherits from what stands around it, even if that is not needed itself. */
  private void needAround(Draft definition) {
    Deque<Draft> unstyled = new ArrayDeque<>();
    for (Draft above = definition.parent;
        above != null && !definitions.hasNoted(above);
        above = above.parent) {
      unstyled.push(above);
    }
    for (Draft above : unstyled) {
      styles.apply(above);
      definitions.needAllOf(above);
    }
  }

  private void visitDefinition(Draft draft) {
    needAround(draft);
    styles.apply(draft);
    Node node = draft.node;
    limit.spend(node.expandedBytes(), draft.element);
    if (node.role().isGraphic()) {
      Node parent = Objects.requireNonNull(draft.parent).node;
      visitGraphic(draft, UserSpace.of(analysis.instances().ctm(parent), false));
      return;
    }
    Resource resource = analysis.tree().resource(node);
    UserSpace space =
        UserSpace.of(analysis.instances().ctm(draft.element), resource instanceof ClipPath);
    if (resource != null
        && ResourceCopies.measuresInnerViewport(resource)
        && ResourceCopies.canResolve(resource, guards)) {
      ResourceCopies.resolveLengths(resource, draft);
    }
    if (resource instanceof ClipPath clip && !Transforms.isIdentity(node.transform().matrix())) {
      space = bakeOwn(draft, clip, space);
    }
    visitContent(draft, space);
  }

  /** Hands a clip's own transform to its parts if it can, and gives the space of those. */
  private UserSpace bakeOwn(Draft draft, ClipPath clip, UserSpace space) {
    if (!effects.canBakeOwn(clip)) {
      if (clip.inBox()) {
        kept.report(
            draft,
            "keeps a transform",
            "its content is measured in the bounding box of each element that uses it");
      }
      return space;
    }
    draft.removeTransform();
    Affine own = draft.node.transform().matrix();
    return new UserSpace(
        own, space.scale() / Transforms.smallestScale(own), space.doubt(), true, false);
  }

  /** Ends the work on a draft itself, and goes on to its children. */
  private void visitContent(Draft draft, UserSpace content) {
    definitions.needAllOf(draft);
    for (Draft child : draft.children) {
      if (child.isCopy || !guards.reachability().isDefinition(child.element)) {
        visit(child, content);
      }
    }
  }

  private void visit(Draft draft, UserSpace outer) {
    styles.apply(draft);
    if (draft.node instanceof Viewport viewport && viewport.isOutermost()) {
      visitContent(draft, UserSpace.of(analysis.instances().ctm(draft.element), false));
    } else if (!draft.isCopy && guards.reachability().holdsOnlyDefinitions(draft.element)) {
      draft.removeTransform();
      visitContent(draft, outer.withPending(Affine.IDENTITY));
    } else if (draft.isDrawnByParent()) {
      visitGraphic(draft, outer);
    } else {
      // What stands in text, in a shape or in foreign markup is not drawn as a figure of its own.
      visitContent(draft, outer.withPending(Affine.IDENTITY));
    }
  }

  private void visitGraphic(Draft draft, UserSpace outer) {
    String reason = guards.whyKeepsTransform(draft.node);
    if (reason == null) {
      bake(draft, outer);
    } else {
      wrap(draft, outer, reason);
    }
  }

  /** Leaves a graphic in its own user space. A new group around it takes the pending transform. */
  private void wrap(Draft draft, UserSpace outer, String reason) {
    Node node = draft.node;
    NodeTransform own = node.transform();
    draft.wrapper = outer.moves() ? outer.pending() : null;
    boolean hasTransform =
        outer.moves() || own.doubt() != null || !Transforms.isIdentity(own.matrix());
    if (hasTransform || node instanceof Viewport) {
      kept.report(
          draft,
          node instanceof Viewport ? "stays a nested viewport" : "keeps a transform",
          reason);
    }
    UserSpace inner =
        guards.whyShared(node) != null
            ? UserSpace.of(analysis.instances().ctm(draft.element), outer.inClip())
            : outer.inside(node);
    if (node instanceof Viewport) {
      visitContent(draft, inner.withInBox(effects.mayUseBox(node)));
    } else {
      leaveInPlace(draft, inner);
    }
  }

  private void bake(Draft draft, UserSpace outer) {
    Node node = draft.node;
    Affine shift =
        node instanceof Use use && whyStays(use) == null ? use.shift().atRest() : Affine.IDENTITY;
    UserSpace space =
        outer.withPending(shift.then(node.transform().matrix()).then(outer.pending()));
    if (!space.moves() && node instanceof Shape) {
      draft.removeTransform();
      leaveInPlace(draft, space);
      return;
    }
    PendingSteps steps = new PendingSteps();
    try {
      planOwn(draft, space, steps);
      boolean usesBox = effects.plan(draft, space, steps);
      draft.removeTransform();
      steps.apply();
      descend(draft, space.withInBox(usesBox));
    } catch (Unknown e) {
      if (node instanceof Use use && whyStays(use) == null && draft.isInClipPath()) {
        descend(draft, space); // Its content takes its place, and so its transform.
        return;
      }
      keep(draft, space.pending(), outer.moves() || !Transforms.isIdentity(shift), e.reason());
      leaveInPlace(draft, outer.inside(space.pending(), null));
    }
  }

  /** Adds the steps that bake a space's pending transform into an element, or refuses. */
  private void planOwn(Draft draft, UserSpace space, PendingSteps steps) throws Unknown {
    Node node = draft.node;
    Affine transform = space.pending();
    Unknown.when(
        transform.determinant() == 0 || !TransformReader.fitsFloat(transform),
        "its transform flattens it to a line, or is too large for a float");
    Unknown.when(!node.style().get(Property.FILTER).known().isNone(), "it has a filter");
    Unknown.when(
        space.inBox() && !Transforms.keepsAxes(transform),
        "a clip, a mask or a filter around it depends on its bounding box");
    Unknown.when(
        analysis.references().isIncomplete(draft.element) && !(node instanceof Shape),
        "it has content from an XML entity");
    switch (node.role()) {
      case SHAPE -> {
        outlines.plan(draft, space, steps);
        paints.plan(draft, space, steps);
      }
      case TEXT -> {
        styleAll(draft); // The steps overrule what the CSS of its spans says.
        TextBaker.plan(draft, space, paints, guards, steps);
      }
      case USE -> Unknown.check(whyStays((Use) node));
      case CONTAINER -> guards.checkChildren(node);
      case SVG, SYMBOL -> {}
      default ->
          throw new Unknown(
              node.role() == Role.IMAGE
                  ? "it is an image"
                  : "it is not a path, a shape or a group");
    }
    if (space.moves()) {
      steps.add(() -> ShapeBaker.dropEditorsGeometry(draft));
    }
  }

  /**
   * Leaves a whole transform on an element. Its own transform keeps its text, if that is all of it.
   */
  private void keep(Draft draft, Affine transform, boolean differs, String reason) {
    if (Transforms.isIdentity(transform)) {
      draft.removeTransform();
      return;
    }
    kept.report(draft, "keeps a transform", reason);
    Style style = draft.style();
    boolean hasOrigin =
        !style.isInitial(Property.TRANSFORM_ORIGIN) || !style.isInitial(Property.TRANSFORM_BOX);
    if (differs || hasOrigin) {
      draft.remove("transform-origin", "transform-box");
      draft.setText("transform", TransformList.text(transform));
    }
  }

  /** Does what can be done for an element whose user space stays as it is. */
  private void leaveInPlace(Draft draft, UserSpace space) {
    String reason =
        draft.node instanceof Shape
            ? Objections.of(() -> outlines.leaveInPlace(draft, space))
            : null;
    if (reason != null) {
      kept.reportShape(draft, reason);
    }
    descend(draft, space.withInBox(effects.mayUseBox(draft.node)));
  }

  private @Nullable String whyStays(Use use) {
    String own = guards.whyUnexpanded(use);
    return own != null ? own : guards.whyShared(use);
  }

  /** Goes on to the content of an element, once its own transform is baked or kept. */
  private void descend(Draft draft, UserSpace space) {
    kept.reportAutoRadius(draft);
    if (draft.node instanceof Viewport viewport) {
      dissolve(draft, viewport, space);
    } else if (draft.node instanceof Use use && whyStays(use) == null) {
      expand(draft, Objects.requireNonNull(use.content()), space);
    } else {
      kept.report(draft, "stays", draft.node instanceof Use use ? whyStays(use) : null);
      visitContent(
          draft, draft.node.role() == Role.CONTAINER ? space : space.withPending(Affine.IDENTITY));
    }
  }

  /** Turns a viewport into a group, with a clip if anything may lie outside it. */
  private void dissolve(Draft draft, Viewport viewport, UserSpace space) {
    if (InnerViewports.needsClip(viewport)) {
      PathData outline = PathData.of(viewport.area().atRest(), space.pending());
      draft.clip = new Draft.NewClip(drafts.newId("viewport"), outline);
    }
    draft.name = "g";
    draft.remove("x", "y", "width", "height", "viewBox", "preserveAspectRatio");
    draft.remove("overflow", "version", "baseProfile");
    visitContent(
        draft, space.withPending(viewport.contentTransform().atRest().then(space.pending())));
  }

  /** Turns a {@code use} into a group with a copy of its content, or into that copy alone. */
  private void expand(Draft use, Node content, UserSpace space) {
    use.name = "g";
    use.remove("x", "y", "width", "height");
    for (String name : use.element.attributeNames()) {
      if (References.isHref(name)) {
        use.remove(name);
      }
    }
    Draft copy = drafts.copyFor(use, content, limit);
    styles.apply(copy);
    visitGraphic(copy, space);
    Draft parent = Objects.requireNonNull(use.parent);
    boolean inClip = use.isInClipPath();
    if (inClip) {
      handOn(Property.CLIP_RULE, use, copy);
      handOn(Property.VISIBILITY, use, copy);
    }
    boolean isBare =
        use.attributeNames().isEmpty() && use.inline.isEmpty() && use.element.endTag() < 0;
    use.expansion = new Draft.Expansion(copy, inClip || (isBare && !parent.element.is("switch")));
    visitContent(use, space.withPending(Affine.IDENTITY));
  }

  /** Writes on a copy what it inherits from a {@code use} that it will replace. */
  private static void handOn(Property<?> property, Draft use, Draft copy) {
    if (use.style().declares(property) && !copy.style().declares(property)) {
      copy.setText(property.name(), Specified.text(copy.style().get(property).atRest()));
    }
  }
}
