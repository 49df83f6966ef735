package io.github.arcless.model.font;

import io.github.arcless.plane.curve.Vector;

/**
 * A glyph in a shaped text. Its lengths are in em.
 *
 * @param character the index of the first character that it stands for
 * @param place of its origin, from the left end of the text
 */
public record Glyph(int code, int character, Vector place, double advance) {}
