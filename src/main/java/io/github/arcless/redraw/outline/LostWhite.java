package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.overlay.Patch;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the white figures that a silhouette loses without a trace, such as a white logo beside a
 * red dot. A white figure leaves a trace if it lies on ink, or if ink draws most of its edge. A
 * background need not leave one.
 */
final class LostWhite {
  /** A background fills at least this share of its box, as a disc or a diamond does. */
  private static final double COMPACT = 0.45;

  private final Map<Patch, Appearance> appearances;
  private final double detail;
  private final Outliner outliner;
  private final Map<Mark, Measures> measures = new LinkedHashMap<>();

  /** The areas and lengths of one mark. */
  private static final class Measures {
    double area;

    /** For white, the area in which it lies on ink; for ink, that in which it lies on white. */
    double areaOnOther;

    double edgeWithInk;
    double edgeWithNothing;
  }

  LostWhite(Map<Patch, Appearance> appearances, double detail, Outliner outliner) {
    this.appearances = appearances;
    this.detail = detail;
    this.outliner = outliner;
  }

  void report() {
    appearances.forEach(this::measureAreas);
    appearances.forEach(this::measureEdges);
    Set<Mark> carriers = carriers();
    for (Mark mark : measures.keySet()) {
      if (leavesNoTrace(mark) && !isBackground(mark, carriers)) {
        outliner.attempt.omissions.report(
            mark.origin(),
            "is left out of the silhouette, because it is white and erases nothing; give it a colour, or use --redraw fills");
      }
    }
  }

  private boolean leavesNoTrace(Mark mark) {
    Measures own = of(mark);
    boolean standsAlone =
        own.edgeWithNothing > own.edgeWithInk + ErrorBudget.DETAILS_ACROSS * detail;
    boolean liesOnInk = own.areaOnOther > detail * detail;
    return standsAlone && !liesOnInk;
  }

  private boolean isBackground(Mark mark, Set<Mark> carriers) {
    return carriers.contains(mark) && isCompact(mark);
  }

  private Measures of(Mark mark) {
    return measures.computeIfAbsent(mark, key -> new Measures());
  }

  private void measureAreas(Patch patch, Appearance appearance) {
    for (Mark mark : appearance.marks()) {
      List<Mark> others = mark.isWhite() ? appearance.inks() : whites(appearance);
      of(mark).area += patch.area();
      if (others.stream().anyMatch(other -> appearance.isAbove(mark, other))) {
        of(mark).areaOnOther += patch.area();
      }
    }
  }

  private static List<Mark> whites(Appearance appearance) {
    return appearance.marks().stream().filter(Mark::isWhite).toList();
  }

  private void measureEdges(Patch patch, Appearance appearance) {
    if (patch.isInside() || appearance.marks().isEmpty() || !appearance.marks().get(0).isWhite()) {
      return;
    }
    Measures white = of(appearance.marks().get(0));
    patch
        .neighbours()
        .forEach(
            (other, length) -> {
              white.edgeWithInk += other.isInside() ? length : 0;
              white.edgeWithNothing += other.layers().isEmpty() ? length : 0;
            });
  }

  /** The white marks under some ink that lies mostly on white. */
  private Set<Mark> carriers() {
    Set<Mark> carriers = new HashSet<>();
    for (Appearance appearance : appearances.values()) {
      for (Mark ink : appearance.inks()) {
        if (of(ink).areaOnOther > of(ink).area / 2) {
          whites(appearance).stream()
              .filter(white -> appearance.isAbove(ink, white))
              .forEach(carriers::add);
        }
      }
    }
    return carriers;
  }

  private boolean isCompact(Mark mark) {
    Bounds box =
        Rectangles.overlap(Rectangles.under(outliner.back, mark.graphic.bounds()), outliner.frame);
    return box != null && of(mark).area >= COMPACT * box.width() * box.height();
  }
}
