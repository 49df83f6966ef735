package io.github.arcless.flatten;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.scene.Boxes;
import io.github.arcless.scene.Extent;
import io.github.arcless.scene.Lengths;
import io.github.arcless.scene.Placement;
import io.github.arcless.scene.Roles;
import io.github.arcless.scene.Scene;
import io.github.arcless.scene.Style;
import io.github.arcless.scene.Transform;
import io.github.arcless.scene.Unknown;
import io.github.arcless.xml.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes clip paths and masks follow an element whose map is baked. */
final class Clips {
  static final List<String> SIDES = List.of("x", "y", "width", "height");

  private final Scene scene;
  private final RemainingCss css;
  private final Obstacles obstacles;
  private final Copies copies;

  Clips(Scene scene, Pins pins, Copies copies) {
    this.scene = scene;
    this.css = pins.css();
    this.obstacles = pins.obstacles();
    this.copies = copies;
  }

  /** Whether an element's clip, mask or filter may be measured by its bounding box. */
  boolean mayUseBox(Style style) {
    try {
      Element clip = scene.reference(style.get("clip-path"));
      Element mask = scene.reference(style.get("mask"));
      return !style.get("filter").isInitial("none")
          || !style.get("transform-box").isInitial("view-box")
          || (clip != null
              && (isByBox(clip, "clipPathUnits")
                  || !scene.style(clip).get("clip-path").isInitial("none")))
          || (mask != null && (regionIsByBox(mask) || isByBox(mask, "maskContentUnits")));
    } catch (Unknown e) {
      return true;
    }
  }

  static boolean isByBox(Element resource, String units) {
    return "objectBoundingBox".equals(resource.attribute(units));
  }

  private static boolean regionIsByBox(Element mask) {
    return !"userSpaceOnUse".equals(mask.attribute("maskUnits"));
  }

  /**
   * Adds the steps that keep an element's clip and mask where they were, or refuses.
   *
   * @return whether one of them is still measured by a box that baking turned parts would change
   */
  boolean plan(Node node, Space space, List<Runnable> steps) throws Unknown {
    Follower follower = new Follower(node.style, space);
    for (String property : List.of("clip-path", "mask")) {
      Supplier<Node> copy = follower.follow(node.style, property);
      if (copy != null) {
        css.checkFree(node.style, property);
        steps.add(() -> node.set(property, new Node.Reference(copy.get(), "")));
      }
    }
    return follower.boxIsUnknown;
  }

  /** Follows the resources of one user. */
  private final class Follower {
    private final Style user;
    private final Space space;
    private final Affine map;
    boolean boxIsUnknown;

    Follower(Style user, Space space) {
      this.user = user;
      this.space = space;
      this.map = space.pending();
    }

    /** The way to the copy that a property must name; null if the original will do. */
    @Nullable Supplier<Node> follow(Style owner, String property) throws Unknown {
      Element resource = scene.reference(owner.get(property));
      if (resource == null) {
        return null;
      }
      boolean masks = property.equals("mask");
      Unknown.when(
          !resource.is(masks ? "mask" : "clipPath"),
          "its " + property + " names the wrong kind of element");
      boolean plain =
          masks
              ? !regionIsByBox(resource) && !isByBox(resource, "maskContentUnits")
              : !isByBox(resource, "clipPathUnits");
      Style style = scene.style(resource);
      if (plain && Markup.isIdentity(map) && style.get(property).isInitial("none")) {
        return null;
      }
      obstacles.checkResource(resource);
      css.checkFree(style, property);
      css.checkFree(style, "transform");
      return masks ? mask(style) : clip(style);
    }

    /** The user's box, or null if units of a box will mean the same after baking. */
    private Boxes.@Nullable ObjectBox changingBox(boolean anyway) throws Unknown {
      boolean kept = !anyway && Boxes.keepsCorners(map);
      try {
        Boxes.ObjectBox box = Boxes.object(user, space.viewport());
        return kept && !box.hasTurnedParts() ? null : box;
      } catch (Unknown e) {
        Unknown.when(!kept, e.reason());
        boxIsUnknown = true;
        return null;
      }
    }

    private @Nullable Supplier<Node> clip(Style style) throws Unknown {
      Element clip = style.element();
      Affine own = Transform.of(style, space.viewport()).known();
      boolean byBox = isByBox(clip, "clipPathUnits");
      Boxes.ObjectBox box = byBox ? changingBox(!Markup.isIdentity(own)) : null;
      Supplier<Node> outer = follow(style, "clip-path");
      if (outer == null && (byBox ? box == null : Markup.isIdentity(map))) {
        return null;
      }
      Unknown.when(
          !Markup.isIdentity(own) && !style.get("clip-path").isInitial("none"),
          "renderers disagree about the clip of a transformed clip");
      for (Element child = clip.firstChild(); child != null; child = child.next()) {
        Style part = scene.style(child);
        Unknown.when(
            child.is("svg") || css.sets(part, "transform") || css.sets(part, "transform-origin"),
            "its clip has a part that cannot be moved");
        Transform.of(part, scene.placement(clip).viewport()).known();
      }
      Map<String, @Nullable Object> changes = new LinkedHashMap<>();
      changes.put("transform", null);
      changes.put("transform-origin", null);
      if (box != null) {
        changes.put("clipPathUnits", null);
      }
      Space content =
          content(
              clip,
              byBox && box == null ? null : (box == null ? own : box.units().then(own)).then(map),
              true);
      return () -> {
        if (outer != null) {
          changes.put("clip-path", new Node.Reference(outer.get(), ""));
        }
        return copies.of(new Copies.Change(clip, changes, content, null));
      };
    }

    /** The space of a copy's children: under a map, or else as they are in the original. */
    private Space content(Element resource, @Nullable Affine pending, boolean inClip) {
      Placement placement = scene.placement(resource);
      return pending == null
          ? Space.of(placement, inClip, space.isOpen())
          : new Space(
              Markup.tidy(pending),
              placement.viewport(),
              space.scale(),
              space.doubt(),
              inClip,
              false,
              space.isOpen());
    }

    private @Nullable Supplier<Node> mask(Style style) throws Unknown {
      Element mask = style.element();
      Unknown.when(
          !style.get("mask").isInitial("none") || !style.get("clip-path").isInitial("none"),
          "renderers disagree about a mask that is itself masked or clipped");
      boolean contentByBox = isByBox(mask, "maskContentUnits");
      Boxes.ObjectBox box = contentByBox || regionIsByBox(mask) ? changingBox(false) : null;
      if (box == null && (Markup.isIdentity(map) || (contentByBox && regionIsByBox(mask)))) {
        return null;
      }
      for (Element child = mask.firstChild();
          child != null && !css.allowsNewElements("g");
          child = child.next()) {
        Unknown.when(
            Roles.isGraphic(child), "a rule that must stay would match a group in its mask");
      }
      Map<String, @Nullable Object> changes = new LinkedHashMap<>();
      if (contentByBox && box != null) {
        changes.put("maskContentUnits", null);
      }
      Space content =
          content(mask, !contentByBox ? map : box == null ? null : box.units().then(map), false);
      if (regionIsByBox(mask) && box == null) {
        return () -> copies.of(new Copies.Change(mask, changes, content, null));
      }
      Bounds region = region(mask, regionIsByBox(mask) ? box : null);
      Bounds mapped = Extent.under(map, region);
      changes.put("maskUnits", "userSpaceOnUse");
      double[] sides = {mapped.minX(), mapped.minY(), mapped.width(), mapped.height()};
      for (int i = 0; i < 4; i++) {
        changes.put(SIDES.get(i), Markup.number(sides[i]));
      }
      // A turned region is no rectangle. Where it cuts anything off, a clip in the mask does that.
      boolean cuts = !Boxes.keepsAxes(map) && !Boxes.fits(user, space.viewport(), region);
      Unknown.when(
          cuts && !css.allowsNewElements("path", "clippath"),
          "a rule that must stay would match a clip for its mask");
      return () ->
          copies.of(
              new Copies.Change(mask, changes, content, cuts ? new Copies.Cut(region, map) : null));
    }

    private Bounds region(Element mask, Boxes.@Nullable ObjectBox box) throws Unknown {
      double[] sides = new double[4];
      for (int i = 0; i < 4; i++) {
        String name = SIDES.get(i);
        String text = Objects.requireNonNullElse(mask.attribute(name), i < 2 ? "-10%" : "120%");
        sides[i] =
            Lengths.exact(
                    text,
                    "mask's " + name,
                    box != null ? 1 : scene.placement(mask).viewport().whole(name),
                    null)
                .doubleValue();
      }
      Unknown.when(sides[2] <= 0 || sides[3] <= 0, "its mask has no area");
      Bounds region = new Bounds(sides[0], sides[1], sides[0] + sides[2], sides[1] + sides[3]);
      return box == null ? region : Extent.under(box.units(), region);
    }
  }
}
