/** Turns what a document paints into filled outlines, for the levels of redrawing. */
@NullMarked
package io.github.arcless.redraw.outline;

import org.jspecify.annotations.NullMarked;
