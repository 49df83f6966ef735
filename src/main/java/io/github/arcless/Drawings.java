package io.github.arcless;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Recording;
import io.github.arcless.convert.Settings;
import io.github.arcless.edit.Progress;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.scene.Painted;
import io.github.arcless.scene.Painting;
import io.github.arcless.scene.Scene;
import io.github.arcless.source.Refusal;
import io.github.arcless.text.Decimal;
import io.github.arcless.xml.Document;
import java.util.IdentityHashMap;
import java.util.List;

/** Converts the outlines of a painting, and hands it over in the exported form. */
final class Drawings {
  private final Settings settings;
  private final Progress progress;

  /** The figures of a group share its clips. */
  private final IdentityHashMap<List<Painted.Area>, List<Figure.Outline>> clips =
      new IdentityHashMap<>();

  private Drawings(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  static Drawing of(Document document, Settings settings, Progress progress) {
    Painting painting =
        Painting.of(new Scene(document, Scene.PLACES), settings, progress.warnings());
    Drawings drawings = new Drawings(settings, progress);
    return new Drawing(painting.size(), painting.figures().stream().map(drawings::figure).toList());
  }

  private Figure figure(Painted painted) {
    return new Figure(
        painted,
        outline(painted.area()),
        painted.clips().stream()
            .map(
                clip ->
                    clips.computeIfAbsent(
                        clip, areas -> areas.stream().map(this::outline).toList()))
            .toList());
  }

  private Figure.Outline outline(Painted.Area area) {
    byte[] text = area.data().getBytes(UTF_8);
    PathJob job =
        new PathJob(text, 0, text.length, settings.withTransform(area.map(), Decimal.MAX_SCALE));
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
