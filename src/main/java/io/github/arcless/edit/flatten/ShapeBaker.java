package io.github.arcless.edit.flatten;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.style.Style;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.CopyLimit;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.PictureScales;
import io.github.arcless.model.tree.Shape;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bakes a transform into one path or shape, and into its stroke. */
final class ShapeBaker {
  /** What Inkscape would redraw an object from, in its old place. */
  private static final Pattern EDITORS_GEOMETRY =
      Pattern.compile(
          "sodipodi:(type|nodetypes|c[xy]|r[xy12]|start|end|open|arc-type|sides|arg[12]|t0|radius|revolution|expansion|argument)"
              + "|inkscape:(original-d|original|path-effect|radius|flatsided|rounded|randomized|transform-center-[xy]|box3d\\w*|corner\\d|perspectiveID)");

  private final Guards guards;
  private final Settings settings;
  private final CopyLimit limit;

  /** Most strokes share a width, and its digits are slow to find. */
  private final Map<Double, String> widths = new HashMap<>();

  /** The larger side of the picture, in px. */
  private final double picture;

  ShapeBaker(Guards guards, Settings settings, CopyLimit limit) {
    this.limit = limit;
    this.guards = guards;
    this.picture =
        guards.analysis.tree().root() instanceof Viewport root
            ? Math.max(root.area().atRest().width(), root.area().atRest().height())
            : Double.POSITIVE_INFINITY;
    this.settings = settings.inPicture(PictureScales.sideOf(guards.analysis.tree().root()));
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
    Style style = node.style();
    if (!(node instanceof Shape) || style.unknown() != null || guards.whyShared(node) != null) {
      return false;
    }
    return Stream.of("stroke-width", "stroke-dasharray", "stroke-dashoffset")
        .noneMatch(property -> guards.css().sets(style, property));
  }

  /**
   * Whether the lengths of a stroke count. A marker is as large as the stroke, even without a
   * paint.
   */
  static boolean usesStroke(Style style) {
    return !style.isInitial(Property.STROKE) || style.hasMarkers();
  }

  /** Path data that stays in its element's units, wherever that is drawn. */
  Draft.NewPathData inPlace(PathData data, Element element) {
    return unmoved(data, UserSpace.of(guards.analysis.instances().ctm(element), false));
  }

  private Draft.NewPathData unmoved(PathData data, UserSpace space) {
    return new Draft.NewPathData(
        data,
        new BakedOutline.Conversion(settings.withAccuracy(space.localize(settings)), 0),
        space);
  }

  /** Makes a shape a path in its own units, or refuses. */
  void leaveInPlace(Draft draft, UserSpace space) throws Unknown {
    Shape shape = (Shape) draft.node;
    if (shape.isInInnerViewport() && usesStroke(shape.style()) && !space.inClip()) {
      // The viewport may become a group, so percentages of it become numbers.
      Value<Stroke> stroke = Stroke.of(shape);
      if (stroke.doubt() == null && stroke.atRest().isRelative() && canResolve(shape, guards)) {
        lengths(draft, stroke.atRest(), 1).forEach(draft::setText);
      }
    }
    if (!draft.element.is("path")) {
      PathData data = shape.outline(settings.morphs()).known();
      guards.checkShape(shape);
      data.checkRange(Affine.IDENTITY);
      becomePath(draft, unmoved(data, space));
    } else if (draft.element.indexOf("sodipodi:type") >= 0
        && String.valueOf(draft.element.attribute("d")).matches("(?is).*a.*")) {
      dropEditorsGeometry(draft); // Inkscape would draw the arcs again.
    }
  }

  private static void becomePath(Draft draft, Draft.NewPathData outline) {
    draft.name = "path";
    ElementKinds.geometryAttributes(draft.element).forEach(draft::remove);
    draft.set("d", outline);
    dropEditorsGeometry(draft);
  }

  /** Adds the steps that bake a space's pending transform into an outline, or refuses. */
  void plan(Draft draft, UserSpace space, PendingSteps steps) throws Unknown {
    Shape shape = (Shape) draft.node;
    PathData data = shape.outline(settings.morphs()).known();
    if (!draft.element.is("path")) {
      guards.checkShape(shape);
    }
    guards.css().checkFree(shape.style(), "d");
    Unknown.when(!space.inClip() && shape.style().hasMarkers(), "it has markers");
    Affine transform = space.pending();
    data.checkRange(transform);
    BakedOutline baking =
        new BakedOutline(data.path(), transform, space.localize(settings), picture / space.scale());
    boolean stroked = !space.inClip() && usesStroke(shape.style());
    if (stroked) {
      planStroke(draft, transform, baking, steps);
    }
    PathData baked =
        baking.dotReach() > 0 ? ZeroLengthSubpaths.widen(data, baking.dotReach()) : data;
    Draft.NewPathData outline =
        new Draft.NewPathData(baked, baking.finish(settings, stroked), space);
    steps.add(() -> becomePath(draft, outline));
  }

  private void planStroke(Draft draft, Affine transform, BakedOutline baking, PendingSteps steps)
      throws Unknown {
    Shape shape = (Shape) draft.node;
    Value<Stroke> value = Stroke.of(shape);
    boolean resolves = value.atRest().isRelative() && shape.isInInnerViewport();
    boolean rigid =
        Math.abs(transform.largestScale() - 1) < 1e-12
            && Math.abs(Transforms.smallestScale(transform) - 1) < 1e-12;
    if (rigid && !resolves && !shape.extent().hasDot() && !mayTurnSquareDashes(shape, transform)) {
      // The stroke keeps its attributes, so a doubt about them does not matter.
      if (!value.atRest().dashes().isEmpty()) {
        baking.scale(value.atRest());
      }
      return;
    }
    Stroke stroke = value.known();
    boolean scales = !stroke.nonScaling() && stroke.width() > 0;
    if (scales) {
      baking.scale(stroke);
    }
    if (resolves || (scales && !rigid)) {
      Map<String, String> lengths =
          lengths(draft, stroke, scales ? Transforms.meanScale(transform) : 1);
      guards.css().checkFree(shape.style(), lengths.keySet().toArray(String[]::new));
      steps.add(() -> lengths.forEach(draft::setText));
    }
  }

  /** Whether a dash may have square caps, which follow the axes if it has no length. */
  private static boolean mayTurnSquareDashes(Shape shape, Affine transform) {
    if (Transforms.keepsAxes(transform) || shape.style().isInitial(Property.STROKE_DASHARRAY)) {
      return false;
    }
    Value<LineCap> cap = shape.style().get(Property.STROKE_LINECAP);
    return !cap.is(LineCap.BUTT) && !cap.is(LineCap.ROUND);
  }

  /** The attributes that give a stroke its lengths, at a scale. */
  private Map<String, String> lengths(Draft draft, Stroke stroke, double scale) {
    limit.spend((double) Double.BYTES * stroke.dashes().size(), draft.element);
    Map<String, String> lengths = new LinkedHashMap<>();
    lengths.put(
        "stroke-width", widths.computeIfAbsent(scale * stroke.width(), BakedOutline::length));
    // With a pathLength, dashes are in its units, which no transform changes.
    double dashScale = stroke.pathLength() > 0 ? 1 : scale;
    if (!stroke.dashes().isEmpty() && (stroke.pathLength() == 0 || stroke.isRelative())) {
      lengths.put(
          "stroke-dasharray",
          stroke.dashes().stream()
              .map(dash -> BakedOutline.length(dashScale * dash))
              .collect(Collectors.joining(" ")));
      if (stroke.dashOffset() != 0) {
        lengths.put("stroke-dashoffset", BakedOutline.length(dashScale * stroke.dashOffset()));
      }
    }
    return lengths;
  }
}
