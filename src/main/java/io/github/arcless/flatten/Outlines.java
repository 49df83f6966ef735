package io.github.arcless.flatten;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.dom.Elements;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.style.Property;
import io.github.arcless.style.Style;
import io.github.arcless.text.Decimal;
import io.github.arcless.tree.CopyLimit;
import io.github.arcless.tree.Dots;
import io.github.arcless.tree.Extent;
import io.github.arcless.tree.Node;
import io.github.arcless.tree.Shape;
import io.github.arcless.tree.Stroke;
import io.github.arcless.tree.Viewport;
import io.github.arcless.value.Boxes;
import io.github.arcless.value.Keywords.LineCap;
import io.github.arcless.value.Numbers;
import io.github.arcless.value.PathData;
import io.github.arcless.value.Transforms;
import io.github.arcless.value.Unknown;
import io.github.arcless.value.Value;
import io.github.arcless.xml.Element;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Bakes a map into one path or shape, and into its stroke. */
final class Outlines {
  /** What Inkscape would redraw an object from, in its old place. */
  private static final Pattern EDITORS_GEOMETRY =
      Pattern.compile(
          "sodipodi:(type|nodetypes|c[xy]|r[xy12]|start|end|open|arc-type|sides|arg[12]|t0|radius|revolution|expansion|argument)"
              + "|inkscape:(original-d|original|path-effect|radius|flatsided|rounded|randomized|transform-center-[xy]|box3d\\w*|corner\\d|perspectiveID)");

  /** The share of a tolerance that rounding the mapped points may take. */
  private static final double ROUNDING_SHARE = 0.03;

  /** Rounding may turn a stroke's shortest leg, and its cap or join, by so many radians. */
  private static final double TURN = 0.002;

  /** A figure more than this many times as long as wide takes its digits from its width. */
  private static final double THIN = 100;

  /**
   * The digits of a width or a dash, whose error does not grow with the distance from the origin.
   */
  private static final MathContext LENGTH_DIGITS = new MathContext(7);

  /** A figure counts as at most this many times as large as the picture. */
  private static final double BEYOND_PICTURE = 2;

  /**
   * How far the line that stands for a dot reaches, as a share of that; and the least that floats
   * can aim.
   */
  private static final double DOT = 5e-5;

  private static final double LEAST_DOT = 5e-6;

  private final Guards guards;
  private final Settings settings;
  private final CopyLimit limit;

  /**
   * The larger side of the picture, in px. What reaches far past it must not coarsen what shows.
   */
  private final double picture;

  Outlines(Guards guards, Settings settings, CopyLimit limit) {
    this.limit = limit;
    this.guards = guards;
    this.settings = settings;
    this.picture =
        guards.analysis.tree().root() instanceof Viewport root
            ? Math.max(root.area().atRest().width(), root.area().atRest().height())
            : Double.POSITIVE_INFINITY;
  }

  static void dropEditorsGeometry(Draft draft) {
    for (String name : draft.element.attributeNames()) {
      if (name.indexOf(':') > 0 && EDITORS_GEOMETRY.matcher(name).matches()) {
        draft.remove(name);
      }
    }
  }

  /** Whether the lengths of a node's stroke can be written in user units. */
  static boolean canResolve(Node node, Guards guards) {
    return node instanceof Shape
        && guards.whyShared(node) == null
        && Guards.why(
                () ->
                    guards
                        .css()
                        .checkFree(
                            node.style(), "stroke-width", "stroke-dasharray", "stroke-dashoffset"))
            == null;
  }

  /**
   * Whether the lengths of a stroke count. A marker is as large as the stroke, even without a
   * paint.
   */
  static boolean usesStroke(Style style) {
    return !style.isInitial(Property.STROKE) || style.hasMarkers();
  }

  /** Path data that stays in its element's units, wherever that is drawn. */
  Draft.Outline inPlace(PathData data, Element element) {
    return unmoved(data, UserSpace.of(guards.analysis.instances().ctm(element), false));
  }

  private Draft.Outline unmoved(PathData data, UserSpace space) {
    return new Draft.Outline(data, settings.withAccuracy(space.localize(settings)), 0, space);
  }

  /** Makes a shape a path in its own units, or refuses. */
  void settle(Draft draft, UserSpace space) throws Unknown {
    Shape shape = (Shape) draft.node;
    Value<Stroke> stroke =
        shape.isInInnerViewport() && usesStroke(shape.style()) ? Stroke.of(shape) : null;
    // The viewport may become a group.
    if (stroke != null
        && !space.inClip()
        && stroke.doubt() == null
        && stroke.atRest().isRelative()
        && canResolve(shape, guards)) {
      lengths(draft, stroke.atRest(), 1).forEach(draft::setText);
    }
    if (!draft.element.is("path")) {
      PathData data = shape.outline(settings.morphs()).known();
      guards.checkShape(shape);
      shape.extent().checkRange(Affine.IDENTITY);
      becomePath(draft, unmoved(data, space));
    } else if (draft.element.indexOf("sodipodi:type") >= 0
        && String.valueOf(draft.element.attribute("d")).matches("(?is).*a.*")) {
      dropEditorsGeometry(draft); // Inkscape would draw the arcs again.
    }
  }

  private static void becomePath(Draft draft, Draft.Outline outline) {
    draft.name = "path";
    Elements.geometryAttributes(draft.element).forEach(draft::remove);
    draft.set("d", outline);
    dropEditorsGeometry(draft);
  }

  /** Adds the steps that bake a space's pending map into an outline, or refuses. */
  void plan(Draft draft, UserSpace space, List<Runnable> steps) throws Unknown {
    Shape shape = (Shape) draft.node;
    PathData data = shape.outline(settings.morphs()).known();
    if (!draft.element.is("path")) {
      guards.checkShape(shape);
    }
    guards.css().checkFree(shape.style(), "d");
    Unknown.when(!space.inClip() && shape.style().hasMarkers(), "it has markers");
    Affine map = space.pending();
    Extent extent = shape.extent();
    extent.checkRange(map);
    Bounds box =
        Boxes.under(map, Objects.requireNonNullElse(extent.bounds(), new Bounds(0, 0, 0, 0)));
    double visible = picture > 0 ? BEYOND_PICTURE * picture / space.scale() : Double.MAX_VALUE;
    double size =
        Math.min(
            Math.min(Math.max(box.width(), box.height()), extent.size() * map.largestScale()),
            visible);
    Accuracy accuracy = space.localize(settings);
    boolean stroked = !space.inClip() && usesStroke(shape.style());
    double strokeError = stroked ? planStroke(draft, map, size, accuracy, steps) : 0;
    double dot =
        stroked && extent.hasDot() && !Transforms.keepsAxes(map)
            ? dotReach(shape, map, visible, accuracy)
            : 0;
    if (dot > 0) {
      data = Dots.widen(data, dot / map.largestScale());
      extent = Extent.of(data);
      size = Math.max(size, dot);
    }
    double detail =
        Math.min(
            size,
            Math.max(
                THIN
                    * Math.min(
                        Math.min(box.width(), box.height()), extent.breadth() * map.largestScale()),
                size / THIN));
    double allowed =
        Math.min(Accuracy.COARSEST_ROUNDING * detail, ROUNDING_SHARE * accuracy.tolerance());
    int decimals =
        accuracy.precision() != Accuracy.AUTOMATIC
            ? Decimal.MAX_SCALE
            : Accuracy.decimalsWithin(
                stroked
                    ? Math.min(allowed, TURN * extent.shortestLeg() * Transforms.smallestScale(map))
                    : allowed);
    double spent = strokeError + dot + Accuracy.roundingError(decimals);
    Draft.Outline outline =
        new Draft.Outline(
            data,
            settings.withAccuracy(accuracy.less(spent)).withTransform(map, decimals),
            spent,
            space);
    steps.add(() -> becomePath(draft, outline));
  }

  /**
   * How far the lines must reach that turn a shape's square dots with a map; 0 if it needs none.
   */
  private static double dotReach(Shape shape, Affine map, double visible, Accuracy accuracy)
      throws Unknown {
    if (shape.style().get(Property.STROKE_LINECAP).known() != LineCap.SQUARE) {
      return 0;
    }
    Stroke stroke = Stroke.of(shape).known();
    if (stroke.nonScaling() || stroke.width() == 0) {
      return 0;
    }
    double reach =
        Math.min(
            Math.min(DOT * visible, accuracy.tolerance() / 4),
            stroke.width() * map.largestScale() / 100);
    Unknown.when(
        reach < LEAST_DOT * visible
            || !stroke.dashes().isEmpty()
            || accuracy.precision() != Accuracy.AUTOMATIC,
        "the square cap of a subpath without length turns with it");
    return reach;
  }

  /** Gives how far the scaled stroke may be from the true one. */
  private double planStroke(
      Draft draft, Affine map, double size, Accuracy accuracy, List<Runnable> steps)
      throws Unknown {
    Shape shape = (Shape) draft.node;
    Value<Stroke> value = Stroke.of(shape);
    Stroke stroke = value.atRest();
    boolean resolves = stroke.isRelative() && shape.isInInnerViewport();
    boolean rigid =
        Math.abs(map.largestScale() - 1) < 1e-12
            && Math.abs(Transforms.smallestScale(map) - 1) < 1e-12;
    if (rigid && !resolves) {
      return 0;
    }
    value.known();
    if (!resolves && (stroke.nonScaling() || stroke.width() == 0)) {
      return 0;
    }
    double error = stroke.nonScaling() ? 0 : stroke.errorUnder(map, shape.extent().length());
    // A fixed precision may need all the rest of a tolerance.
    double share = accuracy.precision() == Accuracy.AUTOMATIC ? 0.5 : 1e-3;
    Unknown.when(
        error > Math.min(accuracy.bound(size), share * accuracy.tolerance()),
        "it has a stroke under an uneven scale");
    Map<String, String> lengths =
        lengths(draft, stroke, stroke.nonScaling() ? 1 : Transforms.meanScale(map));
    guards.css().checkFree(shape.style(), lengths.keySet().toArray(String[]::new));
    steps.add(() -> lengths.forEach(draft::setText));
    return error;
  }

  private Map<String, String> lengths(Draft draft, Stroke stroke, double scale) {
    limit.spend(LENGTH_DIGITS.getPrecision() * stroke.dashes().size(), draft.element);
    Map<String, String> lengths =
        new LinkedHashMap<>(Map.of("stroke-width", length(scale * stroke.width())));
    // With a pathLength, dashes are in its units, which no map changes.
    double dashScale = stroke.pathLength() > 0 ? 1 : scale;
    if (!stroke.dashes().isEmpty() && (stroke.pathLength() == 0 || stroke.isRelative())) {
      lengths.put(
          "stroke-dasharray",
          stroke.dashes().stream()
              .map(dash -> length(dashScale * dash))
              .collect(Collectors.joining(" ")));
      if (stroke.dashOffset() != 0) {
        lengths.put("stroke-dashoffset", length(dashScale * stroke.dashOffset()));
      }
    }
    return lengths;
  }

  private static String length(double value) {
    return Numbers.text(new BigDecimal(value, LENGTH_DIGITS));
  }
}
