/**
 * Lists what a document paints at rest, in order, and in the px of its picture. Read {@code
 * Painting} and {@code Item} first, and then {@code Painter}.
 */
@NullMarked
package io.github.arcless.redraw.paint;

import org.jspecify.annotations.NullMarked;
