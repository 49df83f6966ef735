package io.github.arcless.plane.region;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.region.Region.Effect;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Finds the thinnest contour of the input, so that an outline can be fine enough to keep it. */
public final class ThinContours {
  private final Bounds window;
  private final double least;
  private final Set<Region> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private double thinnest = Double.POSITIVE_INFINITY;

  private ThinContours(Bounds window, double least) {
    this.window = window;
    this.least = least;
  }

  /**
   * The least thickness of the original contours that a region and its clips have in a window.
   *
   * @param least a thickness up to which a contour counts as a line, which has no inside
   */
  public static double thinnest(Region region, Bounds window, double least) {
    ThinContours search = new ThinContours(window, least);
    search.visit(region);
    return search.thinnest;
  }

  private void visit(Region region) {
    if (region instanceof Region.Filled filled) {
      measure(filled);
    } else if (region instanceof Region.Stack stack) {
      stack.layers().forEach(this::visit);
    } else if (region instanceof Region.Isolated group) {
      visit(group.content());
    } else if (region instanceof Region.Within within) {
      visit(within.content());
      for (Region clip : within.clips()) {
        if (seen.add(clip)) {
          visit(clip);
        }
      }
    }
  }

  private void measure(Region.Filled filled) {
    if (!filled.keepsJoints() || filled.effect() == Effect.NONE) {
      return;
    }
    for (Contour contour : filled.contours()) {
      if (Rectangles.sidesBeyond(contour.box, window) == 0 && contour.thickness() > least) {
        thinnest = Math.min(thinnest, contour.thickness());
      }
    }
  }
}
