package io.github.arcless.plane.overlay;

import io.github.arcless.plane.curve.ParametricCurve;

/**
 * A curve that edges were cut from.
 *
 * @param leaf the number of its filled region
 * @param contour the number of its contour, among those of all regions
 * @param keepsJoints as for its region
 */
public record EdgeSource(ParametricCurve curve, int leaf, int contour, boolean keepsJoints) {}
