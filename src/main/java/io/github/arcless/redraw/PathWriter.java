package io.github.arcless.redraw;

import io.github.arcless.bake.BakedOutline;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.edit.Progress;
import io.github.arcless.paint.Area;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.plane.Maps;
import io.github.arcless.source.Refusal;
import io.github.arcless.text.Characters;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.TextBuffer;
import io.github.arcless.tree.Stroke;
import io.github.arcless.value.Unknown;
import org.jspecify.annotations.Nullable;

/** Converts outlines to the path data of the result. */
final class PathWriter {
  private final Settings settings;
  private final Progress progress;

  /** The larger side of the picture, in px. */
  private final double picture;

  PathWriter(Settings settings, double picture, Progress progress) {
    this.settings = settings;
    this.picture = picture;
    this.progress = progress;
  }

  /** An area's outline, for a stroke or for none. Without one, each subpath is closed. */
  byte[] write(Area area, @Nullable Stroke pen) {
    try {
      BakedOutline baking =
          Maps.isIdentity(area.map())
              ? null
              : new BakedOutline(
                  area.data(), area.extent(), area.map(), settings.accuracy(), picture);
      if (baking != null && pen != null && !pen.nonScaling()) {
        baking.scale(pen);
      }
      return convert(
          area,
          baking == null
              ? new BakedOutline.Conversion(area.data(), settings, 0)
              : baking.finish(settings, pen != null),
          pen == null);
    } catch (Unknown e) {
      throw new Refusal(
          area.element().start(),
          "this " + area.element().localName() + " cannot be redrawn, because " + e.reason());
    }
  }

  private byte[] convert(Area area, BakedOutline.Conversion conversion, boolean closes) {
    BakedOutline.Rewrite rewrite = conversion.prepare(progress.limit());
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
    progress.count(job.tally(), 1, null, offset);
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
