package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.scene.DrawingOrder;
import io.github.arcless.scene.Frame;
import io.github.arcless.scene.Paint;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Shapes;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Viewport;
import io.github.arcless.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which inner viewports can become groups: those in which no percentage would be left. */
final class Viewports {
  private static final Pattern HARMLESS_SHARE =
      Pattern.compile("d|offset|style|fill|stroke|.*(opacity|color|href)|id|class|.*:.*|data-.*");

  private final Scene scene;
  private final RemainingCss css;
  private final Obstacles obstacles;
  private final Map<Element, Boolean> needy = new HashMap<>();

  Viewports(Scene scene, RemainingCss css, Obstacles obstacles) {
    this.scene = scene;
    this.css = css;
    this.obstacles = obstacles;
  }

  /** Refuses an inner {@code svg} or a {@code symbol} that cannot become a group. */
  void check(Element element, Viewport outer, @Nullable Frame use) throws Unknown {
    Style style = scene.style(element);
    Frame.Opened opened = scene.frame(element).open(outer, use);
    Affine map = opened.known();
    Bounds area = Objects.requireNonNull(opened.area());
    Unknown.when(
        map.determinant() == 0 || area.width() * area.height() == 0, "its viewport has no area");
    Roles.clips(style);
    Transform.of(style, outer).known();
    css.checkFree(style, "transform");
    Unknown.when(
        !css.allowsNewElements(element.name(), "g", "path", "clippath"),
        "a rule that must stay would tell its viewport from a group");
    Unknown.when(scene.links().isIncomplete(element), "an entity adds to it");
    Unknown.when(
        element.indexOf("refX") >= 0
            || element.indexOf("refY") >= 0
            || Stream.of("clip-path", "mask", "filter")
                .anyMatch(effect -> !style.get(effect).isInitial("none")),
        "renderers disagree about the units of its viewport");
    for (Element part : Addresses.parts(scene, element)) {
      Unknown.when(needsViewport(part, false), "lengths in its viewport are shares of it");
    }
  }

  /** Whether an element would draw otherwise in another viewport, once it is flat. */
  private boolean needsViewport(Element element, boolean inResource) {
    Boolean known = needy.putIfAbsent(element, true);
    if (known == null) {
      known =
          DrawingOrder.isResource(element)
              ? resourceNeedsViewport(element)
              : graphicNeedsViewport(element, inResource);
      needy.put(element, known);
    }
    return known;
  }

  private boolean graphicNeedsViewport(Element element, boolean inResource) {
    Style style = scene.style(element);
    boolean dissolves = !inResource && dissolves(style);
    if (element.is("use")
        ? obstacles.againstExpanding(element) != null
        : element.is("svg") && !dissolves) {
      return true;
    }
    for (String name : element.attributeNames()) {
      boolean resolved =
          dissolves
              && (Shapes.attributes(element).contains(name)
                  || name.matches("x|y|width|height|transform-origin"));
      if (!resolved
          && !HARMLESS_SHARE.matcher(name).matches()
          && String.valueOf(element.attribute(name)).contains("%")) {
        return true;
      }
    }
    return Stream.of("stroke-width", "stroke-dasharray", "stroke-dashoffset")
            .map(style::get)
            .anyMatch(value -> String.valueOf(value.text()).contains("%"))
        || (Transform.of(style, scene.placement(element.parent()).viewport().largest()).doubt()
                != null
            && !style.get("transform-origin").isInitial("0 0"))
        || Addresses.ofStyle(scene, element).stream()
            .anyMatch(resource -> obstacles.leadsFar(resource) || needsViewport(resource, true))
        || (!Roles.isViewport(element)
            && Addresses.parts(scene, element).stream()
                .anyMatch(part -> needsViewport(part, inResource)));
  }

  /** Whether all of an element's own lengths will be turned into coordinates. */
  private boolean dissolves(Style style) {
    Element element = style.element();
    try {
      if (element.is("svg")) {
        check(element, scene.placement(element.parent()).viewport(), null);
      } else if (!Shapes.attributes(element).isEmpty()) {
        Shapes.outline(style, scene.placement(element).viewport().largest());
        obstacles.checkShape(style);
      }
      return Shapes.hasOutline(element)
          || Roles.isGroup(element)
          || Roles.isViewport(element)
          || element.is("use");
    } catch (Unknown e) {
      return false;
    }
  }

  /** In user space, a resource's missing coordinates are shares of the viewport too. */
  private boolean resourceNeedsViewport(Element resource) {
    List<Element> chain = Paint.templates(scene, resource);
    String units =
        resource.name().endsWith("Gradient") ? "gradientUnits" : resource.name() + "Units";
    List<String> needed =
        switch (resource.name()) {
          case "linearGradient" -> List.of("x2");
          case "radialGradient" -> List.of("cx", "cy", "r");
          case "mask", "filter" -> List.of("x", "y", "width", "height");
          default -> List.of();
        };
    boolean shares =
        needed.stream().anyMatch(name -> Paint.attribute(chain, name) == null)
            || Stream.of(
                    "x", "y", "width", "height", "x1", "y1", "x2", "y2", "cx", "cy", "r", "fx",
                    "fy", "fr")
                .anyMatch(name -> String.valueOf(Paint.attribute(chain, name)).contains("%"));
    return (shares && "userSpaceOnUse".equals(Paint.attribute(chain, units)))
        || chain.stream()
            .flatMap(template -> Addresses.parts(scene, template).stream())
            .anyMatch(part -> needsViewport(part, true));
  }
}
