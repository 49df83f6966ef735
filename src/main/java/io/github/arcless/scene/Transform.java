package io.github.arcless.scene;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.parse.TransformReader;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An element's own transform, about its origin.
 *
 * @param doubt why the map may be another, if it may
 * @param scaleIsKnown whether that doubt concerns only a shift
 */
public record Transform(Affine map, @Nullable String doubt, boolean scaleIsKnown) {
  static final Transform NONE = new Transform(Affine.IDENTITY, null, true);

  /** Other properties that turn or scale an element, which are not followed; and their defaults. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "scale",
          "none",
          "rotate",
          "none",
          "offset-path",
          "none",
          "perspective",
          "none",
          "zoom",
          "1",
          "box-reflect",
          "none");

  private static final List<String> OTHER_NAMES = List.copyOf(new TreeSet<>(OTHERS.keySet()));

  /** The transform of an element in a viewport. */
  public static Transform of(Style style, Viewport viewport) {
    if (style.transform == null || !viewport.equals(style.transformViewport)) {
      style.transform = find(style, viewport);
      style.transformViewport = viewport;
    }
    return style.transform;
  }

  private static Transform find(Style style, Viewport viewport) {
    Value value = style.get("transform");
    String text = value.text();
    Transform own =
        text == null || value.is("none")
            ? NONE
            : style.scene.transforms.computeIfAbsent(
                new Value(text, value.fromCss(), null), Transform::read);
    if (value.doubt() != null) {
      return new Transform(own.map, value.doubt(), false);
    }
    for (String property : OTHER_NAMES) {
      Value other = style.get(property);
      if (!other.isInitial(OTHERS.getOrDefault(property, ""))) {
        return new Transform(
            own.map, Objects.requireNonNullElse(other.doubt(), "CSS sets " + property), false);
      }
    }
    for (Element animation : style.scene.links().animations(style.element())) {
      if (animation.is("animateMotion")) {
        own = own.withDoubt("it moves along a path", animation.attribute("rotate") == null);
      }
    }
    if (!style.get("translate").isInitial("none")) {
      own = own.withDoubt("CSS may set translate", true);
    }
    if (isShift(own.map)) {
      return own; // A shift is the same about any origin.
    }
    try {
      Point origin = origin(style, viewport);
      return new Transform(
          Affine.translation(-origin.x(), -origin.y())
              .then(own.map)
              .then(Affine.translation(origin.x(), origin.y())),
          own.doubt,
          own.scaleIsKnown);
    } catch (Unknown e) {
      return own.withDoubt(e.reason(), true);
    }
  }

  /** Whether a map neither turns nor scales. */
  public static boolean isShift(Affine map) {
    return map.a() == 1 && map.b() == 0 && map.c() == 0 && map.d() == 1;
  }

  private Transform withDoubt(String why, boolean shiftOnly) {
    return new Transform(map, scaleIsKnown ? why : doubt, scaleIsKnown && shiftOnly);
  }

  /** The map, for those who need it exactly. */
  public Affine known() throws Unknown {
    if (doubt != null) {
      throw new Unknown(doubt);
    }
    return map;
  }

  /** Reads a value of {@code transform}. */
  public static Transform read(Value value) {
    String text = Objects.requireNonNullElse(value.text(), "none");
    try {
      if (value.fromCss()) {
        return new Transform(CssTransforms.read(text), null, true);
      }
      // Batik reads these, and browsers then drop the whole attribute.
      String tight = text.replace(" ", "");
      if (!Lengths.hasBarePoint(text)
          && !tight.startsWith(",")
          && !tight.endsWith(",")
          && !tight.contains(",,")
          && !tight.contains(",)")) {
        return new Transform(TransformReader.read(text), null, true);
      }
    } catch (PathSyntaxException | Unknown e) {
      // The reason below serves for all.
    }
    return new Transform(Affine.IDENTITY, "a transform is not understood", false);
  }

  private static Point origin(Style style, Viewport viewport) throws Unknown {
    String text = style.get("transform-origin").known();
    Value kind = style.get("transform-box");
    if (text == null && kind.isInitial("view-box")) {
      return new Point(0, 0);
    }
    Bounds box = null;
    if (!kind.isInitial("view-box")) {
      String outline =
          kind.known() != null && kind.is("fill-box") ? Shapes.outline(style, viewport) : null;
      box = outline == null ? null : Extent.of(outline, Affine.IDENTITY).bounds();
      if (box == null) {
        throw new Unknown("it is transformed about a box that is not known");
      }
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                Objects.requireNonNullElse(text, "0 0").toLowerCase(Locale.ROOT).split(" +", -1)));
    if (words.size() == 1) {
      words.add("center");
    }
    if (words.get(0).matches("top|bottom") || words.get(1).matches("left|right")) {
      Collections.swap(words, 0, 1);
      if (!words.get(0).matches("left|right|center")
          || !words.get(1).matches("top|bottom|center")) {
        throw new Unknown("its transform-origin is not understood");
      }
    }
    if (words.size() > 2 && !String.join(" ", words.subList(2, words.size())).matches("0(px)?")) {
      throw new Unknown("its transform-origin is not understood");
    }
    double x = side(words.get(0), box == null ? viewport.whole("x") : box.width(), style);
    double y = side(words.get(1), box == null ? viewport.whole("y") : box.height(), style);
    return box == null ? new Point(x, y) : new Point(box.minX() + x, box.minY() + y);
  }

  private static double side(String word, double whole, Style style) throws Unknown {
    String length =
        switch (word) {
          case "left", "top" -> "0";
          case "center" -> "50%";
          case "right", "bottom" -> "100%";
          default -> word;
        };
    return Lengths.exact(length, "transform-origin", whole, style).doubleValue();
  }
}
