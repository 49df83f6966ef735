package io.github.arcless.redraw;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.DrawnSubpaths;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.model.JobRunner;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.ShownDirections;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Converts outlines to the path data of the result. */
final class PathWriter {
  /** Room is made for twice the bytes of the data, up to this many of them. */
  private static final int LARGEST_GUESS = 1 << 18;

  private final Settings settings;
  private final JobRunner runner;

  /** The larger side of the picture, in px. */
  private final double picture;

  PathWriter(Settings settings, double picture, JobRunner runner) {
    this.settings = settings.inPicture(picture);
    this.picture = picture;
    this.runner = runner;
  }

  /** An area's outline, for a stroke or for none. Without one, each subpath is closed. */
  TextBuffer write(Area area, @Nullable Stroke pen) {
    boolean moves = !Transforms.isIdentity(area.transform());
    boolean keepsDigits = settings.accuracy().precision() == Accuracy.AUTOMATIC;
    if (area.data().isNormalized() && !moves && keepsDigits) {
      Excerpt text = area.data().text();
      return new TextBuffer(area.data().size()).append(text.text(), text.from(), text.to());
    }
    try {
      BakedOutline.Conversion conversion =
          moves
              ? bake(area, pen)
              : new BakedOutline.Conversion(area.data().wellFormed(), settings, 0);
      return convert(conversion, pen, area.element().start());
    } catch (Unknown e) {
      throw new Refusal(
          area.element().start(),
          "this " + area.element().localName() + " cannot be redrawn, because " + e.reason());
    }
  }

  private BakedOutline.Conversion bake(Area area, @Nullable Stroke pen) throws Unknown {
    area.data().checkRange(area.transform());
    BakedOutline baking =
        new BakedOutline(area.data().wellFormed(), area.transform(), settings.accuracy(), picture);
    if (pen != null && !pen.nonScaling()) {
      baking.scale(pen);
    }
    return baking.finish(settings, pen != null);
  }

  /** The data is well-formed, so only its range can be an error. */
  private TextBuffer convert(BakedOutline.Conversion conversion, @Nullable Stroke pen, int offset)
      throws Unknown {
    PathJob job = conversion.data().job(conversion.settings());
    ShownDirections.keep(job, conversion.data(), pen);
    DrawnSubpaths output =
        new DrawnSubpaths(2 * Math.min(conversion.data().size(), LARGEST_GUESS), pen == null);
    Unknown.when(runner.write(job, output, offset) != null, FloatRange.EXCEEDED);
    Tally tally = job.tally();
    tally.widen(conversion.spent());
    runner.report().count(tally, 1, null, offset);
    return output.finish();
  }
}
