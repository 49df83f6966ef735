package io.github.arcless.region;

import io.github.arcless.curve.Curve;

/**
 * A curve that edges were cut from.
 *
 * @param leaf the number of its filled region
 * @param contour the number of its contour, among those of all regions
 * @param keepsJoints as for its region
 */
record Source(Curve curve, int leaf, int contour, boolean keepsJoints) {}
