/**
 * Lays text out as Chromium does, and gives the outlines of its glyphs. Read {@code Typesetter}
 * first.
 *
 * <p>A <b>cluster</b> is one or more characters whose glyphs cannot be parted, such as a letter
 * with its accent. A <b>chunk</b> is the text from one absolute position to the next.
 */
@NullMarked
package io.github.arcless.model.text;

import org.jspecify.annotations.NullMarked;
