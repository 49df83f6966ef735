package io.github.arcless.redraw.outline;

import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stroke on its way to the result. */
final class MachineLine {
  final Item.Graphic graphic;

  /** Whether its path carries the fill too, and so must stay whole. */
  final boolean carriesFill;

  /** The number of the first stroke after which no other colour was stroked, or filled. */
  final int sameStrokeSince;

  final int sameFillSince;

  /** What is left of it, in the frame's units. */
  private List<Subpath> lines;

  /** Those lines in the curves and digits of the result; null if they have changed since. */
  private Outliner.@Nullable FittedLines fitted;

  private boolean wasFitted;

  MachineLine(
      Item.Graphic graphic,
      List<Subpath> lines,
      boolean carriesFill,
      int sameStrokeSince,
      int sameFillSince) {
    this.graphic = graphic;
    this.lines = lines;
    this.carriesFill = carriesFill;
    this.sameStrokeSince = sameStrokeSince;
    this.sameFillSince = sameFillSince;
  }

  Origin origin() {
    return graphic.area().origin();
  }

  List<Subpath> lines() {
    return lines;
  }

  void shortenTo(List<Subpath> rest) {
    lines = rest;
    fitted = null;
  }

  /** Gives its lines the curves and digits of the result. */
  Outliner.FittedLines fit(Outliner outliner) {
    if (fitted == null) {
      fitted = outliner.fit(lines, origin(), wasFitted);
      lines = fitted.path().subpaths().stream().map(Subpath::withoutPoints).toList();
      wasFitted = true;
    }
    return fitted;
  }
}
