/**
 * The picture that {@code --inspect} draws. It takes path data or a document with the settings of
 * its conversion, and gives an SVG that shows each arc, its pieces and their error.
 *
 * <p>Read {@code Picture} first.
 */
@NullMarked
package io.github.arcless.inspect;

import org.jspecify.annotations.NullMarked;
