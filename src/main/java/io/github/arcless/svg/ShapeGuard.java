package io.github.arcless.svg;

import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the reason why a path in place of a shape might look or behave differently. */
final class ShapeGuard {
  private final Context context;

  ShapeGuard(Context context) {
    this.context = context;
  }

  /** Why a shape whose attributes give it no arcs may still have some, if it may. */
  @Nullable String againstIgnoring(Element shape) {
    return overridden(
        shape,
        shape.is("rect") && shape.attribute("rx") == null && shape.attribute("ry") == null
            ? List.of("rx", "ry")
            : Shape.geometry(shape));
  }

  /** Why a shape must stay, if it must. */
  @Nullable String againstConverting(Element shape) {
    List<String> affected = new ArrayList<>(Shape.geometry(shape));
    affected.add("d");
    String reason = overridden(shape, affected);
    reason = reason != null ? reason : selected(shape, affected);
    if (reason != null) {
      return reason;
    }
    if (context.placement(shape).markers().any()) {
      return "a path would show the markers that it has or inherits";
    }
    if (shape.indexOf("d") >= 0 || !shape.defaults().isEmpty()) {
      return "it has a d attribute, or attributes from the DTD";
    }
    for (Element referrer : context.references().referrers(shape)) {
      if (referrer.is("textPath") || referrer.is("mpath")) {
        return "text or motion would start to follow a path";
      }
    }
    return context.references().hasScript() ? "a script may rely on it" : null;
  }

  private @Nullable String overridden(Element shape, List<String> attributes) {
    if (context.styles().maySet(shape, attributes)) {
      return "CSS may set its geometry";
    }
    return context.references().animates(shape, attributes) ? "its geometry is animated" : null;
  }

  private @Nullable String selected(Element shape, List<String> attributes) {
    List<String> selectors = new ArrayList<>(List.of(shape.name(), "path", ":of-type"));
    for (String attribute : attributes) {
      selectors.add("[" + attribute + "]");
    }
    for (String selector : selectors) {
      if (context.styles().selectsBy(selector)) {
        return "a style sheet selects by "
            + (selector.equals(":of-type") ? "the type of siblings" : selector);
      }
    }
    return context.styles().hasUnreadSheet()
        ? "a style sheet that is not read may select it"
        : null;
  }
}
