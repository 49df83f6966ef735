package io.github.arcless.syntax.dom;

import io.github.arcless.syntax.xml.Element;

/** What part an element plays in drawing. */
public enum Role {
  /** {@code g}, {@code a} and {@code switch}. */
  CONTAINER,
  /** {@code svg}. */
  SVG,
  /** {@code symbol}. */
  SYMBOL,
  /** {@code use}. */
  USE,
  /** A path or a basic shape. */
  SHAPE,
  /** {@code text}. */
  TEXT,
  /** {@code image}. */
  IMAGE,
  /** {@code foreignObject}, or an element in SVG's namespace that we do not know. */
  OTHER_GRAPHIC,
  /** {@code defs}. */
  DEFS,
  /** What a property refers to, such as a gradient or a clip path. */
  RESOURCE,
  /** One of SVG's animations. */
  ANIMATION,
  /** What draws nothing by itself, such as a title, a stop, or an element of another namespace. */
  OTHER;

  /** The role of an element. */
  public static Role of(Element element) {
    return switch (element.name()) {
      case "g", "a", "switch" -> CONTAINER;
      case "svg" -> SVG;
      case "symbol" -> SYMBOL;
      case "use" -> USE;
      case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon" -> SHAPE;
      case "text" -> TEXT;
      case "image" -> IMAGE;
      case "defs" -> DEFS;
      case "clipPath", "mask", "pattern", "marker", "filter", "linearGradient", "radialGradient" ->
          RESOURCE;
      case "animate", "animateColor", "animateMotion", "animateTransform", "set", "discard" ->
          ANIMATION;
      case "title",
          "desc",
          "metadata",
          "style",
          "script",
          "view",
          "cursor",
          "font",
          "font-face",
          "color-profile",
          "stop",
          "mpath",
          "tspan",
          "textPath",
          "tref" ->
          OTHER;
      default -> element.isSvg() && !element.name().startsWith("fe") ? OTHER_GRAPHIC : OTHER;
    };
  }

  /** Whether it may draw where it stands. */
  public boolean isGraphic() {
    return switch (this) {
      case CONTAINER, SVG, USE, SHAPE, TEXT, IMAGE, OTHER_GRAPHIC -> true;
      default -> false;
    };
  }

  /** Whether the graphics among its children are drawn, with it or by reference. */
  public boolean holdsGraphics() {
    return this == CONTAINER || this == SVG || this == SYMBOL || this == DEFS || this == RESOURCE;
  }
}
