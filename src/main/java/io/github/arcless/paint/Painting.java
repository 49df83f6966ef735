package io.github.arcless.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.dom.Role;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.source.Refusal;
import io.github.arcless.source.Warnings;
import io.github.arcless.style.Audience;
import io.github.arcless.style.Property;
import io.github.arcless.tree.Analysis;
import io.github.arcless.tree.BoundingBox;
import io.github.arcless.tree.CopyLimit;
import io.github.arcless.tree.Gradient;
import io.github.arcless.tree.Node;
import io.github.arcless.tree.PaintServer;
import io.github.arcless.tree.RenderTree;
import io.github.arcless.tree.Shape;
import io.github.arcless.tree.Stacks;
import io.github.arcless.tree.Stroke;
import io.github.arcless.tree.Use;
import io.github.arcless.tree.Viewport;
import io.github.arcless.value.Color;
import io.github.arcless.value.Keywords.FillRule;
import io.github.arcless.value.Keywords.Part;
import io.github.arcless.value.Keywords.Visibility;
import io.github.arcless.value.Paint;
import io.github.arcless.value.PathData;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists what a document paints at rest, in order, and reports all that such a list cannot say. */
public final class Painting {
  private final RenderTree tree;
  private final Viewport root;
  private final Settings settings;
  private final Affine view;
  private final Omissions omissions;
  private final Clips clips;
  private final List<Item> items = new ArrayList<>();

  private Painting(Analysis analysis, Viewport root, Settings settings, Warnings warnings) {
    this.tree = analysis.tree();
    this.root = root;
    this.settings = settings;
    this.view = Objects.requireNonNullElse(settings.transform(), Affine.IDENTITY);
    this.omissions = new Omissions(analysis, warnings);
    CopyLimit limit = new CopyLimit(analysis.document(), settings);
    tree.checkExpansion(limit);
    this.clips = new Clips(tree, omissions, limit);
    analysis
        .document()
        .insertions()
        .forEach(
            insertion ->
                omissions.report(
                    insertion.parent(), "has markup from an entity, which is left out"));
    if (omissions.atRest(root, Property.BACKGROUND).alpha() > 0) {
      omissions.report(root.element(), "has a background, which is left out");
    }
    visit(root, view, items);
  }

  /**
   * Paints the first picture in a document, under the settings' transform, and reads the result.
   *
   * @throws Refusal if it would pass a limit
   */
  public static <T> T read(
      Document document, Settings settings, Warnings warnings, Function<Painting, T> reader) {
    Analysis analysis =
        new Analysis(document, settings, new Audience(settings.has(Switch.STANDALONE), true));
    Element svg =
        document.elements().stream()
            .filter(element -> element.is("svg"))
            .findFirst()
            .orElseThrow(() -> new Refusal("not a picture: the document has no svg element"));
    return Stacks.run(
        analysis.instances().depth(),
        () ->
            reader.apply(
                new Painting(analysis, (Viewport) analysis.tree().node(svg), settings, warnings)));
  }

  /** In the order of painting. */
  public List<Item> items() {
    return items;
  }

  /** The picture's root. */
  public Viewport root() {
    return root;
  }

  /** Where to tell of what a reader cannot take over. */
  public Omissions omissions() {
    return omissions;
  }

  private void visit(Node node, Affine outer, List<Item> out) {
    Affine map = omissions.isDisplayed(node) ? omissions.enter(node, outer) : null;
    if (map == null) {
      return;
    }
    for (Property<?> effect : List.of(Property.FILTER, Property.MASK, Property.MIX_BLEND_MODE)) {
      if (!Set.of("none", "false").contains(omissions.atRest(node, effect).toString())) {
        omissions.report(node.element(), "is drawn without its " + effect.name());
      }
    }
    double opacity = omissions.atRest(node, Property.OPACITY);
    List<Clip> own = clips.of(node, map);
    List<Item> content = opacity == 1 && own.isEmpty() ? out : new ArrayList<>();
    addContent(node, map, content);
    if (!(opacity == 1 && own.isEmpty()) && !content.isEmpty()) {
      out.add(new Item.Group(node.element(), content, opacity, own));
    }
  }

  private void addContent(Node node, Affine map, List<Item> out) {
    if (node instanceof Shape shape) {
      addShape(shape, map, out);
    } else if (node instanceof Use use) {
      Optional.ofNullable(use.content()).ifPresent(content -> visit(content, map, out));
      Optional.ofNullable(use.gap())
          .ifPresent(
              gap -> omissions.report(node.element(), "is left out, because " + gap.reason()));
    } else if (node instanceof Viewport viewport) {
      addViewport(viewport, map, out);
    } else if (node.role() == Role.CONTAINER) {
      addChildren(node, map, out);
    } else {
      omissions.report(
          node.element(), "is left out, because only paths and shapes are handed over");
    }
  }

  private void addViewport(Viewport viewport, Affine map, List<Item> out) {
    Bounds area = omissions.atRest(viewport, viewport.area());
    Affine inner = viewport.contentMap().atRest().then(map);
    if (viewport.isOutermost()
        || !omissions.atRest(viewport, viewport.clips())
        || BoundingBox.painted(viewport).isWithin(area)) {
      addChildren(viewport, inner, out);
    } else {
      List<Item> content = new ArrayList<>();
      addChildren(viewport, inner, content);
      out.add(
          new Item.Group(
              viewport.element(),
              content,
              1,
              List.of(Clip.of(Area.of(viewport.element(), area, map)))));
    }
  }

  private void addChildren(Node parent, Affine map, List<Item> out) {
    for (Node child : parent.children()) {
      if (child.role().isGraphic() && omissions.atRest(child, child.passesConditions())) {
        visit(child, map, out);
        if (parent.element().is("switch")) {
          return;
        }
      }
    }
  }

  private void addShape(Shape shape, Affine map, List<Item> out) {
    PathData data = omissions.atRest(shape, shape.outline(settings.morphs()));
    if (data.size() == 0 || omissions.atRest(shape, Property.VISIBILITY) != Visibility.VISIBLE) {
      return;
    }
    Area area =
        new Area(
            shape.element(),
            data,
            map,
            omissions.atRest(shape, Property.FILL_RULE) == FillRule.EVENODD);
    Color fill =
        shape.element().is("line") ? null : color(shape, Property.FILL, Property.FILL_OPACITY);
    Color stroke = color(shape, Property.STROKE, Property.STROKE_OPACITY);
    Stroke pen = stroke == null ? null : omissions.atRest(shape, Stroke.of(shape));
    pen = pen == null || pen.width() == 0 ? null : pen;
    Affine penMap = pen != null && pen.nonScaling() ? view : map;
    if (pen != null
        && pen.errorUnder(penMap, shape.extent().length())
            > settings.accuracy().bound(shape.extent().size() * map.largestScale())) {
      omissions.report(
          shape.element(),
          "has a stroke under an uneven scale, which is drawn with its mean width");
    }
    if (pen != null && pen.pathLength() > 0) {
      omissions.report(shape.element(), "is dashed without regard to its pathLength");
    }
    if (shape.takesMarkers()
        && Property.MARKERS.stream()
            .anyMatch(marker -> !omissions.atRest(shape, marker).isNone())) {
      omissions.report(shape.element(), "is drawn without its markers");
    }
    List<Part> order = omissions.atRest(shape, Property.PAINT_ORDER);
    if (pen != null && fill != null && order.indexOf(Part.STROKE) < order.indexOf(Part.FILL)) {
      out.add(new Item.Graphic(area, null, stroke, pen, penMap));
      pen = null;
    }
    if (fill != null || pen != null) {
      out.add(new Item.Graphic(area, fill, pen == null ? null : stroke, pen, penMap));
    }
  }

  /** A paint as one colour, with its own opacity; null if it paints nothing. */
  private @Nullable Color color(Shape shape, Property<Paint> property, Property<Double> opacity) {
    Paint paint = omissions.atRest(shape, property);
    PaintServer server = tree.server(paint);
    Color color = null;
    if (server instanceof Gradient gradient) {
      omissions.report(
          shape.element(), "has the mean colour of the gradient in its " + property.name());
      color = gradient.mean();
    } else if (server != null || paint.isContext()) {
      omissions.report(
          shape.element(),
          "is drawn without the "
              + (server == null ? "context paint" : "pattern")
              + " of its "
              + property.name());
    } else if ((paint instanceof Paint.Server named ? named.fallback() : paint)
        instanceof Paint.Solid solid) {
      color = solid.color().isCurrent() ? omissions.atRest(shape, Property.COLOR) : solid.color();
    }
    return color == null ? null : color.faded(omissions.atRest(shape, opacity));
  }
}
