package io.github.arcless;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.model.tree.GradientGeometry;
import io.github.arcless.redraw.list.Paint;
import java.util.List;

/** The colours of a fill or a stroke, as they change from a start to an end. It is immutable. */
public final class Gradient {
  /** What a gradient shows past its ends. */
  public enum Spread {
    /** The colours of its ends. */
    PAD,
    /** Itself, backward and forward in turn. */
    REFLECT,
    /** Itself again. */
    REPEAT
  }

  /**
   * One colour of a gradient.
   *
   * @param offset from 0 at the start to 1 at the end
   * @param color as {@code 0xAARRGGBB}, with the fill's or the stroke's own opacity
   */
  public record Stop(double offset, int color) {}

  private final Paint.Shading paint;

  Gradient(Paint.Shading paint) {
    this.paint = paint;
  }

  /** A linear gradient is told as a radial one between two circles of no radius. */
  private GradientGeometry.Radial circles() {
    GradientGeometry geometry = paint.gradient().geometry();
    return geometry instanceof GradientGeometry.Linear line
        ? new GradientGeometry.Radial(line.end(), 0, line.start(), 0)
        : (GradientGeometry.Radial) geometry;
  }

  /** {@return where it starts; for a radial gradient, the focus} */
  public Point start() {
    return circles().focus();
  }

  /** {@return where it ends; for a radial gradient, the centre of its circle} */
  public Point end() {
    return circles().center();
  }

  /**
   * {@return the radius of the circle about its start; 0 for a linear gradient, and most radial
   * ones}
   */
  public double startRadius() {
    return Math.max(0, circles().focalRadius());
  }

  /** {@return the radius of the circle about its end; 0 just if the gradient is linear} */
  public double endRadius() {
    return circles().radius();
  }

  /** {@return the transform from those points and radii to the units of the outline} */
  public Affine transform() {
    return paint.transform();
  }

  /** {@return what it shows past its ends} */
  public Spread spread() {
    return switch (paint.gradient().spread()) {
      case PAD -> Spread.PAD;
      case REFLECT -> Spread.REFLECT;
      case REPEAT -> Spread.REPEAT;
    };
  }

  /** {@return its colours, with offsets that never fall; two at one offset make an edge} */
  public List<Stop> stops() {
    return paint.stops().stream()
        .map(stop -> new Stop(stop.offset(), stop.color().argb()))
        .toList();
  }
}
