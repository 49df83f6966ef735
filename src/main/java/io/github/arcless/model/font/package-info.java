/**
 * Finds fonts, and gives the glyphs of a text and their outlines. Only {@code Typeface} needs
 * {@code java.desktop}. Read {@code FontLibrary} first.
 */
@NullMarked
package io.github.arcless.model.font;

import org.jspecify.annotations.NullMarked;
