/**
 * Paints the display list of a drawing with Java 2D: as pixels on an image or a screen, and as
 * vectors on any other device. Read {@code PagePainter} first.
 */
@NullMarked
package io.github.arcless.redraw.java2d;

import org.jspecify.annotations.NullMarked;
