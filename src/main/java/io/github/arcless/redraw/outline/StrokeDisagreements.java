package io.github.arcless.redraw.outline;

import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.Pen;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.redraw.paint.Omissions;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Warns of strokes that browsers draw otherwise than SVG defines them, and so than their outline.
 */
final class StrokeDisagreements {

  private StrokeDisagreements() {}

  /** Checks a graphic, whose path is given in the units of its pen. */
  static void check(Item.Graphic graphic, Pen pen, List<Subpath> path, Omissions omissions) {
    checkDashes(graphic, pen, path, omissions);
    if (!fillHidesHoles(graphic) && hasTightLoop(path, pen)) {
      omissions.remark(
          graphic.area().origin(),
          "has a loop that is narrower than its stroke, which is filled in as SVG specifies, although some renderers leave a hole; check the result");
    }
  }

  /** Checks only its dashes. */
  static void checkDashes(Item.Graphic graphic, Pen pen, List<Subpath> path, Omissions omissions) {
    Origin origin = graphic.area().origin();
    boolean hasCappedDashes = pen.dashes().length > 0 && pen.cap() != LineCap.BUTT;
    if (hasCappedDashes && (graphic.area().extent().hasDot() || turnsSquares(pen, path))) {
      omissions.remark(
          origin,
          "has caps on dashes of zero length, which are drawn as SVG specifies, although renderers disagree about them; check the result");
    }
  }

  /** Chromium keeps the square caps of a dash without length upright. */
  private static boolean turnsSquares(Pen pen, List<Subpath> path) {
    double[] dashes = pen.dashes();
    boolean hasEmptyDash =
        IntStream.range(0, dashes.length / 2).anyMatch(dash -> dashes[2 * dash] == 0);
    if (pen.cap() != LineCap.SQUARE || !hasEmptyDash) {
      return false;
    }
    return !path.stream()
        .flatMap(subpath -> subpath.curves().stream())
        .allMatch(StrokeDisagreements::followsAnAxis);
  }

  private static boolean followsAnAxis(Primitive curve) {
    return curve instanceof Line && curve.velocity(0).x() * curve.velocity(0).y() == 0;
  }

  /**
   * Whether the fill has the stroke's own opaque colour, so that a hole in the stroke cannot show.
   */
  private static boolean fillHidesHoles(Item.Graphic graphic) {
    return graphic.fill() instanceof Paint.Solid fill
        && graphic.stroke() instanceof Paint.Solid stroke
        && fill.color().alpha() == 1
        && fill.color().rgb() == stroke.color().rgb();
  }

  private static boolean hasTightLoop(List<Subpath> path, Pen pen) {
    for (Subpath subpath : path) {
      if (subpath.isTightLoop(pen.width(), pen.cap() == LineCap.ROUND)) {
        return true;
      }
    }
    return false;
  }
}
