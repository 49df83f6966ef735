/**
 * The converter, on which both products rest. It takes path data and an accuracy, and gives path
 * data without arcs, as edits of the text or as calls of a sink. {@code parse} reads the segments
 * through Batik's parser.
 *
 * <p>Read {@code PathJob} first.
 */
@NullMarked
package io.github.arcless.convert;

import org.jspecify.annotations.NullMarked;
