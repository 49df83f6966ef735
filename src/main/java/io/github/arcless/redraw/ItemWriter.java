package io.github.arcless.redraw;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.GradientGeometry;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.TransformList;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.stroke.LineJoin;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.redraw.outline.Level;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes painted items as paths and groups, and defines what those refer to. */
final class ItemWriter {
  /** How many times the limit on copies the result may be. */
  private static final int GROWTH = 2;

  /** The levels that are no groups: the root, definitions, a mask and a path. */
  private static final int AROUND_GROUPS = 4;

  private final Painting painting;
  private final Level level;
  private final Settings settings;
  private final DefinitionWriter definitions;
  private final PathBaker paths;
  private final SharedMasks masks;
  private final IdentityHashMap<Clip, Map<String, String>> clips = new IdentityHashMap<>();

  /** The text of each resource's content, which many users may share. */
  private final IdentityHashMap<List<Item>, TextBuffer> contents = new IdentityHashMap<>();

  private final Map<Shared, String> references = new HashMap<>();

  /**
   * What tells masks and patterns apart.
   *
   * @param content which is compared by identity
   * @param tile for a pattern, the transform from the unit square to its first tile
   */
  private record Shared(TextBuffer content, @Nullable Affine tile) {}

  private long size;
  private boolean usesInkscape;

  /** The groups that are open. */
  private int depth;

  ItemWriter(Painting painting, Level level, double picture, Settings settings, JobRunner runner) {
    this.level = level;
    this.painting = painting;
    this.settings = settings;
    this.definitions = DefinitionWriter.of(painting);
    this.masks = SharedMasks.of(painting.items());
    this.paths = new PathBaker(settings, picture, runner);
  }

  TextBuffer definitions() {
    return definitions.text();
  }

  @Nullable String rootId() {
    return definitions.unique(painting.origin().id());
  }

  void write(List<Item> items, TextBuffer out) {
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        writeGraphic(graphic, 1, out);
      } else if (isLonePathAmongLayers((Item.Group) item)) {
        Item.Group group = (Item.Group) item;
        writeGraphic((Item.Graphic) group.items().get(0), group.opacity(), out);
      } else {
        Item.Group group = (Item.Group) item;
        writeGroup(group, masks.clips(group), 0, out);
      }
    }
  }

  /** A plotter would count a group at the top as a layer, so its one path takes its opacity. */
  private boolean isLonePathAmongLayers(Item.Group group) {
    return level == Level.LINES
        && depth == 0
        && !group.isLayer()
        && group.mask() == null
        && group.isOneGraphic();
  }

  /** Writes a group from one of its clips on. Each further clip takes a group of its own. */
  private void writeGroup(Item.Group group, List<Clip> all, int clip, TextBuffer out) {
    if (++depth > Document.MAX_DEPTH - AROUND_GROUPS) {
      throw new Refusal(
          group.origin().start(),
          "its clips, masks and opacities would nest deeper than the limit of "
              + Document.MAX_DEPTH
              + " levels");
    }
    boolean isLast = clip >= all.size() - 1;
    Item.Masking mask = isLast ? group.mask() : null;
    Tag tag = new Tag(out, "g").set("id", clip == 0 ? definitions.id(group) : null);
    Item.LayerName layer = group.layer();
    if (layer != null && clip == 0) {
      tag.set("inkscape:groupmode", layer.groupMode()).set("inkscape:label", layer.label());
      usesInkscape |= layer.groupMode() != null || layer.label() != null;
    }
    tag.set("opacity", Numbers.text(isLast ? group.opacity() : 1), "1")
        .set("clip-path", all.isEmpty() ? null : clip(all.subList(clip, clip + 1), group.origin()))
        .set("mask", mask == null ? null : mask(mask, group.origin()))
        .end(
            isLast ? () -> write(group.items(), out) : () -> writeGroup(group, all, clip + 1, out));
    depth--;
  }

  /** Whether any of Inkscape's attributes was written. */
  boolean usesInkscape() {
    return usesInkscape;
  }

  /** The reference to the intersection of some clips; null for none. */
  private @Nullable String clip(List<Clip> all, Origin user) {
    String outer = null;
    for (Clip clip : all) {
      Map<String, String> known = clips.computeIfAbsent(clip, key -> new HashMap<>());
      String within = outer;
      outer = known.get(within);
      if (outer == null) {
        outer =
            definitions.define(
                "clipPath",
                user,
                (tag, out) -> tag.set("clip-path", within).end(() -> writeParts(clip, user, out)));
        known.put(within, outer);
      }
    }
    return outer;
  }

  private void writeParts(Clip clip, Origin user, TextBuffer out) {
    for (Clip.Part part : clip.parts()) {
      new Tag(out, "path")
          .data(paths.bake(part.area(), null), false)
          .set("clip-rule", part.area().evenOdd() ? "evenodd" : null)
          .set("clip-path", clip(part.clips(), user))
          .end();
    }
  }

  private String mask(Item.Masking mask, Origin user) {
    remarkOn(user, "mask with greys", null);
    Bounds region = masks.region(mask);
    return defineShared(
        "mask",
        new Shared(content(mask.items()), null),
        user,
        (tag, out) ->
            tag.set("maskUnits", "userSpaceOnUse")
                .set("x", length(region.minX()))
                .set("y", length(region.minY()))
                .set("width", length(region.width()))
                .set("height", length(region.height()))
                .set("color-interpolation", mask.isLinear() ? "linearRGB" : null)
                .end(() -> out.append(content(mask.items()))));
  }

  /** Defines a mask or a pattern for its first user. Further users cost nothing. */
  private String defineShared(
      String name, Shared key, Origin user, DefinitionWriter.Writer writer) {
    String reference = references.get(key);
    if (reference == null) {
      reference = definitions.define(name, user, writer);
      references.put(key, reference);
    }
    return reference;
  }

  private void remarkOn(Origin user, String what, @Nullable String why) {
    if (level == Level.FILLS || level == Level.LINES) {
      String advice =
          why == null ? "; check that yours can, or replace it in your editor" : ", because " + why;
      painting
          .omissions()
          .remark(user, "keeps its " + what + ", which many readers cannot draw" + advice);
    }
  }

  private static String length(double value) {
    return BakedOutline.length(Math.abs(value) < 1e-9 ? 0 : value);
  }

  private TextBuffer content(List<Item> items) {
    TextBuffer text = contents.get(items);
    if (text == null) {
      text = new TextBuffer(256);
      write(items, text);
      contents.put(items, text);
    }
    return text;
  }

  private void writeGraphic(Item.Graphic graphic, double opacity, TextBuffer out) {
    int before = out.length();
    Origin origin = graphic.area().origin();
    if (graphic.fill() instanceof Paint.Image image) {
      // A level has fitted the area only if it has applied clips to it.
      ImageWriter.write(
          image,
          graphic.area().isFitted() ? clip(List.of(Clip.of(graphic.area())), origin) : null,
          out);
    } else {
      writePath(graphic, opacity, out);
    }
    count(out.length() - before, origin);
  }

  private void writePath(Item.Graphic graphic, double opacity, TextBuffer out) {
    Origin origin = graphic.area().origin();
    Stroke pen = graphic.pen();
    Tag tag =
        new Tag(out, "path")
            .set("id", definitions.id(graphic))
            .data(paths.bake(graphic.area(), pen), pen != null);
    if (level != Level.SILHOUETTE) {
      paint(tag, "fill", graphic.fill(), origin);
    }
    tag.set("fill-rule", graphic.fill() != null && graphic.area().evenOdd() ? "evenodd" : null);
    if (pen != null) {
      paint(tag, "stroke", graphic.stroke(), origin);
      stroke(tag, pen, Transforms.meanScale(graphic.penTransform()));
    }
    tag.set("paint-order", graphic.isStrokeFirst() ? "stroke" : null)
        .set("opacity", Numbers.text(opacity), "1");
    tag.set("shape-rendering", graphic.area().isCrisp() ? "crispEdges" : null).end();
  }

  private void count(int bytes, Origin origin) {
    size += bytes;
    if (size > settings.maxSize()) {
      throw new Refusal(
          origin.start(), "the new document would exceed " + settings.describeMaxSize());
    }
    if (size > GROWTH * painting.limit().most()) {
      throw painting.tooManyCopies(origin);
    }
  }

  private static void stroke(Tag tag, Stroke pen, double scale) {
    tag.set("stroke-width", BakedOutline.length(scale * pen.width()))
        .set("stroke-linecap", Keywords.of(pen.cap()), "butt")
        .set("stroke-linejoin", Keywords.of(pen.join()), "miter");
    if (pen.join() == LineJoin.MITER) {
      tag.set("stroke-miterlimit", Numbers.text(pen.miterLimit()), "4");
    }
    if (!pen.dashes().isEmpty()) {
      String dashes =
          Arrays.stream(pen.dashes(scale))
              .mapToObj(BakedOutline::length)
              .collect(Collectors.joining(" "));
      tag.set("stroke-dasharray", dashes)
          .set("stroke-dashoffset", BakedOutline.length(pen.dashOffset(scale)), "0");
    }
  }

  /** A transform without the round-off of its factors, which would differ in a second run. */
  static Affine onGrid(Affine transform) {
    int decimals = Decimal.decimalsFor(3e-11 * Transforms.smallestScale(transform));
    return Transforms.snap(
        new Affine(
            Numbers.round(transform.a(), decimals),
            Numbers.round(transform.b(), decimals),
            Numbers.round(transform.c(), decimals),
            Numbers.round(transform.d(), decimals),
            Numbers.round(transform.e(), 9),
            Numbers.round(transform.f(), 9)));
  }

  private void paint(Tag tag, String name, @Nullable Paint paint, Origin user) {
    if (paint instanceof Paint.Solid solid) {
      tag.set(name, solid.color().hex());
      opacity(tag, name, solid.color().alpha());
    } else if (paint instanceof Paint.Shading shading) {
      tag.set(name, gradient(shading, user));
    } else if (paint instanceof Paint.Tiling tiles) {
      tag.set(name, pattern(tiles, user));
      opacity(tag, name, tiles.opacity());
    } else {
      tag.set(name, "none");
    }
  }

  private static void opacity(Tag tag, String paint, double opacity) {
    if (opacity != 1) {
      tag.set(paint + "-opacity", opacity);
    }
  }

  private String gradient(Paint.Shading shading, Origin user) {
    Affine transform = onGrid(shading.transform());
    String name =
        shading.gradient().geometry() instanceof GradientGeometry.Linear
            ? "linearGradient"
            : "radialGradient";
    return definitions.define(
        name, user, (tag, out) -> GradientWriter.write(shading, transform, tag, out));
  }

  private String pattern(Paint.Tiling tiles, Origin user) {
    remarkOn(user, "pattern", tiles.whyKept());
    Affine transform = onGrid(tiles.transform());
    String transformList = Transforms.isIdentity(transform) ? null : TransformList.text(transform);
    TextBuffer content = content(tiles.items());
    return defineShared(
        "pattern",
        new Shared(content, Rectangles.units(tiles.tile()).then(transform)),
        user,
        (tag, out) ->
            tag.set("patternUnits", "userSpaceOnUse")
                .set("width", tiles.width())
                .set("height", tiles.height())
                .set("patternTransform", transformList)
                .end(() -> out.append(content)));
  }
}
