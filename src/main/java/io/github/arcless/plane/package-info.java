/**
 * Geometry that knows nothing of SVG. It takes curves and pens, and gives their measures, their
 * pieces, and the outlines of the regions that they cover. {@code curve} has single curves, {@code
 * region} the set operations, {@code line} those on lines without width, and this package boxes and
 * transforms.
 *
 * <p>Read {@code curve.Primitive} first, and then {@code region.Boundary}.
 */
@NullMarked
package io.github.arcless.plane;

import org.jspecify.annotations.NullMarked;
