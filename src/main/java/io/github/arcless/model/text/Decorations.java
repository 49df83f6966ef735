package io.github.arcless.model.text;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.PlacedPaths;
import java.util.List;

/** Makes the lines under, over and through text, where Chromium draws them. */
public final class Decorations {
  /** The thickness of a line, in em. */
  private static final double THICKNESS = 0.1;

  private Decorations() {}

  /** Adds a line along some clusters, given the transform from the start of their baseline. */
  public static void add(
      TextStyle.Decoration line,
      List<Cluster> row,
      double size,
      FontMetrics metrics,
      Affine place,
      PlacedPaths out) {
    double thickness = THICKNESS * size;
    double top =
        switch (line) {
          case UNDERLINE -> thickness / 2;
          case OVERLINE -> -size * metrics.ascent() - thickness;
          case LINE_THROUGH -> -size * metrics.ascent() / 3 - thickness / 2;
        };
    double from = 0;
    double pen = 0;
    for (Cluster cluster : row) {
      // A line under or over a text leaves a gap around the glyphs that cross it.
      Bounds ink =
          line == TextStyle.Decoration.LINE_THROUGH
              ? null
              : cluster.inkBetween(top + thickness / 8, top + thickness);
      if (ink != null) {
        addRectangle(from, pen + ink.minX() - thickness, top, thickness, place, out);
        from = Math.max(from, pen + ink.maxX() + thickness);
      }
      pen += cluster.advance;
    }
    addRectangle(from, pen, top, thickness, place, out);
  }

  private static void addRectangle(
      double left, double right, double top, double height, Affine place, PlacedPaths out) {
    if (left < right && height > 0) {
      out.add(PathGeometry.of(new Bounds(left, top, right, top + height)), place);
    }
  }
}
