package io.github.arcless.redraw;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.edit.Progress;
import io.github.arcless.geometry.Affine;
import io.github.arcless.paint.Area;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.source.Refusal;
import io.github.arcless.text.Characters;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.tree.Baking;
import io.github.arcless.tree.Stroke;
import io.github.arcless.value.Transforms;
import io.github.arcless.value.Unknown;
import org.jspecify.annotations.Nullable;

/** Converts outlines to the path data of the result. */
final class PathWriter {
  private final Settings settings;
  private final Progress progress;

  /** The larger side of the picture, in px. */
  private final double picture;

  /**
   * Path data, and what is left of its map.
   *
   * @param transform the identity, unless a stroke needs its own units
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Written(byte[] data, Affine transform) {}

  PathWriter(Settings settings, double picture, Progress progress) {
    this.settings = settings;
    this.picture = picture;
    this.progress = progress;
  }

  /** An area's outline, for a stroke or for none. Without one, each subpath is closed. */
  Written write(Area area, @Nullable Stroke pen) {
    Affine map = area.map();
    try {
      Baking baking =
          Transforms.isIdentity(map)
              ? null
              : new Baking(area.data(), area.extent(), map, settings.accuracy(), picture);
      if (baking != null && pen != null && !pen.nonScaling()) {
        baking.scale(pen);
      }
      return new Written(
          convert(
              area,
              baking == null
                  ? new Baking.Conversion(area.data(), settings, 0)
                  : baking.finish(settings, pen != null),
              1,
              pen == null),
          Affine.IDENTITY);
    } catch (Unknown e) {
      if (pen == null || pen.nonScaling()) {
        throw new Refusal(
            area.element().start(),
            "this " + area.element().localName() + " cannot be redrawn, because " + e.reason());
      }
      Settings local = settings.withAccuracy(settings.accuracy().atScale(map.largestScale(), true));
      return new Written(
          convert(area, new Baking.Conversion(area.data(), local, 0), map.largestScale(), false),
          map);
    }
  }

  private byte[] convert(Area area, Baking.Conversion conversion, double scale, boolean closes) {
    Baking.Rewrite rewrite = conversion.prepare(progress.limit());
    PathJob job = rewrite.job();
    CopyingSplice converted = rewrite.output();
    int offset = area.element().start();
    boolean isMalformed = false;
    try {
      job.rewrite(converted);
    } catch (PathSyntaxException e) {
      isMalformed = true; // The painting has said so.
    } catch (AccuracyException e) {
      throw new Refusal(offset, e.reason(), e);
    }
    job.tally().widen(conversion.spent());
    progress.count(job.tally(), scale, null, offset);
    byte[] all = converted.toByteArray();
    int length = (int) converted.length();
    while (isMalformed
        && length > 0
        && all[length - 1] != 'Z'
        && (all[length - 1] < '0' || all[length - 1] > '9')) {
      length--;
    }
    return tidy(all, length, closes);
  }

  /** Leaves out each subpath that is only a move, and closes the others if asked to. */
  private static byte[] tidy(byte[] data, int length, boolean closes) {
    TextBuffer out = new TextBuffer(length + 16);
    for (int from = 0, to = 0; from < length; from = to) {
      to = Characters.find(data, 'M', from + 1, length);
      int command = from + 1;
      while (command < to && data[command] < 'A') {
        command++;
      }
      if (command < to) {
        out.append(data, from, to).append(closes && data[to - 1] != 'Z' ? "Z" : "");
      }
    }
    return out.toByteArray();
  }
}
