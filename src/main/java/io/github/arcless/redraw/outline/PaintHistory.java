package io.github.arcless.redraw.outline;

import io.github.arcless.redraw.list.Paint;
import org.jspecify.annotations.Nullable;

/** Follows the order of painting, to tell since when nothing but one colour has been painted. */
final class PaintHistory {
  private @Nullable Paint last;

  /** When something other than the last paint was last painted, and when anything was. */
  private int otherAt;

  private int lastAt;

  /** Notes a paint, if there is one, at a time that never goes back. */
  void add(@Nullable Paint paint, int time) {
    if (paint == null) {
      return;
    }
    if (last != null && !isLast(paint)) {
      otherAt = lastAt;
    }
    last = paint;
    lastAt = time;
  }

  /** The last time at which something other than a paint was painted, or 0. */
  int onlySince(@Nullable Paint paint) {
    return isLast(paint) ? otherAt : lastAt;
  }

  private boolean isLast(@Nullable Paint paint) {
    return paint instanceof Paint.Solid && paint.equals(last);
  }
}
