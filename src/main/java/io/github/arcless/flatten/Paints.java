package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.scene.Boxes;
import io.github.arcless.scene.Lengths;
import io.github.arcless.scene.Paint;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Unknown;
import io.github.arcless.scene.Value;
import io.github.arcless.xml.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes gradients and patterns follow an outline whose map is baked. */
final class Paints {
  private final Scene scene;
  private final RemainingCss css;
  private final Obstacles obstacles;
  private final Copies copies;
  private final boolean hasServers;

  Paints(Scene scene, Pins pins, Copies copies) {
    this.scene = scene;
    this.css = pins.css();
    this.obstacles = pins.obstacles();
    this.copies = copies;
    this.hasServers = scene.document().elements().stream().anyMatch(Paint::isServer);
  }

  /** Adds the steps that keep a paint where it was, or refuses. */
  void plan(Node node, String property, Space space, List<Runnable> steps) throws Unknown {
    if (node.style.get(property).doubt() != null && !hasServers) {
      return;
    }
    Paint paint = Paint.of(node.style, property);
    Unknown.when(
        hasServers && !paint.isUnderstood(),
        "its " + property + " is not understood, or is another element's");
    Element server = paint.server();
    if (server == null) {
      return;
    }
    List<Element> chain = Paint.templates(scene, server);
    String kind = server.is("pattern") ? "pattern" : "gradient";
    boolean byBox = !"userSpaceOnUse".equals(Paint.attribute(chain, kind + "Units"));
    if (byBox
        && kind.equals("gradient")
        && Boxes.keepsCorners(space.pending())
        && !scene.links().animates(server, "gradientUnits")) {
      return;
    }
    css.checkFree(node.style, property);
    for (Element template : chain) {
      obstacles.checkResource(template);
      Style style = scene.style(template);
      Unknown.when(
          style.get("transform").fromCss()
              || Transform.of(style, space.viewport()).doubt() != null
              || !style.get("transform-origin").isInitial("0 0"),
          "the transform of its " + kind + " is not understood");
    }
    Affine own =
        Transform.read(new Value(Paint.attribute(chain, kind + "Transform"), false, null)).known();
    Map<String, @Nullable Object> changes = new LinkedHashMap<>();
    if (kind.equals("pattern")) {
      resolveTile(chain, byBox, node, space, changes);
    } else if (byBox) {
      own = own.then(Boxes.object(node.style, space.viewport()).units());
      resolveShares(chain, changes);
    }
    changes.put(kind + "Transform", Markup.transform(Markup.tidy(own.then(space.pending()))));
    Copies.Change change =
        new Copies.Change(
            server, changes, Space.of(scene.placement(server), false, space.isOpen()), null);
    steps.add(
        () ->
            node.set(
                property,
                new Node.Reference(
                    copies.of(change), paint.plain().isEmpty() ? "" : " " + paint.plain())));
  }

  /**
   * In user space, where the box is now part of the transform, a percentage would mean another
   * thing.
   */
  private static void resolveShares(List<Element> all, Map<String, @Nullable Object> changes)
      throws Unknown {
    List<Element> chain = all.stream().filter(template -> template.is(all.get(0).name())).toList();
    changes.put("gradientUnits", "userSpaceOnUse");
    boolean linear = all.get(0).is("linearGradient");
    for (String name :
        linear ? List.of("x1", "y1", "x2", "y2") : List.of("cx", "cy", "r", "fx", "fy", "fr")) {
      String text = Paint.attribute(chain, name);
      if (text != null || !name.startsWith("f")) {
        changes.put(
            name,
            Markup.number(
                Lengths.of(text, name, 1, null, linear ? (name.equals("x2") ? 1 : 0) : 0.5)));
      }
    }
  }

  private static void resolveTile(
      List<Element> chain,
      boolean byBox,
      Node node,
      Space space,
      Map<String, @Nullable Object> changes)
      throws Unknown {
    boolean contentByBox =
        "objectBoundingBox".equals(Paint.attribute(chain, "patternContentUnits"))
            && Paint.attribute(chain, "viewBox") == null;
    if (!byBox && !contentByBox) {
      return;
    }
    Bounds box = Boxes.object(node.style, space.viewport()).bounds();
    double[] tile = new double[4];
    for (int i = 0; i < 4; i++) {
      String name = Clips.SIDES.get(i);
      tile[i] =
          Lengths.of(
              Paint.attribute(chain, name),
              name,
              byBox ? 1 : space.viewport().whole(name),
              null,
              0);
      tile[i] =
          byBox
              ? tile[i] * (i % 2 == 0 ? box.width() : box.height())
                  + (i == 0 ? box.minX() : i == 1 ? box.minY() : 0)
              : tile[i];
      changes.put(name, Markup.number(tile[i]));
    }
    changes.put("patternUnits", "userSpaceOnUse");
    if (contentByBox) {
      Unknown.when(tile[2] <= 0 || tile[3] <= 0, "its pattern has no area");
      changes.put("patternContentUnits", "userSpaceOnUse");
      changes.put(
          "viewBox",
          "0 0 "
              + Markup.number(tile[2] / box.width())
              + " "
              + Markup.number(tile[3] / box.height()));
      changes.put("preserveAspectRatio", "none");
    }
  }
}
