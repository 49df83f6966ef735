package io.github.arcless.redraw.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Applied;
import io.github.arcless.model.style.AppliedDeclarations;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.BoundingBox;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Filter;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Use;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.PathData;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Decimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks the render tree in the order of painting, through groups, viewports, {@code use} and masks.
 */
final class Painter {
  /**
   * The finest default bound of any level, as a share of the picture; and what doubles may take of
   * it.
   */
  private static final double FINEST_DEFAULT = 2e-4;

  private static final double ARITHMETIC_SHARE = 0.01;

  final Viewport root;
  final Settings settings;
  final Omissions omissions;
  final CopyLimit limit;

  /** From the picture's px to the units of the painting. */
  final Affine view;

  final TextPainter texts;
  private final ImagePainter images;
  private final Effects effects;
  private final Analysis analysis;
  private final boolean isForMachine;
  private final ClipResolver clips;

  /** The resources whose content is being painted. */
  private final Set<Node> open = new HashSet<>();

  private final Map<SharedContent, List<Item>> painted = new HashMap<>();

  /** What decides how the content of a mask or a pattern is painted. */
  private record SharedContent(Node resource, Affine transform, boolean isAlphaOnly) {}

  Painter(
      Analysis analysis,
      Viewport root,
      Settings settings,
      boolean isForMachine,
      Omissions omissions,
      CopyLimit limit) {
    this.root = root;
    this.settings = settings;
    this.isForMachine = isForMachine;
    this.omissions = omissions;
    this.limit = limit;
    this.view = Objects.requireNonNullElse(settings.transform(), Affine.IDENTITY);
    this.texts = new TextPainter(this, analysis);
    this.analysis = analysis;
    this.effects = new Effects(this, omissions);
    this.images = new ImagePainter(this, analysis);
    this.clips = new ClipResolver(analysis.tree(), this);
  }

  /**
   * Paints a picture. Its background lies behind all of it, whatever its transform and its opacity.
   */
  List<Item> paint(boolean isAlphaOnly) {
    List<Item> items = new ArrayList<>();
    Bounds area = root.area().atRest();
    if (!Rectangles.hasArea(area)) {
      return items;
    }
    Color color = omissions.atRest(root, Property.BACKGROUND);
    Paint background =
        PaintResolver.solid(
                color.isCurrent() ? omissions.atRest(root, Property.COLOR) : color, isAlphaOnly)
            .faded(1);
    if (background != null && !isForMachine) {
      items.add(
          Item.Graphic.filled(Area.of(omissions.origin(root.element()), area, view), background));
    } else if (background != null && !Objects.requireNonNull(background.mean()).isNearlyWhite()) {
      omissions.remark(
          root.element(),
          "has a background colour, which is left out, because the machine would follow its edge; to keep it, draw it as a rect");
    }
    checkRoot();
    visit(root, Scope.of(view, isAlphaOnly), items);
    return items;
  }

  /**
   * The geometry of some path data, with its arcs placed well within the bound under a transform.
   */
  PathGeometry geometry(PathData data, Affine transform) {
    double picture = Rectangles.size(root.area().atRest()) * view.largestScale();
    double bound = Math.min(settings.accuracy().tolerance(), FINEST_DEFAULT * picture);
    return data.path(ARITHMETIC_SHARE * bound / transform.largestScale());
  }

  /** Paints the SVG in an image, within the limits of this picture. */
  List<Item> paintInner(Analysis inner, Element image, Affine transform, boolean isAlphaOnly) {
    Omissions own = omissions.inImage(inner, image);
    Viewport innerRoot = (Viewport) inner.tree().root();
    inner.tree().checkExpansion(new CopyLimit(inner.document(), settings));
    Painting.reportLossesOfDocument(inner, innerRoot.element(), own);
    Settings placed = settings.withTransform(transform, Decimal.MAX_SCALE);
    return new Painter(inner, innerRoot, placed, false, own, limit).paint(isAlphaOnly);
  }

  /**
   * The keyword in lower case that a node has or inherits, of a property outside of the table; or
   * nothing.
   */
  String inherited(Node node, String property) {
    AppliedDeclarations declarations =
        new AppliedDeclarations(analysis.cascade(), property::equals);
    for (Style style = node.style(); style != null; style = style.parent()) {
      List<Applied> all = declarations.of(style);
      String value =
          all.isEmpty() ? style.element().attribute(property) : all.get(all.size() - 1).value();
      if (value != null && !value.equals("inherit")) {
        return value.toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  private void checkRoot() {
    if (hasClipOrMask(root) && !root.hasFixedSize()) {
      omissions.doubt(
          root.element(), "its clip or mask depends on the size at which the picture is shown");
    }
    if (!root.isDisplayed().atRest()
        && root.children().stream().anyMatch(child -> child.role().isGraphic())) {
      omissions.doubt(root.element(), "renderers disagree about a root that is not displayed");
    }
  }

  /**
   * The content of a resource, for a user; null if it leads back to itself. Users under one
   * transform share it.
   */
  @Nullable List<Item> content(Node user, Node resource, Scope scope) {
    // The content of a marker may take the paints of its user, so it is not shared.
    if (scope.context() != null) {
      return paintContent(user, resource, scope);
    }
    SharedContent key = new SharedContent(resource, scope.transform(), scope.isAlphaOnly());
    List<Item> items = painted.get(key);
    if (items == null) {
      items = paintContent(user, resource, scope);
      if (items != null) {
        painted.put(key, items);
      }
    }
    return items;
  }

  private @Nullable List<Item> paintContent(Node user, Node resource, Scope scope) {
    if (!open.add(resource)) {
      omissions.report(
          user.element(),
          "is drawn without its "
              + resource.element().name()
              + ", which refers back to itself; remove that reference");
      return null;
    }
    List<Item> items = new ArrayList<>();
    addChildren(resource, scope, items);
    open.remove(resource);
    return items;
  }

  private void visit(Node node, Scope outer, List<Item> out) {
    int before = out.size();
    addIfShown(node, outer, out);
    // A layer that shows nothing still has its number.
    if (out.size() == before && isLayer(node, outer) && node.isDisplayed().atRest()) {
      out.add(
          new Item.Group(
              omissions.origin(node.element()),
              List.of(),
              1,
              List.of(),
              null,
              LayerMarkup.name(node.element())));
    }
  }

  private void addIfShown(Node node, Scope outer, List<Item> out) {
    limit.spend(node.element());
    Affine transform =
        omissions.isDisplayed(node) ? omissions.enter(node, outer.transform()) : null;
    if (transform == null) {
      return;
    }
    double opacity = Numbers.opacity(omissions.atRest(node, Property.OPACITY));
    if (opacity == 0) {
      return;
    }
    Filter filter = effects.filter(node);
    Filter flood = filter != null && WhiteFlood.isOne(filter) ? filter : null;
    if (filter != null && flood == null && !effects.showsThrough(filter, node)) {
      return;
    }
    if (omissions.atRest(node, Property.MIX_BLEND_MODE)) {
      omissions.report(
          node.element(),
          "is drawn without its blend mode; remove that in your editor, or use --flatten, which keeps it");
    }
    Scope scope = outer.withTransform(transform);
    List<Clip> own = clips.of(node, transform);
    Item.Masking mask = effects.mask(node, transform, own);
    boolean isLayer = isLayer(node, scope);
    boolean needsGroup = opacity != 1 || !own.isEmpty() || mask != null || isLayer;
    boolean isHidden = Clip.hideAll(own) || (mask != null && mask.items().isEmpty());
    if (!needsGroup) {
      addFiltered(node, flood, scope, out);
    } else if (!isHidden) {
      List<Item> content = new ArrayList<>();
      addFiltered(node, flood, scope, content);
      new Item.Group(
              omissions.origin(node.element()),
              content,
              opacity,
              own,
              mask,
              isLayer ? LayerMarkup.name(node.element()) : null)
          .addTo(out);
    }
  }

  /** A copy of a layer that a {@code use} or a resource draws is an ordinary group. */
  private boolean isLayer(Node node, Scope scope) {
    boolean isInPlace = scope.context() == null && open.isEmpty();
    return isForMachine && isInPlace && LayerMarkup.isLayer(node.element(), root.element());
  }

  Item.Group clipped(Node node, List<Item> items, Bounds area, Affine transform) {
    return new Item.Group(
        omissions.origin(node.element()),
        items,
        1,
        List.of(Clip.of(Area.of(omissions.origin(node.element()), area, transform))),
        null);
  }

  private void addFiltered(Node node, @Nullable Filter flood, Scope scope, List<Item> out) {
    List<Item> content = flood == null ? out : new ArrayList<>();
    addContent(node, scope, content);
    if (flood != null) {
      WhiteFlood.add(this, node, flood, content, scope.transform(), out);
    }
  }

  private void addContent(Node node, Scope scope, List<Item> out) {
    if (node instanceof Shape shape) {
      new ShapePainter(this, shape, shape, scope).addShape(out);
    } else if (node.role() == Role.TEXT) {
      texts.add(node, scope, out);
    } else if (node.element().is("foreignObject")) {
      texts.addLabel(node, scope, out);
    } else if (node.role() == Role.IMAGE) {
      images.add(node, scope, out);
    } else if (node instanceof Use use) {
      addUse(use, scope, out);
    } else if (node instanceof Viewport viewport) {
      addViewport(viewport, scope, out);
    } else if (node.role() == Role.CONTAINER) {
      addChildren(node, scope, out);
    } else if (LeftOut.mayShow(node)) {
      omissions.report(
          node.element(),
          "is left out, because the result can have only paths; convert it to paths in your editor");
    }
  }

  private void addUse(Use use, Scope scope, List<Item> out) {
    Node content = use.content();
    omissions.doubt(use.element(), use.isRetargeted() ? "its href is animated" : null);
    if (content != null) {
      visit(content, scope.referredBy(use, Affine.IDENTITY), out);
    } else if (use.isExternal() || use.problem() == Use.Problem.CYCLE) {
      omissions.report(
          use.element(),
          "is left out, because "
              + Objects.requireNonNull(use.problem()).reason()
              + "; point its href at an element of this document that can be drawn");
    } else {
      omissions.remark(
          use.element(),
          "draws nothing, because " + Objects.requireNonNull(use.problem()).reason());
    }
  }

  private void addViewport(Viewport viewport, Scope scope, List<Item> out) {
    Bounds area = omissions.atRest(viewport, viewport.area());

    if (hasClipOrMask(viewport) && !viewport.isOutermost()) {
      omissions.doubt(
          viewport.element(), "renderers disagree about the units of its clip, mask or filter");
    }
    Affine content = viewport.contentTransform().atRest();
    Scope inner =
        scope.withTransform(
            (viewport.isOutermost() ? Transforms.snap(content) : content).then(scope.transform()));
    // The picture's own edge clips it, unless a transform moves that edge.
    boolean clips =
        viewport.isOutermost()
            ? !Transforms.isIdentity(viewport.transform().matrix())
            : omissions.atRest(viewport, viewport.clips());
    if (!clips || BoundingBox.painted(viewport).isWithin(area)) {
      addChildren(viewport, inner, out);
    } else if (Rectangles.hasArea(area)) {
      List<Item> items = new ArrayList<>();
      addChildren(viewport, inner, items);
      clipped(viewport, items, area, scope.transform()).addTo(out);
    }
  }

  private void addChildren(Node parent, Scope scope, List<Item> out) {
    for (Node child : parent.children()) {
      if (!child.role().isGraphic() || !omissions.atRest(child, child.passesConditions())) {
        continue;
      }
      if (child.element().is("a") && parent.element().is("a")) {
        omissions.doubt(child.element(), "renderers disagree about a link in a link");
      }
      visit(child, scope, out);
      if (parent.element().is("switch")) {
        checkChoice(parent.element(), child.element());
        return;
      }
    }
  }

  /**
   * Chromium lets a switch choose a child that draws nothing, such as a title. Others skip that.
   */
  private void checkChoice(Element chooser, Element chosen) {
    for (Element earlier = chosen.previous(); earlier != null; earlier = earlier.previous()) {
      if (earlier.isSvg() && !Role.of(earlier).isGraphic()) {
        omissions.doubt(
            chooser, "renderers disagree about whether it chooses its " + earlier.name());
        return;
      }
    }
  }

  private static boolean hasClipOrMask(Node node) {
    return !node.style().get(Property.CLIP_PATH).atRest().isNone()
        || !node.style().get(Property.MASK).atRest().isNone();
  }
}
