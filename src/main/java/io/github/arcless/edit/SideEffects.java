package io.github.arcless.edit;

import io.github.arcless.convert.Tally;
import io.github.arcless.path.Curves;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Value;
import io.github.arcless.source.Excerpt;
import io.github.arcless.xml.Element;
import org.jspecify.annotations.Nullable;

/** What an edit of path data changes besides its outline. Each answer is a warning, or null. */
public final class SideEffects {
  private SideEffects() {}

  /** For the markers of a path whose outline was converted. */
  static @Nullable String onMarkers(Style style, Tally edit, Curves curves) {
    Value mid = style.get("marker-mid");
    if (edit.joints() != 0 && !mid.isInitial("none")) {
      String markers = edit.joints() > 0 ? " more markers on it" : " fewer markers on it";
      return (edit.joints() > 0 ? "this path gains" : "this path loses")
          + " joints, so marker-mid "
          + (mid.doubt() == null ? "draws" + markers : "may draw" + markers + ": " + mid.doubt());
    }
    boolean turns = edit.pieces() > 0 && curves != Curves.CUBICS;
    return turns && style.hasMarkers()
        ? "the directions at this path's vertices change, so its markers may turn"
        : null;
  }

  /** For the caps of a path that has an arc with equal ends. */
  public static @Nullable String onCaps(Style style, Excerpt data) {
    boolean capped =
        !style.get("stroke").isInitial("none") && !style.get("stroke-linecap").isInitial("butt");
    return capped && Segments.hasLoneEmptyArc(data)
        ? "an arc with equal ends is all of a subpath here; some renderers draw no cap for it, but will for the line that replaces it"
        : null;
  }

  /** Whether a motion is timed by the vertices of a path: its own, or one that it refers to. */
  static boolean timesMotion(Scene scene, Element element) {
    if (element.is("animateMotion")) {
      String mode = element.attribute("calcMode");
      return mode != null && !mode.equals("paced") && element.attribute("keyPoints") == null;
    }
    for (Element referrer : scene.links().referrers(element)) {
      Element motion = referrer.parent();
      if (referrer.is("mpath")
          && motion != null
          && motion.is("animateMotion")
          && timesMotion(scene, motion)) {
        return true;
      }
    }
    return false;
  }
}
