package io.github.arcless.plane.stroke;

/** How an open end is drawn: the values of {@code stroke-linecap}. */
public enum LineCap {
  BUTT,
  ROUND,
  SQUARE
}
