package io.github.arcless.redraw;

import io.github.arcless.convert.Accuracy;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.convert.parse.FloatRange;
import io.github.arcless.model.Progress;
import io.github.arcless.model.tree.BakedOutline;
import io.github.arcless.model.tree.Stroke;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.Transforms;
import io.github.arcless.redraw.paint.Area;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.text.Characters;
import io.github.arcless.text.TextBuffer;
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
    boolean moves = !Transforms.isIdentity(area.transform());
    if (area.data().isNormalized()
        && !moves
        && settings.accuracy().precision() == Accuracy.AUTOMATIC) {
      return area.data().text().toByteArray();
    }
    try {
      BakedOutline.Conversion conversion =
          moves
              ? bake(area, pen)
              : new BakedOutline.Conversion(area.data().wellFormed(), settings, 0);
      return drawnSubpaths(convert(conversion, area.element().start()), pen == null);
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
  private byte[] convert(BakedOutline.Conversion conversion, int offset) throws Unknown {
    BakedOutline.Rewrite rewrite = conversion.prepare();
    Unknown.when(
        progress.rewrite(rewrite.job(), rewrite.output(), null, offset) != null,
        FloatRange.EXCEEDED);
    Tally tally = rewrite.job().tally();
    tally.widen(conversion.spent());
    progress.count(tally, 1, null, offset);
    return rewrite.output().toByteArray();
  }

  /**
   * The subpaths of normalised data that are more than a move, each closed if that is asked for.
   */
  private static byte[] drawnSubpaths(byte[] data, boolean closes) {
    TextBuffer out = new TextBuffer(data.length + 16);
    for (int from = 0, to = 0; from < data.length; from = to) {
      to = Characters.find(data, 'M', from + 1, data.length);
      if (hasCommand(data, from + 1, to)) {
        out.append(data, from, to).append(closes && data[to - 1] != 'Z' ? "Z" : "");
      }
    }
    return out.toByteArray();
  }

  private static boolean hasCommand(byte[] data, int from, int to) {
    for (int at = from; at < to; at++) {
      if (Character.isLetter(data[at])) {
        return true;
      }
    }
    return false;
  }
}
