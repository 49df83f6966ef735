package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.value.Keywords.LineJoin;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Value;
import io.github.arcless.path.Curves;
import io.github.arcless.syntax.dom.ElementKinds;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an edit of path data changes besides its outline. */
public final class SideEffects {
  private final Analysis analysis;
  private @Nullable Boolean mayHaveMarkers;
  private @Nullable Boolean mayHaveStrokes;

  /** For the edits of one document. */
  public SideEffects(Analysis analysis) {
    this.analysis = analysis;
  }

  /** A quick look that spares most documents their render tree. */
  public boolean mayHaveAny(Tally edit, Settings settings) {
    boolean turns = edit.pieces() > 0 && settings.curves() != Curves.CUBICS;
    return edit.emptyArcs() > 0
        || (turns && settings.curves() == Curves.POLYLINES && mayHaveStrokes())
        || ((edit.joints() != 0 || turns) && mayHaveMarkers());
  }

  /** Whether a property has another value than its initial one. */
  public static Value<Boolean> isSet(Node node, Property<?> property) {
    return node.style().isInitial(property)
        ? Value.of(false)
        : new Value<>(true, node.style().get(property).doubt());
  }

  /**
   * The warning for an edit of a path's outline, or null.
   *
   * @param isSet tells of a property, over all the places of the path
   * @param nodes those places
   */
  public @Nullable String of(
      Function<Property<?>, Value<Boolean>> isSet,
      List<Node> nodes,
      PathData data,
      Tally edit,
      Settings settings) {
    Value<Boolean> mid = isSet.apply(Property.MARKER_MID);
    if (edit.joints() != 0 && mayHaveMarkers() && !mid.is(false)) {
      return markerWarning(edit.joints() > 0, mid.doubt());
    }
    if (edit.pieces() > 0
        && settings.curves() != Curves.CUBICS
        && mayHaveMarkers()
        && !Property.MARKERS.stream().allMatch(marker -> isSet.apply(marker).is(false))) {
      return "the directions at this path's vertices change, so its markers may turn; use --redraw paths, which keeps each marker as it was";
    }
    if (isSet.apply(Property.STROKE).is(false)) {
      return null;
    }
    if (edit.emptyArcs() > 0
        && !isSet.apply(Property.STROKE_LINECAP).is(false)
        && SegmentScan.hasLoneEmptyArc(data.text())) {
      return "a subpath here is only an arc with equal ends, and some renderers draw no cap for that, but will for the line that replaces it; remove the subpath if you do not want a dot";
    }
    boolean flips =
        edit.pieces() > 0
            && settings.curves() == Curves.POLYLINES
            && nodes.stream()
                .map(Node::style)
                .filter(style -> style.get(Property.STROKE_LINEJOIN).atRest() == LineJoin.MITER)
                .map(style -> style.get(Property.STROKE_MITERLIMIT).atRest())
                .distinct()
                .anyMatch(limit -> Bevels.change(data, settings, limit));
    return flips
        ? "a corner of this path is near its miter limit, and changes between pointed and bevelled as a polyline; use a smaller tolerance"
        : null;
  }

  private static String markerWarning(boolean gains, @Nullable String doubt) {
    String change = gains ? "this path gains vertices" : "this path loses vertices";
    String markers = gains ? "more markers on it" : "fewer markers on it";
    String effect = doubt == null ? "draws " + markers : "may draw " + markers + " (" + doubt + ")";
    return change
        + ", so marker-mid "
        + effect
        + "; use --redraw paths, which keeps each marker where it was";
  }

  private boolean mayHaveStrokes() {
    if (mayHaveStrokes == null) {
      mayHaveStrokes = Characters.contains(analysis.document().source().text(), "stroke");
    }
    return mayHaveStrokes;
  }

  private boolean mayHaveMarkers() {
    if (mayHaveMarkers == null) {
      Document document = analysis.document();
      boolean found = !document.insertions().isEmpty();
      for (int i = 0; !found && i < document.elements().size(); i++) {
        found = mayGiveMarkers(document.elements().get(i));
      }
      mayHaveMarkers = found;
    }
    return mayHaveMarkers;
  }

  private static boolean mayGiveMarkers(Element element) {
    for (int index = 0; index < element.attributeCount(); index++) {
      boolean css =
          element.attributeIs(index, "style") || element.attributeIs(index, "attributeName");
      boolean own =
          element.attributeIs(index, "marker-mid")
              || element.attributeIs(index, "marker-start")
              || element.attributeIs(index, "marker-end");
      if ((css && namesMarkers(element.value(index).toString()))
          || (own && !element.value(index).toString().equals("none"))) {
        return true;
      }
    }
    return element.is("marker")
        || !element.defaults().isEmpty()
        || (ElementKinds.isSheet(element) && namesMarkers(element.content().toString()));
  }

  /** Inkscape writes {@code marker:none} all over its files. */
  private static boolean namesMarkers(String css) {
    return css.indexOf('\\') >= 0
        || css.replace("marker:none", "").toLowerCase(Locale.ROOT).contains("marker");
  }

  /** Whether a motion is timed by the vertices of a path: its own, or one that it refers to. */
  static boolean timesMotion(Analysis analysis, Element element) {
    if (element.is("animateMotion")) {
      String mode = element.attribute("calcMode");
      return mode != null && !mode.equals("paced") && element.attribute("keyPoints") == null;
    }
    for (Element referrer : analysis.references().referrers(element)) {
      Element motion = referrer.parent();
      if (referrer.is("mpath")
          && motion != null
          && motion.is("animateMotion")
          && timesMotion(analysis, motion)) {
        return true;
      }
    }
    return false;
  }
}
