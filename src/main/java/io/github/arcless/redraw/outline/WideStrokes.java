package io.github.arcless.redraw.outline;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.plane.Transforms;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.line.Clipper;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.redraw.paint.Painting;
import java.util.List;
import java.util.Objects;

/**
 * Warns where a centre line looks different from the stroke that it stands for. A machine follows
 * it all the same, so nothing is said of hairlines, or of differences that are too small to see.
 */
final class WideStrokes {
  /** The share of the picture's size from which a change of width shows. */
  private static final double VISIBLE_CHANGE = 4e-3;

  /**
   * The share of the picture's size from which a stroke is so wide that its cut ends and covered
   * edges show.
   */
  private static final double WIDE = 0.01;

  /** The share of the picture's size from which a stroke is missed if a fill covers all of it. */
  private static final double VISIBLE = 5e-4;

  /** A clip that takes less than the rest of a stroke's half width changes nothing that shows. */
  private static final double CLIPPED = 0.9;

  private final Omissions omissions;
  private final double picture;

  /** The widest stroke that is taken as a cutting line. */
  private final double hairline;

  WideStrokes(Painting painting, Bounds frame) {
    this.omissions = painting.omissions();
    this.picture = Rectangles.size(frame);
    this.hairline = painting.hasTrueSize() ? Hairlines.WIDEST : 0;
  }

  void checkScale(Item.Graphic graphic, Outliner outliner) {
    Affine toFrame = outliner.penToFrame(graphic);
    double width = Objects.requireNonNull(graphic.pen()).width();
    double widest = width * toFrame.largestScale();
    double narrowest = width * Transforms.smallestScale(toFrame);
    if ((widest + narrowest) / 2 > hairline && widest - narrowest > VISIBLE_CHANGE * picture) {
      remark(graphic, "a wide stroke under an uneven scale, and now has its mean width everywhere");
    }
  }

  void checkClip(Item.Graphic graphic, List<Subpath> lines, Clipper clip, Outliner outliner) {
    double reach = CLIPPED * outliner.meanWidth(graphic) / 2;
    if (isWide(graphic, outliner)
        && lines.stream().anyMatch(line -> clip.comesNear(line, reach, outliner.frame))) {
      remark(graphic, "a wide stroke that a clip or a mask cuts, and only its centre line is cut");
    }
  }

  /** Warns that a part of a stroke is left to an earlier one, which something else may cover. */
  void remarkShared(Item.Graphic graphic) {
    remark(
        graphic,
        "a stroke whose shared edge is written once, so a shape that is painted later may cover that edge");
  }

  /** Warns that a white fill is left out, although it covered a stroke. */
  void remarkUncovered(Item.Graphic white) {
    remark(white, "a white fill, which is left out, so the line that it covered now shows");
  }

  boolean isWide(Item.Graphic graphic, Outliner outliner) {
    return outliner.meanWidth(graphic) > Math.max(hairline, WIDE * picture);
  }

  /** Whether one would notice that a stroke is missing. */
  boolean isVisible(Item.Graphic graphic, Outliner outliner) {
    return outliner.meanWidth(graphic) > Math.max(hairline, VISIBLE * picture);
  }

  private void remark(Item.Graphic graphic, String what) {
    omissions.remark(
        graphic.area().origin(), "has " + what + "; if its look matters, use --redraw fills");
  }
}
