/**
 * Sets of points that lines and curves bound: strokes as regions, and the outline of regions that
 * are joined, cut and erased. It knows nothing of SVG.
 */
@NullMarked
package io.github.arcless.plane.region;

import org.jspecify.annotations.NullMarked;
