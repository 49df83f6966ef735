package io.github.arcless.syntax.css;

import java.util.List;

/** Which properties a declaration can set besides its own. */
public final class Shorthands {
  /** What {@link #setBy} gives for the property that resets every other. */
  public static final String ALL = "all";

  private Shorthands() {}

  /** A name without its vendor's prefix. */
  public static String unprefixed(String name) {
    int dash = name.startsWith("-") && !name.startsWith("--") ? name.indexOf('-', 1) : -1;
    return dash < 0 || name.startsWith("-inkscape-") ? name : name.substring(dash + 1);
  }

  /** The properties that we look at, and that a declaration of this name may set. */
  public static List<String> setBy(String name) {
    String plain = unprefixed(name);
    return switch (plain) {
      case "marker" -> List.of("marker-start", "marker-mid", "marker-end");
      case "mask-image",
          "mask-border",
          "mask-border-source",
          "mask-box-image",
          "mask-size",
          "mask-position",
          "mask-origin",
          "mask-clip",
          "mask-mode",
          "mask-composite",
          "mask-repeat" ->
          List.of("mask");
      case "font" ->
          List.of(
              "font-size",
              "font-family",
              "font-style",
              "font-weight",
              "font-variant",
              "font-stretch",
              "font-size-adjust");
      case "inline-size", "block-size" -> List.of("width", "height");
      case "min-width", "min-height", "min-inline-size", "min-block-size", "aspect-ratio" ->
          List.of("min-size");
      case "max-width", "max-height", "max-inline-size", "max-block-size" -> List.of("max-size");
      case "background-color", "background-image" -> List.of("background");
      case "offset", "motion-path" -> List.of("offset-path");
      case "overflow-x", "overflow-y", "overflow-inline", "overflow-block" -> List.of("overflow");
      case "transform-origin-x", "transform-origin-y", "transform-origin-z" ->
          List.of("transform-origin");
      case "animation" -> List.of("animation-name");
      case "transition-property", "transition-duration" -> List.of("transition");
      case "text-decoration-line",
          "text-decoration-style",
          "text-decoration-color",
          "text-decoration-thickness" ->
          List.of("text-decoration");
      default -> List.of(plain.startsWith("font-variant-") ? "font-variant" : plain);
    };
  }

  /** Whether a declaration of this name gives its own value to each property that it sets. */
  public static boolean isDirect(String name) {
    return name.equals("marker")
        || name.equals("background-color")
        || setBy(name).get(0).equals(name);
  }

  /** The first word of a name, which a shorthand shares with its parts. */
  public static String family(String name) {
    String plain = setBy(name).get(0);
    int dash = plain.indexOf('-');
    String word = dash < 0 ? plain : plain.substring(0, dash);
    return switch (word) {
      case "fill", "stroke", "stop" -> plain;
      case "line" -> "font";
      case "white" -> "text";
      case "height", "min", "max" -> "width";
      case "top", "left", "right", "bottom" -> "inset";
      default -> word;
    };
  }
}
