package io.github.arcless.edit;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Marker;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.ShownDirections;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Joint;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Url;
import io.github.arcless.model.value.Vertices;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.LineJoin;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an edit of a path's outline changes besides that outline: its markers, joins and caps. */
public final class SideEffects {
  /** The angle in radians by which rounding may turn a marker. */
  private static final double MARKER_TURN = 0.01;

  private static final String REDRAW = "use --redraw paths, which keeps each marker where it was";

  private static final String TIGHT_LOOP =
      "a loop here is narrower than its stroke, and as a polyline it is filled in, as SVG specifies, although some renderers leave a hole in the curve; check the result";

  /** Chromium draws the dot already. */
  private static final String DOT =
      "a subpath here is only an arc with equal ends, and some renderers draw no cap for that, but will for the line that replaces it; remove the subpath if you do not want a dot";

  private final Analysis analysis;
  private final MarkerMentions markers;
  private @Nullable Boolean mayHaveStrokes;

  /** For the edits of one document. */
  public SideEffects(Analysis analysis) {
    this.analysis = analysis;
    this.markers = new MarkerMentions(analysis);
  }

  /** Whether any path may have some. This quick look spares most documents their render tree. */
  public boolean mayHaveAny(Settings settings) {
    return markers.mayHaveAny() || (settings.curves() == Curves.POLYLINES && mayHaveStrokes());
  }

  /**
   * Makes a job keep the directions that a path shows in any of its places.
   *
   * @param isBlended whether an animation blends it with other path data, which must get the same
   *     commands
   */
  public void keepDirections(PathJob job, PathData data, List<Node> places, boolean isBlended) {
    if (job.settings().curves() != Curves.POLYLINES) {
      return;
    }
    ShownDirections shown = new ShownDirections(job.settings(), data.path());
    boolean hasMarkers =
        markers.mayHaveAny() && places.stream().anyMatch(node -> node.style().hasMarkers());
    List<Stroke> pens = pens(places);
    boolean hasCorners =
        !job.settings().morphs() && pens.stream().anyMatch(pen -> pen.join() == LineJoin.MITER);
    if (places.stream().anyMatch(SideEffects::hasMidAtRest)
        || (isBlended && (hasMarkers || hasCorners))) {
      shown.everywhere();
    } else if (hasMarkers) {
      shown.atEnds();
    }
    if (!isBlended) {
      pens.forEach(shown::inStroke);
    }
    job.keepDirections(shown.mostTurns());
  }

  /**
   * How a job changes the look of a path in any of its places; null if it does not.
   *
   * @param job one that has run
   * @param converted what it made of the data
   */
  public @Nullable VisibleChange of(
      PathJob job, PathData data, PathData converted, List<Node> places) {
    VisibleChange ofMid =
        job.tally().joints() != 0 && markers.mayHaveAny()
            ? ofMidMarkers(places, job.tally().joints())
            : null;
    if (ofMid != null) {
      return ofMid;
    }
    // Unless the user fixes the digits or the pieces, each direction that shows is kept.
    Settings settings = job.settings();
    boolean isRounded = settings.accuracy().precision() != Accuracy.AUTOMATIC;
    if (isRounded && places.stream().anyMatch(node -> turnsMarker(node, data, converted))) {
      return new VisibleChange("rounding turns its marker", "use more decimals");
    }
    boolean mayFlip = settings.curves() == Curves.POLYLINES && (isRounded || settings.morphs());
    if (mayFlip
        && pens(places).stream().anyMatch(pen -> bevels(data, pen) != bevels(converted, pen))) {
      return new VisibleChange(
          "as a polyline, a corner changes between pointed and bevelled",
          "leave out --pieces and --precision");
    }
    return null;
  }

  private @Nullable VisibleChange ofMidMarkers(List<Node> places, long joints) {
    if (places.stream().anyMatch(SideEffects::hasMidAtRest)) {
      return new VisibleChange(
          vertexChange(joints) + ", and marker-mid draws a marker on each", REDRAW);
    }
    String doubt =
        places.stream()
            .map(Node::element)
            .distinct()
            .map(this::doubtAboutMid)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    boolean isPage = analysis.document().prose() != null;
    if (doubt == null && isPage && places.stream().anyMatch(this::isStyledByTemplate)) {
      doubt = "a template may style it";
    }
    return doubt == null ? null : ofUnknownStyle(joints, doubt);
  }

  private @Nullable String doubtAboutMid(Element path) {
    return analysis
        .instances()
        .agreed(path, "marker-mid", node -> node.style().get(Property.MARKER_MID))
        .doubt();
  }

  /** What a {@code use} draws also inherits from that, wherever it stands. */
  private boolean isStyledByTemplate(Node place) {
    return !analysis.tree().isInPlace(place) || MarkerMentions.isStyledByTemplate(place.element());
  }

  /**
   * The change for a path that gains or loses vertices, and whose style is not known for some
   * reason; null if nothing in the file suggests {@code marker-mid}.
   */
  @Nullable VisibleChange ofUnknownStyle(long joints, String reason) {
    if (joints == 0 || !markers.mayHaveAny() || !markers.suggestMid()) {
      return null;
    }
    return new VisibleChange(
        vertexChange(joints) + ", and marker-mid may draw a marker on each, since " + reason,
        "remove marker-mid if nothing needs it");
  }

  private static String vertexChange(long joints) {
    return joints > 0 ? "conversion adds vertices" : "conversion removes vertices";
  }

  private static boolean hasMidAtRest(Node node) {
    return !node.style().get(Property.MARKER_MID).atRest().isNone();
  }

  private boolean turnsMarker(Node node, PathData data, PathData converted) {
    List<Vertices.Vertex> before = Vertices.of(data.path());
    List<Vertices.Vertex> after = Vertices.of(converted.path());
    if (before.isEmpty() || after.isEmpty()) {
      return false;
    }
    int last = before.size() - 1;
    boolean turnsMid =
        follows(node, Property.MARKER_MID)
            && IntStream.range(1, Math.min(last, after.size()))
                .anyMatch(i -> turns(before.get(i), after.get(i)));
    return turnsMid
        || (follows(node, Property.MARKER_START) && turns(before.get(0), after.get(0)))
        || (follows(node, Property.MARKER_END)
            && turns(before.get(last), after.get(after.size() - 1)));
  }

  /** Whether a node has a marker that turns with its path. */
  private boolean follows(Node node, Property<Url> property) {
    return analysis.tree().resource(node.style().get(property).atRest()) instanceof Marker marker
        && marker.orient() != Marker.Orient.FIXED;
  }

  private static boolean turns(Vertices.Vertex before, Vertices.Vertex after) {
    return Math.abs(Math.IEEEremainder(after.angle() - before.angle(), 2 * Math.PI)) > MARKER_TURN;
  }

  /**
   * The number of corners that are past a miter limit. Below a limit of 1.05, a bevel looks like a
   * miter.
   */
  private static long bevels(PathData data, Stroke pen) {
    if (pen.join() != LineJoin.MITER || pen.miterLimit() < 1.05) {
      return 0;
    }
    return Joint.of(data.path()).stream()
        .filter(joint -> joint.turn() > Math.PI / 2 && !pen.isPointedAt(joint.turn()))
        .count();
  }

  /** Whether {@link #disagreement} may find anything after a job. */
  public boolean mayDisagree(PathJob job) {
    return job.tally().emptyArcs() > 0 || (job.tally().lines() > 0 && mayHaveStrokes());
  }

  /** The warning if some renderers draw the result of a job otherwise than its input; or null. */
  public @Nullable String disagreement(PathJob job, PathData data, List<Node> places) {
    if (makesDot(job, data, places)) {
      return DOT;
    }
    boolean fillsLoop =
        job.tally().lines() > 0
            && pens(places).stream()
                .anyMatch(
                    pen ->
                        data.path().subpaths().stream()
                            .anyMatch(
                                subpath ->
                                    subpath.isTightLoop(pen.width(), pen.cap() == LineCap.ROUND)));
    return fillsLoop ? TIGHT_LOOP : null;
  }

  private static boolean makesDot(PathJob job, PathData data, List<Node> places) {
    return job.tally().emptyArcs() > 0
        && places.stream()
            .map(Node::style)
            .anyMatch(
                style ->
                    !style.isInitial(Property.STROKE) && !style.isInitial(Property.STROKE_LINECAP))
        && SegmentScan.hasLoneEmptyArc(data.text());
  }

  private List<Stroke> pens(List<Node> places) {
    if (!mayHaveStrokes()) {
      return List.of();
    }
    return places.stream()
        .filter(node -> !node.style().isInitial(Property.STROKE))
        .map(node -> Stroke.of(node).atRest())
        .distinct()
        .toList();
  }

  private boolean mayHaveStrokes() {
    if (mayHaveStrokes == null) {
      mayHaveStrokes = Characters.contains(analysis.document().source().text(), "stroke");
    }
    return mayHaveStrokes;
  }
}
