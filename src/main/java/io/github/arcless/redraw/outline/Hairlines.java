package io.github.arcless.redraw.outline;

import io.github.arcless.plane.overlay.Patch;
import io.github.arcless.plane.region.Region.Effect;
import io.github.arcless.redraw.list.Origin;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Warns when a silhouette is made of the lines that a laser or a plotter should follow. Its outline
 * runs along both sides of each, so the machine would cut it twice.
 */
final class Hairlines {
  /**
   * The widest hairline, in px: 0.36 mm, so that the default strokes of editors, up to 1 pt, count.
   */
  static final double WIDEST = 0.36 * ErrorBudget.MM;

  /**
   * A line stands free if its edge with the empty page is this many times that with other ink.
   * Around a filled shape, the two are equal.
   */
  private static final double FREE = 1.5;

  private final Map<Patch, Appearance> appearances;
  private final Outliner outliner;

  private Hairlines(Map<Patch, Appearance> appearances, Outliner outliner) {
    this.appearances = appearances;
    this.outliner = outliner;
  }

  /** Reports the first hairline that stands free, on a page with a physical size. */
  static void report(Map<Patch, Appearance> appearances, Outliner outliner) {
    Map<Mark, Double> freeLengths = new Hairlines(appearances, outliner).freeLengths();
    Optional<Origin> first =
        freeLengths.entrySet().stream()
            .filter(line -> line.getValue() > 0)
            .map(line -> line.getKey().origin())
            .min(Comparator.comparingInt(Origin::start));
    if (first.isPresent()) {
      outliner.attempt.omissions.report(
          first.get(),
          "is a hairline, and a silhouette runs along both its sides, so a laser or a plotter would follow it twice; use --redraw lines, which keeps each line as one cut");
    }
  }

  /** For each hairline, how much more of its edge is outline than is needed to count as free. */
  private Map<Mark, Double> freeLengths() {
    Map<Mark, Double> lengths = new LinkedHashMap<>();
    for (Patch patch : appearances.keySet()) {
      Mark line = bareHairline(patch);
      if (line == null) {
        continue;
      }
      for (Map.Entry<Patch, Double> edge : patch.neighbours().entrySet()) {
        if (bareHairline(edge.getKey()) == null) {
          double weight = edge.getKey().isInside() ? -FREE : 1;
          lengths.merge(line, weight * edge.getValue(), Double::sum);
        }
      }
    }
    return lengths;
  }

  /** The topmost hairline of a patch whose ink is all hairlines; otherwise null. */
  private @Nullable Mark bareHairline(Patch patch) {
    Appearance appearance = Objects.requireNonNull(appearances.get(patch));
    if (!patch.isInside() || appearance.inks().isEmpty()) {
      return null;
    }
    for (Mark mark : appearance.marks()) {
      if (!appearance.inks().contains(mark) && mark.effect(false) == Effect.ERASE) {
        break;
      }
      if (appearance.inks().contains(mark) && !isHairline(mark)) {
        return null;
      }
    }
    return appearance.inks().get(0);
  }

  private boolean isHairline(Mark mark) {
    return mark.isStroke && outliner.leastWidth(mark.graphic) <= WIDEST;
  }
}
