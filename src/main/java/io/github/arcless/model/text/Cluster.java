package io.github.arcless.model.text;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.font.FontMetrics;
import io.github.arcless.model.font.Glyph;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.PlacedPaths;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One or more characters whose glyphs stay together. Its lengths are in user units. */
public final class Cluster {
  /** The slant of a false italic. */
  private static final double SLANT = 0.25;

  /**
   * The steps in which an edge is followed. One that is as long as an em then has several in any
   * decoration.
   */
  private static final int INK_STEPS = 48;

  /** Its characters, as a range of their text. */
  public final int from;

  public final int to;

  /** Its level by the bidirectional algorithm, which is odd from right to left. */
  final byte level;

  final Font font;
  private final double size;

  /** Its glyphs, with their places from its own origin, in em. */
  private final List<Glyph> glyphs;

  /** How far it moves the pen, with the spacing. */
  public final double advance;

  Cluster(
      int from, int to, byte level, Font font, double size, List<Glyph> glyphs, double advance) {
    this.from = from;
    this.to = to;
    this.level = level;
    this.font = font;
    this.size = size;
    this.glyphs = glyphs;
    this.advance = advance;
  }

  /** The metrics of the font that it is drawn in. */
  public FontMetrics metrics() {
    return font.typeface().metrics();
  }

  /** Adds its glyphs to a path, given the transform from its origin on the baseline. */
  public void addTo(PlacedPaths path, Affine place) {
    for (Glyph glyph : glyphs) {
      PathGeometry outline = font.typeface().outline(glyph.code(), font.isFalseBold());
      if (!outline.isEmpty() && size > 0) {
        double slant = font.isFalseItalic() ? -SLANT * size : 0;
        path.add(
            outline,
            new Affine(size, 0, slant, size, size * glyph.place().x(), size * glyph.place().y())
                .then(place));
      }
    }
  }

  /** A box around the edges of its glyphs between two heights; null if they have none there. */
  @Nullable Bounds inkBetween(double top, double bottom) {
    PlacedPaths own = new PlacedPaths();
    addTo(own, Affine.IDENTITY);
    List<Point> points = new ArrayList<>();
    for (Subpath contour : own.build().subpaths()) {
      for (Primitive curve : contour.curves()) {
        Bounds box = curve.box();
        for (int step = 0; step <= INK_STEPS && box.maxY() >= top && box.minY() <= bottom; step++) {
          Vector point = curve.at((double) step / INK_STEPS);
          if (point.y() >= top && point.y() <= bottom) {
            points.add(new Point(point.x(), point.y()));
          }
        }
      }
    }
    return Rectangles.including(null, points);
  }

  /** Some clusters of one line, from left to right. */
  public static List<Cluster> inVisualOrder(List<Cluster> logical) {
    Cluster[] clusters = logical.toArray(new Cluster[0]);
    byte[] levels = new byte[clusters.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = clusters[i].level;
    }
    Bidi.reorderVisually(levels, 0, clusters, 0, levels.length);
    return List.of(clusters);
  }
}
