/** Curves as functions of a parameter, with their chords, their lengths and their cubics. */
@NullMarked
package io.github.arcless.plane.curve;

import org.jspecify.annotations.NullMarked;
