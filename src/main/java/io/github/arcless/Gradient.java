package io.github.arcless;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Point;
import io.github.arcless.paint.Ink;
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

  private final Ink.Shading ink;

  Gradient(Ink.Shading ink) {
    this.ink = ink;
  }

  private Point point(String x, String y) {
    return new Point(ink.gradient().get(x), ink.gradient().get(y));
  }

  /** {@return where it starts; for a radial gradient, the focus} */
  public Point start() {
    return ink.gradient().isRadial() ? point("fx", "fy") : point("x1", "y1");
  }

  /** {@return where it ends; for a radial gradient, the centre of its circle} */
  public Point end() {
    return ink.gradient().isRadial() ? point("cx", "cy") : point("x2", "y2");
  }

  /**
   * {@return the radius of the circle about its start; 0 for a linear gradient, and most radial
   * ones}
   */
  public double startRadius() {
    return ink.gradient().isRadial() ? Math.max(0, ink.gradient().get("fr")) : 0;
  }

  /** {@return the radius of the circle about its end; 0 just if the gradient is linear} */
  public double endRadius() {
    return ink.gradient().isRadial() ? ink.gradient().get("r") : 0;
  }

  /** {@return the map from those points and radii to the units of the outline} */
  public Affine transform() {
    return ink.map();
  }

  /** {@return what it shows past its ends} */
  public Spread spread() {
    return Spread.valueOf(ink.gradient().spread().name());
  }

  /** {@return its colours, with offsets that never fall; two at one offset make an edge} */
  public List<Stop> stops() {
    return ink.stops().stream().map(stop -> new Stop(stop.offset(), stop.color().argb())).toList();
  }
}
