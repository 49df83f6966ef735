package io.github.arcless.path;

/** The kind of segment that curves are written as. */
public enum Curves {
  /** Arcs become cubic Béziers, and other curves stay. */
  CUBICS,
  /** Arcs and cubics become quadratic Béziers, as TrueType needs: only M, L, Q and Z are left. */
  QUADRATICS,
  /** Every curve becomes lines, as plotters and cutters need: only M, L and Z are left. */
  POLYLINES
}
