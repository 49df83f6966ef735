package io.github.arcless.redraw.java2d;

import io.github.arcless.model.tree.Stroke;
import io.github.arcless.plane.curve.Dots;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fill or one stroke, as Java 2D paints it.
 *
 * @param pen null for a fill
 */
record Coat(Shape shape, @Nullable BasicStroke pen, Paint paint) {
  /** Dashes that repeat within this share of a pixel are painted as the tint that they make. */
  private static final double FINEST_DASHES = 0.25;

  /** How far the line that stands for a dot reaches, as a share of the width of its stroke. */
  private static final double DOT = 1e-3;

  /**
   * The coats of a graphic, in the order of painting.
   *
   * @param pixels how many there are in a unit
   */
  static List<Coat> of(Item.Graphic graphic, double pixels) {
    List<Coat> coats = new ArrayList<>(2);
    if (graphic.fill() != null) {
      coats.add(new Coat(Java2DValues.shape(graphic.area()), null, graphic.fill()));
    }
    Stroke pen = graphic.pen();
    Paint stroke = graphic.stroke();
    if (pen != null
        && stroke != null
        && pixels * Arrays.stream(pen.dashes(1)).sum() < FINEST_DASHES) {
      stroke = pen.dashes().isEmpty() ? stroke : stroke.faded(coverage(pen));
      pen = pen.solid();
    }
    if (pen != null && stroke != null) {
      coats.add(graphic.isStrokeFirst() ? 0 : coats.size(), ofStroke(graphic.area(), pen, stroke));
    }
    return coats;
  }

  /** The share of a line that its dashes and their caps cover. */
  private static double coverage(Stroke pen) {
    double[] lengths = pen.dashes(1);
    double caps = pen.cap() == LineCap.BUTT ? 0 : pen.width();
    double covered = 0;
    for (int dash = 0; dash < lengths.length; dash += 2) {
      covered += lengths[dash] + Math.min(caps, lengths[dash + 1]);
    }
    return covered / Arrays.stream(lengths).sum();
  }

  /**
   * Java 2D gives no caps to a closed subpath without length, and a PDF has too few digits for the
   * direction of a very short one. So a stroke with dots is painted as its outline.
   */
  private static Coat ofStroke(Area area, Stroke pen, Paint paint) {
    double dot = DOT * pen.width();
    boolean hasDots =
        pen.cap() != LineCap.BUTT && (area.extent().hasDot() || area.extent().shortestLeg() < dot);
    Shape line = Java2DValues.shape(hasDots ? Dots.widen(area.path(), dot) : area.path(), false);
    Coat stroke = new Coat(line, basicStroke(pen), paint);
    return hasDots ? new Coat(stroke.outline(), null, paint) : stroke;
  }

  private static BasicStroke basicStroke(Stroke pen) {
    int cap =
        switch (pen.cap()) {
          case BUTT -> BasicStroke.CAP_BUTT;
          case ROUND -> BasicStroke.CAP_ROUND;
          case SQUARE -> BasicStroke.CAP_SQUARE;
        };
    int join =
        switch (pen.join()) {
          case MITER -> BasicStroke.JOIN_MITER;
          case ROUND -> BasicStroke.JOIN_ROUND;
          case BEVEL -> BasicStroke.JOIN_BEVEL;
        };
    if (pen.dashes().isEmpty()) {
      return new BasicStroke((float) pen.width(), cap, join, (float) pen.miterLimit());
    }
    double[] lengths = pen.dashes(1);
    float[] dashes = new float[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      dashes[i] = (float) lengths[i];
    }
    float offset = (float) (pen.dashOffset(1) % Arrays.stream(lengths).sum());
    return new BasicStroke(
        (float) pen.width(), cap, join, (float) pen.miterLimit(), dashes, offset);
  }

  /** What it covers. */
  Shape outline() {
    return pen == null ? shape : pen.createStrokedShape(shape);
  }

  /** Paints it with the paint that the graphics has. */
  void apply(Graphics2D graphics) {
    if (pen == null) {
      graphics.fill(shape);
    } else {
      graphics.setStroke(pen);
      graphics.draw(shape);
    }
  }
}
