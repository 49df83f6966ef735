package io.github.arcless;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.ShownDirections;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.tree.ZeroLengthSubpaths;
import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.PathData;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.redraw.outline.Level;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.redraw.paint.Clip;
import io.github.arcless.redraw.paint.Editor;
import io.github.arcless.redraw.paint.Frames;
import io.github.arcless.redraw.paint.Item;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.redraw.paint.Paint;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Decimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts the outlines of a painting, and hands it over in the exported form. */
final class DrawingBuilder {
  /** How far the line that stands for a dot reaches, as a share of the width of its stroke. */
  private static final double DOT = 1e-4;

  private final Settings settings;
  private final JobRunner runner;

  private final Omissions omissions;
  private final List<Figure> figures = new ArrayList<>();

  /** Many figures share a clip. */
  private final IdentityHashMap<Clip, List<Figure.Outline>> unions = new IdentityHashMap<>();

  private DrawingBuilder(Settings settings, JobRunner runner, Omissions omissions) {
    this.settings = settings;
    this.runner = runner;
    this.omissions = omissions;
  }

  static Drawing of(
      Document document,
      @Nullable Level level,
      @Nullable Color color,
      Settings settings,
      JobRunner runner) {
    Affine transform = Objects.requireNonNullElse(settings.transform(), Affine.IDENTITY);
    Editor editor = level == Level.LINES ? Editor.of(document, Painting.root(document)) : null;
    Affine toPx = Editor.toPx(editor);
    return Painting.read(
        document,
        color,
        editor,
        settings,
        analysis -> {
          Painting painting =
              Painting.of(
                  analysis,
                  editor == null
                      ? settings
                      : settings.withTransform(toPx.then(transform), Decimal.MAX_SCALE),
                  level == Level.LINES,
                  runner.report().warnings());
          Bounds area = Rectangles.under(toPx, painting.root().area().atRest());
          Bounds page = Rectangles.under(toPx, Frames.of(analysis, painting.root(), settings));
          if (level != null) {
            painting = level.apply(painting, page, transform, settings, runner);
          }
          painting.checkNotEmpty(document);
          DrawingBuilder drawings =
              new DrawingBuilder(
                  settings.inPicture(Rectangles.size(page) * transform.largestScale()),
                  runner,
                  painting.omissions());
          drawings.add(painting.items(), 1, List.of(), List.of());
          return new Drawing(
              new Point(area.width(), area.height()), page, transform, drawings.figures);
        });
  }

  private void add(
      List<Item> items,
      double opacity,
      List<Figure.Layer> layers,
      List<List<Figure.Outline>> clips) {
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        addFigure(graphic, opacity, layers, clips);
      } else if (item instanceof Item.Group group) {
        List<List<Figure.Outline>> all = new ArrayList<>(clips);
        group.clips().forEach(clip -> addClip(clip, group.element(), all));
        if (group.mask() != null) {
          omissions.report(
              group.element(),
              "is drawn without its mask; use Redraw.FILLS, which applies a mask that has only black and white");
        }
        add(
            group.items(),
            opacity * group.opacity(),
            group.opacity() == 1
                ? layers
                : Stream.concat(layers.stream(), Stream.of(new Figure.Layer(group.opacity())))
                    .toList(),
            List.copyOf(all));
      }
    }
  }

  private void addFigure(
      Item.Graphic graphic,
      double opacity,
      List<Figure.Layer> layers,
      List<List<Figure.Outline>> clips) {
    Area area = graphic.area();
    Stroke pen = graphic.pen();
    if (graphic.fill() instanceof Paint.Tiling || graphic.stroke() instanceof Paint.Tiling) {
      omissions.report(
          area.element(),
          "is drawn without its pattern; use Redraw.FILLS, which draws a pattern as its tiles");
    }
    if (pen != null
        && pen.errorUnder(graphic.penTransform(), area.extent().length())
            > settings.accuracy().bound(area.extent().size() * area.transform().largestScale())) {
      omissions.report(
          area.element(),
          "has a stroke under an uneven scale, which is drawn with its mean width; use Redraw.PATHS for its exact outline");
    }
    if (Stream.of(graphic.fill(), graphic.stroke())
        .anyMatch(paint -> paint != null && paint.mean() != null)) {
      figures.add(
          new Figure(graphic, outline(area, withTurnedDots(graphic), pen), opacity, layers, clips));
    }
  }

  private void addClip(Clip clip, Element user, List<List<Figure.Outline>> all) {
    boolean isNew = !unions.containsKey(clip);
    all.add(
        unions.computeIfAbsent(
            clip,
            key ->
                key.parts().stream()
                    .map(part -> outline(part.area(), part.area().data(), null))
                    .toList()));
    if (clip.parts().size() == 1) {
      clip.parts().get(0).clips().forEach(inner -> addClip(inner, user, all));
    } else if (isNew && clip.parts().stream().anyMatch(part -> !part.clips().isEmpty())) {
      omissions.report(
          user,
          "has a clip whose parts are clipped themselves, and those inner clips are left out; use Redraw.FILLS, which applies them");
    }
  }

  /**
   * The square cap of a subpath without length turns with a transform only if it has a direction.
   */
  private PathData withTurnedDots(Item.Graphic graphic) {
    Area area = graphic.area();
    Stroke pen = graphic.pen();
    if (pen == null
        || pen.cap() != LineCap.SQUARE
        || !area.extent().hasDot()
        || Transforms.keepsAxes(graphic.penTransform())) {
      return area.data();
    }
    double scale = area.transform().largestScale();
    double reach = Math.min(DOT * pen.width() * scale, settings.accuracy().tolerance() / 2);
    runner.report().tally().addOutlined(0, settings.curves(), 0, reach);
    return ZeroLengthSubpaths.widen(area.data(), reach / scale);
  }

  private Figure.Outline outline(Area area, PathData data, @Nullable Stroke pen) {
    PathJob job = data.job(settings.withTransform(area.transform(), Decimal.MAX_SCALE));
    ShownDirections.keep(job, data, pen);
    return new Figure.Outline(runner.draw(job, area.element().start()), area.evenOdd());
  }
}
