package io.github.arcless.scene;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.TransformReader;
import io.github.arcless.scene.Painted.Area;
import io.github.arcless.source.Refusal;
import io.github.arcless.source.Warnings;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what a document paints at rest, in order, and reports all that such a list cannot say. */
public final class Painting {
  /** CSS's size for a picture that gives none. */
  private static final Point DEFAULT_SIZE = new Point(300, 150);

  private static final int MAX_CLIP_CHAIN = 8;

  /** What an element's ancestors do to it. */
  private record State(Affine map, Viewport viewport, double opacity, List<List<Area>> clips) {
    State under(Affine inner) {
      return new State(inner.then(map), viewport, opacity, clips);
    }

    State clipped(List<List<Area>> more) {
      return more.isEmpty()
          ? this
          : new State(
              map, viewport, opacity, Stream.concat(clips.stream(), more.stream()).toList());
    }
  }

  private final Scene scene;
  private final Settings settings;
  private final Warnings warnings;
  private final Set<Object> reported = new HashSet<>();
  private final List<Painted> figures = new ArrayList<>();
  private final Map<Element, Style> standing = new HashMap<>();
  private final FlatColors colors;
  private Point size = DEFAULT_SIZE;

  private Painting(Scene scene, Settings settings, Warnings warnings) {
    this.scene = scene;
    this.settings = settings;
    this.warnings = warnings;
    this.colors = new FlatColors(this::standing, this::report);
  }

  /**
   * Paints the first picture in a document, under the settings' transform.
   *
   * @throws Refusal if it would pass a limit
   */
  public static Painting of(Scene scene, Settings settings, Warnings warnings) {
    scene.expansion().check(settings);
    Element root =
        scene.document().elements().stream()
            .filter(element -> element.is("svg"))
            .findFirst()
            .orElseThrow(() -> new Refusal("not a picture: the document has no svg element"));
    return scene.expansion().walk(() -> new Painting(scene, settings, warnings).paint(root));
  }

  /** In the order of painting. */
  public List<Painted> figures() {
    return figures;
  }

  /** The picture's width and height in px. */
  public Point size() {
    return size;
  }

  private Painting paint(Element root) {
    Frame.Opened opened = scene.frame(root).open(Viewport.UNKNOWN, null);
    double width =
        opened.area() != null
            ? opened.area().width()
            : opened.viewport().width() * opened.map().a();
    double height =
        opened.area() != null
            ? opened.area().height()
            : opened.viewport().height() * opened.map().d();
    size =
        new Point(width >= 0 ? width : DEFAULT_SIZE.x(), height >= 0 ? height : DEFAULT_SIZE.y());
    scene
        .document()
        .insertions()
        .forEach(
            insertion ->
                report(insertion.parent(), "has markup from an entity, which is left out"));
    if (Stream.of("background", "background-color")
        .anyMatch(property -> !standing(root).get(property).isInitial("transparent"))) {
      report(root, "has a background, which is left out");
    }
    visit(
        standing(root),
        new State(
            Objects.requireNonNullElse(settings.transform(), Affine.IDENTITY),
            new Viewport(size.x(), size.y(), false),
            1,
            List.of()),
        null);
    return this;
  }

  /** An element's style where it stands in the document. */
  private Style standing(Element element) {
    Style style = standing.get(element);
    if (style == null) {
      Element parent = element.parent();
      style =
          parent == null
              ? Instance.atRest(scene, this::doubt)
              : Instance.ofChild(standing(parent), element);
      standing.put(element, style);
    }
    return style;
  }

  private void doubt(Element element, @Nullable String why) {
    if (why != null && (!why.equals(scene.sheets().doubt()) || reported.add(why))) {
      report(element, "is drawn as it is at rest, but " + why);
    }
  }

  private void report(Element element, String what) {
    if (reported.add(List.of(element, what))) {
      warnings.add(element.start(), "this " + element.localName() + " " + what);
    }
  }

  private boolean isChosen(Element element) {
    if (element.indexOf("systemLanguage") >= 0) {
      report(element, "is left out, because it is for readers of some languages");
    }
    return element.indexOf("systemLanguage") < 0 && element.indexOf("requiredExtensions") < 0;
  }

  private void visit(Style style, State outer, @Nullable Frame use) {
    Element element = style.element();
    if (style.get("display").is("none") || !isChosen(element)) {
      return;
    }
    try {
      State state = outer.under(transform(style, outer.viewport()));
      if (!TransformReader.fitsFloat(state.map()) || state.map().determinant() == 0) {
        return;
      }
      for (String effect : List.of("filter", "mask", "mix-blend-mode")) {
        if (!style.get(effect).isInitial(effect.endsWith("mode") ? "normal" : "none")) {
          report(element, "is drawn without its " + effect);
        }
      }
      double opacity = Colors.opacity(style.get("opacity").known());
      state =
          new State(state.map(), state.viewport(), state.opacity() * opacity, state.clips())
              .clipped(clips(style, style, state, 0));
      int before = figures.size();
      content(style, state, use);
      if (opacity < 1 && figures.size() > before + 1) {
        report(
            element, "has an opacity, which each figure gets by itself, so overlaps show through");
      }
    } catch (Unknown e) {
      report(element, "is left out, because " + e.reason());
    }
  }

  private Affine transform(Style style, Viewport viewport) throws Unknown {
    Transform transform = Transform.of(style, viewport);
    doubt(style.element(), transform.doubt());
    return style.element().is("use")
        ? scene.frame(style.element()).shift(viewport).then(transform.map())
        : transform.map();
  }

  private void content(Style style, State state, @Nullable Frame use) throws Unknown {
    Element element = style.element();
    if (Shapes.hasOutline(element)) {
      figure(style, state);
    } else if (element.is("use")) {
      Element target = target(element);
      visit(Instance.ofUsed(style, target), state, scene.frame(element));
    } else if (Roles.isViewport(element)) {
      children(style, open(style, state, use));
    } else {
      Unknown.when(!Roles.isGroup(element), "only paths and shapes are handed over");
      children(style, state);
    }
  }

  private Element target(Element use) throws Unknown {
    Element target = scene.links().target(use);
    if (target == null || scene.expansion().isCyclic(use)) {
      throw new Unknown(
          target == null
              ? "what it refers to is not in this document"
              : "it leads into a cycle of references");
    }
    return target;
  }

  private State open(Style style, State state, @Nullable Frame use) throws Unknown {
    Frame frame = scene.frame(style.element());
    Frame.Opened opened =
        frame.open(frame.isOutermost() ? Viewport.UNKNOWN : state.viewport(), use);
    doubt(style.element(), opened.doubt());
    Viewport viewport =
        Double.isNaN(opened.viewport().width() + opened.viewport().height())
            ? state.viewport()
            : opened.viewport().largest();
    State inner =
        new State(opened.map().then(state.map()), viewport, state.opacity(), state.clips());
    Bounds area = opened.area();
    if (frame.isOutermost() || area == null || !Roles.clips(style)) {
      return inner;
    }
    String data =
        "M"
            + area.minX()
            + " "
            + area.minY()
            + "H"
            + area.maxX()
            + "V"
            + area.maxY()
            + "H"
            + area.minX()
            + "Z";
    return inner.clipped(List.of(List.of(new Area(style.element(), data, state.map(), false))));
  }

  private void children(Style style, State state) {
    for (Element child = style.element().firstChild(); child != null; child = child.next()) {
      if (Roles.isGraphic(child) && isChosen(child)) {
        visit(Instance.ofChild(style, child), state, null);
        if (style.element().is("switch")) {
          return;
        }
      }
    }
  }

  private static @Nullable Area area(Style style, State state, String rule) throws Unknown {
    String data = Objects.requireNonNull(Shapes.outline(style, state.viewport()));
    boolean hidden = style.get("visibility").is("hidden") || style.get("visibility").is("collapse");
    return hidden || data.isEmpty()
        ? null
        : new Area(style.element(), data, state.map(), style.get(rule).is("evenodd"));
  }

  private void figure(Style style, State state) throws Unknown {
    Area area = area(style, state, "fill-rule");
    if (area == null) {
      return;
    }
    Integer fill = style.element().is("line") ? null : colors.of(style, "fill");
    Integer stroke = colors.of(style, "stroke");
    Pen pen = stroke == null ? null : Pen.of(style, state.viewport());
    pen = pen == null || pen.width() == 0 ? null : pen;
    Affine penMap =
        pen != null && Pen.isNonScaling(style)
            ? Objects.requireNonNullElse(settings.transform(), Affine.IDENTITY)
            : state.map();
    if (pen != null && pen.errorUnder(penMap, 1) > 0) {
      Extent extent = Extent.of(area.data(), area.map());
      if (pen.errorUnder(penMap, extent.length()) > settings.accuracy().bound(extent.size())) {
        report(
            style.element(),
            "has a stroke under an uneven scale, which is drawn with its mean width");
      }
    }
    if (pen != null && !pen.dashes().isEmpty() && style.element().indexOf("pathLength") >= 0) {
      report(style.element(), "is dashed without regard to its pathLength");
    }
    if (Shapes.geometry(style.element()).isEmpty() && style.hasMarkers()) {
      report(style.element(), "is drawn without its markers");
    }
    String order = String.valueOf(style.get("paint-order").text());
    if (pen != null
        && fill != null
        && order.contains("stroke")
        && !order.matches(".*fill.*stroke.*")) {
      figures.add(
          new Painted(
              area, null, stroke, pen, Pen.meanScale(penMap), state.opacity(), state.clips()));
      pen = null;
    }
    if (fill != null || pen != null) {
      figures.add(
          new Painted(
              area,
              fill,
              pen == null ? null : stroke,
              pen,
              Pen.meanScale(penMap),
              state.opacity(),
              state.clips()));
    }
  }

  /** The clips that a style names, for the element whose units and box they are in. */
  private List<List<Area>> clips(Style owner, Style user, State state, int depth) {
    try {
      Element clip = scene.reference(owner.get("clip-path"));
      if (clip == null || !clip.is("clipPath")) {
        return List.of();
      }
      Unknown.when(depth > MAX_CLIP_CHAIN, "its clips form a cycle");
      Style style = standing(clip);
      List<List<Area>> all = new ArrayList<>(clips(style, user, state, depth + 1));
      State inner = state.under(transform(style, state.viewport()));
      if ("objectBoundingBox".equals(clip.attribute("clipPathUnits"))) {
        inner = inner.under(Boxes.object(user, state.viewport()).units());
      }
      List<Area> union = new ArrayList<>();
      List<List<Area>> ofParts = new ArrayList<>();
      for (Element child = clip.firstChild(); child != null; child = child.next()) {
        clipPart(Instance.ofChild(style, child), inner, depth, union, ofParts);
      }
      all.add(union);
      if (union.size() == 1) {
        all.addAll(ofParts);
      } else if (!ofParts.isEmpty()) {
        report(clip, "has parts that are clipped themselves, which is left out");
      }
      return all;
    } catch (Unknown e) {
      report(owner.element(), "is drawn without its clip, because " + e.reason());
      return List.of();
    }
  }

  private void clipPart(
      Style style, State outer, int depth, List<Area> union, List<List<Area>> ofParts)
      throws Unknown {
    Element element = style.element();
    if (!Roles.isGraphic(element)
        || Roles.isGroup(element)
        || style.get("display").is("none")
        || !isChosen(element)) {
      return;
    }
    State state = outer.under(transform(style, outer.viewport()));
    Unknown.when(!TransformReader.fitsFloat(state.map()), "it reaches beyond 32-bit float range");
    // Those of later parts would only be reported.
    ofParts.addAll(
        union.isEmpty()
            ? clips(style, style, state, depth + 1)
            : style.get("clip-path").isInitial("none") ? List.of() : List.of(List.of()));
    if (element.is("use")) {
      clipPart(Instance.ofUsed(style, target(element)), state, depth, union, ofParts);
      return;
    }
    Unknown.when(!Shapes.hasOutline(element), "that has a part which is no path or shape");
    Area area = area(style, state, "clip-rule");
    if (area != null) {
      union.add(area);
    }
  }
}
