package io.github.arcless.scene;

import io.github.arcless.xml.Element;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What part an element plays in drawing. */
public final class Roles {
  private static final Set<String> UNDRAWN =
      Set.of(
          "title",
          "desc",
          "metadata",
          "style",
          "script",
          "defs",
          "symbol",
          "view",
          "cursor",
          "font",
          "font-face",
          "color-profile",
          "stop",
          "mpath",
          "tspan",
          "textPath",
          "tref");

  private Roles() {}

  /** Whether an element groups others, and has nothing else to draw. */
  public static boolean isGroup(Element element) {
    return element.is("g") || element.is("a") || element.is("switch");
  }

  /** Whether an element may draw where it stands. One of SVG's that we do not know may. */
  public static boolean isGraphic(Element element) {
    return element.isSvg()
        && !UNDRAWN.contains(element.name())
        && !DrawingOrder.isResource(element)
        && !Links.isAnimation(element)
        && !element.name().startsWith("fe");
  }

  /** Whether an element opens a viewport. */
  public static boolean isViewport(Element element) {
    return element.is("svg") || element.is("symbol");
  }

  /** Whether the reader's language or features decide if an element is drawn. */
  public static boolean isConditional(Element element) {
    return element.indexOf("systemLanguage") >= 0
        || element.indexOf("requiredExtensions") >= 0
        || element.indexOf("requiredFeatures") >= 0;
  }

  /** Whether a viewport hides what lies outside it. */
  public static boolean clips(Style viewport) throws Unknown {
    String overflow = Objects.requireNonNullElse(viewport.get("overflow").known(), "hidden");
    Unknown.when(
        !List.of("visible", "auto", "hidden", "scroll", "clip").contains(overflow)
            || !viewport.get("clip").isInitial("auto"),
        "how its viewport clips is not understood");
    return !overflow.equals("visible") && !overflow.equals("auto");
  }
}
