/**
 * The product that writes a new document. It takes the render tree, and gives SVG in a small
 * vocabulary, or the figures of a drawing. {@code paint} lists what is painted, {@code outline}
 * turns that list into filled outlines, and this package writes it.
 *
 * <p>Read {@code Redrawer} first.
 */
@NullMarked
package io.github.arcless.redraw;

import org.jspecify.annotations.NullMarked;
