package io.github.arcless.plane.stroke;

/** How a corner is drawn: the values of {@code stroke-linejoin}. */
public enum LineJoin {
  MITER,
  ROUND,
  BEVEL
}
