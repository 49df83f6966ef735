package io.github.arcless;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Recording;
import io.github.arcless.convert.Settings;
import io.github.arcless.edit.Progress;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.paint.Area;
import io.github.arcless.paint.Clip;
import io.github.arcless.paint.Item;
import io.github.arcless.paint.Omissions;
import io.github.arcless.paint.Painting;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.source.Refusal;
import io.github.arcless.text.Decimal;
import io.github.arcless.xml.Document;
import io.github.arcless.xml.Element;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Converts the outlines of a painting, and hands it over in the exported form. */
final class Drawings {
  private final Settings settings;
  private final Progress progress;

  private final Omissions omissions;
  private final List<Figure> figures = new ArrayList<>();

  /** Many figures share a clip. */
  private final IdentityHashMap<Clip, List<Figure.Outline>> unions = new IdentityHashMap<>();

  private Drawings(Settings settings, Progress progress, Omissions omissions) {
    this.settings = settings;
    this.progress = progress;
    this.omissions = omissions;
  }

  static Drawing of(Document document, Settings settings, Progress progress) {
    return Painting.read(
        document,
        settings,
        progress.warnings(),
        painting -> {
          Drawings drawings = new Drawings(settings, progress, painting.omissions());
          drawings.add(painting.items(), 1, List.of());
          Bounds area = painting.root().area().atRest();
          return new Drawing(new Point(area.width(), area.height()), drawings.figures);
        });
  }

  private void add(List<Item> items, double opacity, List<List<Figure.Outline>> clips) {
    for (Item item : items) {
      if (item instanceof Item.Graphic graphic) {
        figures.add(new Figure(graphic, outline(graphic.area()), opacity, clips));
      } else if (item instanceof Item.Group group) {
        List<List<Figure.Outline>> all = new ArrayList<>(clips);
        group.clips().forEach(clip -> addClip(clip, group.element(), all));
        int before = figures.size();
        add(group.items(), opacity * group.opacity(), List.copyOf(all));
        if (group.opacity() < 1 && figures.size() > before + 1) {
          omissions.report(
              group.element(),
              "has an opacity, which each figure gets by itself, so overlaps show through");
        }
      }
    }
  }

  private void addClip(Clip clip, Element user, List<List<Figure.Outline>> all) {
    boolean isNew = !unions.containsKey(clip);
    all.add(
        unions.computeIfAbsent(
            clip, key -> key.parts().stream().map(part -> outline(part.area())).toList()));
    if (clip.parts().size() == 1) {
      clip.parts().get(0).clips().forEach(inner -> addClip(inner, user, all));
    } else if (isNew && clip.parts().stream().anyMatch(part -> !part.clips().isEmpty())) {
      omissions.report(user, "has a clip whose parts are clipped themselves, which is left out");
    }
  }

  private Figure.Outline outline(Area area) {
    PathJob job = area.data().job(settings.withTransform(area.map(), Decimal.MAX_SCALE));
    job.share(progress.limit());
    Recording segments = new Recording();
    int offset = area.element().start();
    try {
      job.draw(segments);
    } catch (PathSyntaxException e) {
      progress
          .warnings()
          .add(offset, "malformed path data is drawn up to its error: " + e.reason());
    } catch (AccuracyException e) {
      throw new Refusal(offset, e.reason(), e);
    }
    progress.count(job.tally(), 1, null, offset);
    return new Figure.Outline(segments, area.evenOdd());
  }
}
