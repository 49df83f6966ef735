package io.github.arcless.redraw;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Stops;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.BitmapFile;
import io.github.arcless.redraw.list.Clip;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.redraw.outline.Level;
import io.github.arcless.redraw.paint.Editor;
import io.github.arcless.redraw.paint.Frames;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.redraw.paint.Surroundings;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.text.Decimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the display list of a drawing, whose paths are in place, and have no arcs. */
public final class Drawer {
  /**
   * A picture without masks and patterns.
   *
   * @param size its width and its height
   * @param page the part of it that shows
   * @param transform from the picture to the items
   */
  public record Drawn(Point size, Bounds page, Affine transform, List<Item> items) {}

  /** The most pixels of an image, which take four bytes each when it is painted. */
  private static final long MOST_PIXELS = 64_000_000;

  private final PathBaker paths;
  private final Omissions omissions;

  /** Many groups share a clip, and many graphics a gradient. */
  private final IdentityHashMap<Clip, Clip> clips = new IdentityHashMap<>();

  private final IdentityHashMap<Stops, Stops> inSrgb = new IdentityHashMap<>();

  private Drawer(PathBaker paths, Omissions omissions) {
    this.paths = paths;
    this.omissions = omissions;
  }

  /**
   * Draws a document, at a level or at none.
   *
   * @param reader takes the result, on a stack that is deep enough for its groups
   * @throws Refusal if it is no picture, or would pass a limit
   */
  public static <T> T draw(
      Document document,
      @Nullable Level level,
      Surroundings surroundings,
      Settings settings,
      JobRunner runner,
      Function<Drawn, T> reader) {
    Editor editor = level == Level.LINES ? Editor.of(document, Painting.root(document)) : null;
    return Painting.read(
        document,
        surroundings,
        editor,
        settings,
        analysis -> reader.apply(draw(analysis, level, Editor.toPx(editor), settings, runner)));
  }

  private static Drawn draw(
      Analysis analysis, @Nullable Level level, Affine toPx, Settings settings, JobRunner runner) {
    Affine transform = Objects.requireNonNullElse(settings.transform(), Affine.IDENTITY);
    Settings inPx = settings.withTransform(toPx.then(transform), Decimal.MAX_SCALE);
    Painting painting =
        Painting.of(analysis, inPx, level == Level.LINES, runner.report().warnings());
    Bounds area = Rectangles.under(toPx, painting.root().area().atRest());
    Bounds page = Rectangles.under(toPx, Frames.of(analysis, painting.root(), settings));
    if (level == null || level == Level.PATHS) {
      painting = Level.DRAWING.apply(painting, page, transform, settings, runner);
    }
    if (level != null) {
      painting = level.apply(painting, page, transform, settings, runner);
    }
    painting.checkNotEmpty(analysis.document());
    PathBaker paths =
        new PathBaker(settings, Rectangles.size(page) * transform.largestScale(), runner);
    List<Item> items = new Drawer(paths, painting.omissions()).place(painting.items());
    return new Drawn(new Point(area.width(), area.height()), page, transform, items);
  }

  private List<Item> place(List<Item> items) {
    List<Item> out = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        addGraphic(graphic, out);
      } else if (item instanceof Item.Group group) {
        if (group.mask() != null) {
          omissions.report(
              group.origin(),
              "is drawn without its mask, which has greys; make it black and white, or redraw the document as SVG, which keeps the mask");
        }
        out.add(group.with(place(group.items()), placeClips(group.clips()), null));
      }
    }
    return List.copyOf(out);
  }

  private void addGraphic(Item.Graphic graphic, List<Item> out) {
    Paint fill = paint(graphic.fill(), graphic.area().origin());
    Paint stroke = paint(graphic.stroke(), graphic.area().origin());
    if (fill == null && stroke == null) {
      return;
    }
    Stroke pen = stroke == null ? null : graphic.pen();
    Stroke scaled = pen == null ? null : pen.at(Transforms.meanScale(graphic.penTransform()));
    out.add(
        new Item.Graphic(
            place(graphic.area(), pen),
            fill,
            stroke,
            scaled,
            Affine.IDENTITY,
            graphic.isStrokeFirst()));
  }

  /** A paint as a figure can have it; null for a pattern. */
  private @Nullable Paint paint(@Nullable Paint paint, Origin user) {
    if (paint instanceof Paint.Tiling tiles) {
      omissions.report(user, "is drawn without its pattern, because " + tiles.whyKept());
      return null;
    }
    if (paint instanceof Paint.Image image && !canDecode(image.file(), user)) {
      return null;
    }
    if (paint instanceof Paint.Shading shading && shading.gradient().isLinearRgb()) {
      Paint.Ramp linear = shading.gradient();
      Stops stops = inSrgb.computeIfAbsent(linear.stops(), Stops::fromLinearRgb);
      return new Paint.Shading(
          new Paint.Ramp(linear.geometry(), linear.spread(), stops, false),
          shading.transform(),
          shading.opacity(),
          shading.isAlphaOnly());
    }
    return paint;
  }

  private boolean canDecode(BitmapFile file, Origin user) {
    boolean isTooLarge = (long) file.width() * file.height() > MOST_PIXELS;
    if (isTooLarge || file.isCmyk()) {
      String why =
          isTooLarge
              ? "it exceeds the limit of 64 million pixels"
              : "Java 2D cannot read a JPEG in CMYK";
      omissions.report(user, "is left out, because " + why + "; save it anew in your editor");
    }
    return !isTooLarge && !file.isCmyk();
  }

  private Area place(Area area, @Nullable Stroke pen) {
    return new Area(
        area.origin(),
        paths.map(area, pen),
        Affine.IDENTITY,
        area.evenOdd(),
        area.isCrisp(),
        true,
        null);
  }

  /** The same intersection, as clips whose parts have no clips of their own. */
  private List<Clip> placeClips(List<Clip> all) {
    List<Clip> placed = new ArrayList<>();
    for (Clip clip : all) {
      placed.add(clips.computeIfAbsent(clip, this::placeClip));
      if (clip.parts().size() == 1) {
        placed.addAll(placeClips(clip.parts().get(0).clips()));
      }
    }
    return placed;
  }

  private Clip placeClip(Clip clip) {
    return new Clip(
        clip.parts().stream()
            .map(part -> new Clip.Part(place(part.area(), null), List.of()))
            .toList());
  }
}
