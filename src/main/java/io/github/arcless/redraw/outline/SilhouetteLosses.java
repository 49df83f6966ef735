package io.github.arcless.redraw.outline;

import io.github.arcless.model.value.Color;
import io.github.arcless.plane.overlay.Patch;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.paint.Omissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Warns of the colours that a silhouette loses: faint figures, and the edges within its ink. */
final class SilhouetteLosses {
  private final Map<Patch, Appearance> appearances;
  private final double detail;
  private final boolean whiteIsInk;
  private final Omissions omissions;

  SilhouetteLosses(
      Map<Patch, Appearance> appearances, double detail, boolean whiteIsInk, Omissions omissions) {
    this.appearances = appearances;
    this.detail = detail;
    this.whiteIsInk = whiteIsInk;
    this.omissions = omissions;
  }

  void report(Origin root) {
    if (innerEdges() > ErrorBudget.DETAILS_ACROSS * detail) {
      omissions.remark(
          root,
          "loses the edges between its colours in a silhouette; use --redraw fills, or separate the colours with white lines");
    }
    faintAreas()
        .forEach(
            (mark, area) -> {
              if (area > detail * detail) {
                reportFaint(mark, omissions);
              }
            });
  }

  static void reportFaint(Mark mark, Omissions omissions) {
    omissions.report(
        mark.origin(),
        "is left out of the silhouette, because it is too faint to be ink; make it opaque, or use --redraw fills");
  }

  /** The length of the edges that have ink on both sides, in different colours or opacities. */
  private double innerEdges() {
    double twice = 0;
    for (Map.Entry<Patch, Appearance> here : appearances.entrySet()) {
      for (Map.Entry<Patch, Double> edge : here.getKey().neighbours().entrySet()) {
        Color other = Objects.requireNonNull(appearances.get(edge.getKey())).color();
        boolean isInside = here.getKey().isInside() && edge.getKey().isInside();
        twice += isInside && other.argb() != here.getValue().color().argb() ? edge.getValue() : 0;
      }
    }
    return twice / 2;
  }

  /** The area in which each mark shows without being ink. {@link LostWhite} sees to white. */
  private Map<Mark, Double> faintAreas() {
    Map<Mark, Double> areas = new LinkedHashMap<>();
    appearances.forEach(
        (patch, appearance) -> {
          for (Mark mark : appearance.marks()) {
            boolean isFaint = !appearance.inks().contains(mark) && (whiteIsInk || !mark.isWhite());
            if (isFaint && appearance.shows(mark)) {
              areas.merge(mark, patch.area(), Double::sum);
            }
          }
        });
    return areas;
  }
}
