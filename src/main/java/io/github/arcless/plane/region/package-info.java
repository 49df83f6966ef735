/**
 * Regions of the plane as filled shapes that are stacked and clipped, and what all work on them
 * shares: its tolerance, its limits and a spatial index. It knows nothing of SVG. Read {@code
 * Region} first.
 */
@NullMarked
package io.github.arcless.plane.region;

import org.jspecify.annotations.NullMarked;
