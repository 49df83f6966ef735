package io.github.arcless.plane.region;

import io.github.arcless.plane.curve.ParametricCurve;

/**
 * A curve that edges were cut from.
 *
 * @param leaf the number of its filled region
 * @param contour the number of its contour, among those of all regions
 * @param keepsJoints as for its region
 */
record EdgeSource(ParametricCurve curve, int leaf, int contour, boolean keepsJoints) {}
