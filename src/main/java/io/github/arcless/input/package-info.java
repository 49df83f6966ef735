/**
 * Finds the format of an input, by what was asked for, its name and its content, and reads it. Read
 * {@code Input} first.
 */
@NullMarked
package io.github.arcless.input;

import org.jspecify.annotations.NullMarked;
