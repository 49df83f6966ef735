/**
 * Turns a path and a pen into dashes, and into the region that the stroke covers. Read {@code
 * Stroker} first.
 */
@NullMarked
package io.github.arcless.plane.stroke;

import org.jspecify.annotations.NullMarked;
