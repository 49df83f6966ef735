package io.github.arcless.redraw.outline;

import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.line.SharedEdges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** Opaque centre lines of one layer, colour and width, among which a shared edge is cut once. */
final class CutJob {
  private final List<MachineLine> strokes = new ArrayList<>();

  /** The number of its first stroke among all strokes. */
  private final int first;

  CutJob(int first) {
    this.first = first;
  }

  void add(MachineLine stroke) {
    strokes.add(stroke);
  }

  /**
   * Removes the shared edges of the true curves, and then those of the curves that are written. A
   * circle, for example, is written as the very cubics that an editor has made of its copy.
   */
  void removeSharedEdges(Outliner outliner, WideStrokes wideStrokes) {
    // A filled path cannot give up an edge, so it comes first, and the others do.
    strokes.sort(Comparator.comparing(stroke -> !stroke.carriesFill));
    removeOnce(outliner, wideStrokes);
    do {
      strokes.forEach(stroke -> stroke.fit(outliner));
    } while (removeOnce(outliner, wideStrokes));
  }

  /** Tells whether anything was removed. */
  private boolean removeOnce(Outliner outliner, WideStrokes wideStrokes) {
    List<Subpath> all = new ArrayList<>();
    strokes.forEach(stroke -> all.addAll(stroke.lines()));
    double reach = outliner.budget.coincidence(outliner.frame);
    Iterator<List<Subpath>> left =
        Attempt.within(
                strokes.get(0).origin(),
                () -> SharedEdges.remove(all, reach, outliner.attempt.workLimit))
            .iterator();
    boolean removedAny = false;
    for (MachineLine stroke : strokes) {
      StrokeCutter.CutStroke rest =
          new StrokeCutter.CutStroke(stroke.lines(), true).cut(line -> left.next());
      if (rest.isWhole()) {
        continue;
      }
      if (stroke.carriesFill) {
        outliner.attempt.omissions.remark(
            stroke.origin(),
            "is filled, so its path stays whole, and the machine follows its shared edge twice; if the shape is only to be cut, remove its fill");
        continue;
      }
      stroke.shortenTo(rest.lines());
      removedAny = true;
      if (mayBeVisiblyCovered(stroke, outliner, wideStrokes)) {
        wideStrokes.remarkShared(stroke.graphic);
      }
    }
    return removedAny;
  }

  /** A fill can cover the whole length of a line. Another line can cover only a crossing. */
  private boolean mayBeVisiblyCovered(
      MachineLine stroke, Outliner outliner, WideStrokes wideStrokes) {
    if (stroke.sameFillSince > first) {
      return wideStrokes.isVisible(stroke.graphic, outliner);
    }
    return stroke.sameStrokeSince > first && wideStrokes.isWide(stroke.graphic, outliner);
  }
}
